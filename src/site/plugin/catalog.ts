// Puts the files in reading order and gives each its address.

import { createHash } from "node:crypto";
import { ageOf } from "../../check/library-names.ts";
import { importOf, LIBRARY } from "../../check/library.ts";
import type { FileReport } from "../../check/report.ts";
import { declarationsIn } from "../../check/stated.ts";
import { importsFirst } from "../../export/order.ts";
import { withoutExtension } from "../data/addresses.ts";
import type { Catalog, CatalogPage, Routes } from "../data/types.ts";
import { titleOf } from "../typeset/present.ts";
import type { CheckedFolder } from "./folder.ts";

const ID_DIGITS = 12;

/** A short name for a text, such as a path that would not suit a bundler. */
export const idOf = (text: string): string =>
  createHash("sha256").update(text).digest("hex").slice(0, ID_DIGITS);

export const byName = new Intl.Collator("en", { numeric: true }).compare;

/** Those in `order` first. Of the rest, a file comes after its imports, and the library last. */
export function inReadingOrder(
  files: readonly FileReport[],
  order: readonly string[],
): FileReport[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const first = order.map((name) => {
    const file = byPath.get(`${withoutExtension(name)}.proof`);
    if (!file) throw new Error(`the option \`order\` names "${name}", which is not a proof file`);
    return file;
  });
  const rest = importsFirst(
    files.toSorted((a, b) => byName(a.path, b.path)),
    (file) => (first.includes(file) ? [] : file.imports.flatMap((path) => byPath.get(path) ?? [])),
  );
  const inLibrary = ({ path }: FileReport): number => Number(path.startsWith(LIBRARY));
  return [...new Set([...first, ...rest])].sort((a, b) => inLibrary(a) - inLibrary(b));
}

/** `base` ends in a slash. */
export const routesUnder = (base: string): Routes => ({
  proofs: `${base}proofs`,
  lemmas: `${base}lemmas`,
  graph: `${base}graph`,
  rules: `${base}rules`,
  playground: `${base}playground`,
  converters: `${base}converters`,
  exercises: `${base}exercises`,
});

/** A host takes such a route for the page of its folder. */
export const endsInIndex = (route: string): boolean => /(^|\/)index$/i.test(route);

interface Slug {
  readonly slug: string;
  /** Where the first release put the page, if that is elsewhere. */
  readonly former?: string;
}

/** Routers and file systems give meanings to most punctuation, and some ignore case. */
export function slugs(paths: readonly string[]): Map<string, Slug> {
  const slugOf = (path: string): string =>
    withoutExtension(path)
      .replace(/[^\p{L}\p{N}_/-]+/gu, "-")
      .replace(/(?<=[^/])-(?=\/|$)/g, "");
  const isExact = (path: string): number => Number(slugOf(path) === withoutExtension(path));
  const taken = new Set<string>();
  function take(wanted: string): string {
    let slug = wanted;
    for (let number = 2; taken.has(slug.toLowerCase()); number++) slug = `${wanted}-${number}`;
    taken.add(slug.toLowerCase());
    return slug;
  }
  const found = new Map<string, Slug>();
  for (const path of [...paths].sort().sort((a, b) => isExact(b) - isExact(a)))
    found.set(path, { slug: take(slugOf(path)) });
  for (const [path, { slug }] of found)
    if (endsInIndex(slug)) found.set(path, { slug: take(`${slug}-page`), former: slug });
  return found;
}

export function catalogOf({ files, aliases }: CheckedFolder, base: string): Catalog {
  const routes = routesUnder(base);
  const own = slugs(files.map(({ path }) => path).filter((path) => !path.startsWith(LIBRARY)));
  const pages = files.map((file): CatalogPage => {
    const { slug, former } = own.get(file.path) ?? {};
    const name = importOf(file.path);
    const names = declarationsIn(file).map((declaration) => declaration.name);
    const bundled = aliases.get(file.path) ?? file.path;
    return {
      path: file.path,
      alias: aliases.get(file.path),
      name,
      permalink: slug === undefined ? `${base}library/${name}` : `${routes.proofs}/${slug}`,
      formerLink: former && `${routes.proofs}/${former}`,
      title: titleOf(file) || name.slice(name.lastIndexOf("/") + 1),
      isLibrary: slug === undefined,
      names,
      releases: names.map((each) => ageOf(bundled, each).release),
    };
  });
  return { routes, pages };
}
