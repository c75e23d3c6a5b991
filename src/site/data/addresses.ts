// Where things are on the site. The plugin and the pages both go by these.

import type { Reference } from "../../check/report.ts";
import { CONVERSIONS } from "../../syntax/spelling.ts";
import type { Catalog, CatalogPage } from "./types.ts";

export const anchored = (permalink: string, anchor: string): string =>
  `${permalink}#${encodeURIComponent(anchor)}`;

export const graphAnchor = (path: string, name: string): string => `${path}:${name}`;

export const withoutExtension = (path: string): string => path.replace(/\.proof$/i, "");

/** A part of an address as text. One that is not well formed stays as it is. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export class Addresses {
  private readonly byPath = new Map<string, CatalogPage>();
  private readonly byName = new Map<string, CatalogPage[]>();

  constructor(readonly catalog: Catalog) {
    for (const page of catalog.pages) {
      this.byPath.set(page.path, page);
      if (page.alias) this.byPath.set(page.alias, page);
      for (const name of page.names)
        this.byName.set(name, [...(this.byName.get(name) ?? []), page]);
    }
  }

  pageAt(path: string): CatalogPage | undefined {
    return this.byPath.get(path);
  }

  /** The page of a file given by its path or as an `import` would name it. */
  pageOf(file: string): CatalogPage | undefined {
    const path = `${withoutExtension(file)}.proof`;
    return this.pageAt(file) ?? this.pageAt(path) ?? this.pageAt(`<library>/${path}`);
  }

  /** The site's own files hide the bundled library's, and a name stays with what had it first. */
  declaring(name: string): CatalogPage[] {
    const pages = this.byName.get(name) ?? [];
    const isOwn = ({ isLibrary }: CatalogPage): boolean => !isLibrary;
    const own = pages.some(isOwn) ? pages.filter(isOwn) : pages;
    const releaseOf = ({ names, releases }: CatalogPage): number => releases[names.indexOf(name)];
    const first = Math.min(...own.map(releaseOf));
    return own.filter((page) => releaseOf(page) === first);
  }

  hrefOf({ kind, name, path }: Reference): string | undefined {
    const { rules, converters } = this.catalog.routes;
    if (kind === "method" && CONVERSIONS.some((method) => method === name))
      return `${converters}?mode=${name}`;
    if (kind === "primitive" || kind === "method") return anchored(rules, name);
    if (kind === "hypothesis") return anchored(rules, kind);
    if (kind !== "definition" && kind !== "lemma") return undefined;
    const page = this.byName.get(name)?.find((each) => each === this.pageAt(path ?? ""));
    return page && anchored(page.permalink, name);
  }
}
