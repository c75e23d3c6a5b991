// What a built checkout offers to programs and stored work, as lists of lines.
// At a release, `node test/released/survey.mjs CHECKOUT BUILT_SITE` adds them to record/.

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

// Importing it would scan all its text for the names that it exports.
const ts = createRequire(import.meta.url)("typescript");

const HERE = fileURLToPath(new URL(".", import.meta.url));
const linesOf = (path) => readFileSync(path, "utf8").split(/\r?\n/).filter(Boolean);
const recordOf = (section) => join(HERE, "record", `${section}.txt`);

/** The lines of a section's record that are no longer offered. */
export function lost(section, offered) {
  const kept = new Set(offered);
  return linesOf(recordOf(section)).filter((line) => !kept.has(line));
}

const tacit = (root, ...args) =>
  spawnSync(process.execPath, [join(root, "dist/tacit.mjs"), ...args], {
    cwd: HERE,
    encoding: "utf8",
    maxBuffer: Infinity,
  });

/** The path to each value inside some data. The keys of a substitution are not fields. */
function* leaves(data, path) {
  if (data === null || typeof data !== "object") return yield [path, data];
  for (const [key, value] of Object.entries(data)) {
    const isList = Array.isArray(data) || path.endsWith(".substitution");
    yield* leaves(value, isList ? `${path}[]` : `${path}.${key}`);
  }
}

async function exported(root) {
  const { name, bin, main, types, exports } = JSON.parse(readFileSync(join(root, "package.json")));
  const library = await import(pathToFileURL(join(root, "dist/index.mjs")));
  return [
    ...[...leaves({ name, bin, main, types, exports }, "package")].map((leaf) => leaf.join(" ")),
    ...Object.entries(library).map(([each, value]) => `${typeof value} ${each}`),
  ];
}

const PLAIN = ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike;

/** Each exported type with its fields and their plain values, and each function's arguments. */
function types(root) {
  const entry = join(root, "src/index.ts");
  const program = ts.createProgram([entry], {
    strict: true,
    lib: ["lib.es2023.d.ts"],
    types: [],
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  });
  const checker = program.getTypeChecker();
  const variants = (type) => (type.isUnion() ? type.types : [type]);
  const values = (name, type) =>
    variants(type)
      .filter(({ flags }) => flags & PLAIN)
      .map((each) => `${name} may be ${checker.typeToString(each)}`);
  const fields = (name, type) =>
    variants(type)
      .filter(({ flags }) => !(flags & PLAIN))
      .flatMap((each) => checker.getPropertiesOfType(each))
      .flatMap((field) => {
        const path = `${name}.${field.name}`;
        const isOptional = field.flags & ts.SymbolFlags.Optional;
        // What is handed in must stay optional, and what is handed back must stay there.
        const promise = /Options$|^Reader$/.test(name)
          ? isOptional && "is optional"
          : !isOptional && "is always there";
        const promises = promise ? [`${path} ${promise}`] : [];
        return [path, ...promises, ...values(path, checker.getTypeOfSymbol(field))];
      });
  const parameters = (name, type) =>
    type
      .getCallSignatures()
      .flatMap(({ parameters, minArgumentCount }) =>
        parameters.flatMap((parameter, at) => [
          ...(at + 1 >= minArgumentCount ? [`${name} can be called with ${at + 1}`] : []),
          ...values(`argument ${at + 1} of ${name}`, checker.getTypeOfSymbol(parameter)),
        ]),
      );
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
  return checker.getExportsOfModule(module).flatMap((alias) => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    const { name } = alias;
    if (!(symbol.flags & ts.SymbolFlags.Type))
      return parameters(name, checker.getTypeOfSymbol(symbol));
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    return [name, ...values(name, type), ...fields(name, type)];
  });
}

function commands(root, words = []) {
  const help = tacit(root, ...words, "--help").stdout;
  const section = (title) => new RegExp(`^${title}:\n((?:  .*\n)*)`, "m").exec(help)?.[1] ?? "";
  const entries = (title) =>
    section(title)
      .split(/^ {2}(?=\S)/m)
      .slice(1);
  const firstWord = (entry) => entry.split(/\s/)[0];
  const flags = entries("Options").flatMap((entry) => {
    const [usage] = entry.split(/\s{2}/);
    const choices = /choices:([^)]*)/.exec(entry)?.[1].match(/"[\w-]+"/g) ?? [];
    const names = usage.match(/(?<![^\s])-[\w-]+/g);
    const value = usage.includes("<") ? " VALUE" : "";
    return [...names.map((name) => name + value), ...choices.map((each) => `${names[0]} ${each}`)];
  });
  const below = entries("Commands").map(firstWord);
  return [
    ...[...flags, ...entries("Modes").map(firstWord)].map((each) =>
      ["tacit", ...words, each].join(" "),
    ),
    ...below.filter((word) => word !== "help").flatMap((word) => commands(root, [...words, word])),
  ];
}

const CALLS = [
  ["check", "stored/every-form.proof", "stored/failing.proof"],
  ["fmt", "--check", "stored/unformatted.proof"],
  ["export", "latex", "stored/every-form.proof"],
  ["prove", "dup swap = dup"],
  ["prove", "dup zap = ε"],
  ["run", "z y x rot_3", "--trace"],
  ["run", "x swap"],
  ["run", "x sawp"],
  ["reduce", "B K W x y z", "--trace"],
  ["reduce", "W W W", "--max-steps", "5"],
  ["classify", "B (B K) C"],
  ["convert", "cbn", "K x y", "--trace"],
  ["convert", "direct", "B C W", "--proof"],
  ["convert", "direct", "C I"],
];

const json = (root) =>
  CALLS.flatMap((args) => {
    const { status, stdout } = tacit(root, ...args, "--json");
    const fields = [...leaves(JSON.parse(stdout), "")];
    return [
      `${args.join(" ")} exits ${status}`,
      ...fields.map(
        ([path, value]) => `${args[0]} ${path} ${value === null ? null : typeof value}`,
      ),
    ];
  });

async function declarationsOf(root, texts, details) {
  const { check, readerOf } = await import(pathToFileURL(join(root, "dist/index.mjs")));
  const { files, imported } = check(Object.keys(texts), readerOf(texts), { details });
  const named = (reports) =>
    reports.flatMap(({ path, blocks }) =>
      blocks.filter(({ kind }) => kind !== "prose").map((block) => ({ path, ...block })),
    );
  return { files, own: named(files), imported: named(imported) };
}

async function library(root) {
  const names = readdirSync(join(root, "proofs")).filter((name) => name.endsWith(".proof"));
  const texts = Object.fromEntries(names.map((name) => [`imports-${name}`, `import ${name}\n`]));
  const { imported } = await declarationsOf(root, texts, false);
  // A lemma may be promoted to a theorem: it is cited in the same way.
  return imported.map(
    ({ path, name, kind, calculus, status }) =>
      `${path} ${name} ${kind.replace("theorem", "lemma")} ${calculus} ${status}`,
  );
}

/** How each token of a statement was read. */
function reading({ guard, left, right }) {
  const side = ({ tokens }) => tokens.map(({ kind, text }) => `${text}‹${kind}›`).join(" ");
  return `${guard.join(" ")} | ${side(left)} = ${side(right)}`;
}

async function stored(root) {
  const folder = join(HERE, "stored");
  const texts = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]);
  const { files, own } = await declarationsOf(root, Object.fromEntries(texts), true);
  return [
    ...files.map(({ path, ok }) => `${path} ${ok ? "verifies" : "does not verify"}`),
    ...own.flatMap(({ path, name, kind, status, statement, cases = [], assumptions = [] }) => [
      `${path} ${kind} ${name} ${status}`,
      ...[statement ?? [], cases, assumptions]
        .flat()
        .map((each) => `${path} ${name} ${reading(each)}`),
    ]),
  ];
}

export const SECTIONS = { exports: exported, types, commands, json, library, stored };

/** Ids that React, the theme or a page's form makes up, which nobody links to. */
const GENERATED = /^(_|theme-svg|footnote|user-content)/;

/** The routes of a built site, and each anchor of their pages. */
export function routes(site) {
  const pages = readdirSync(site, { recursive: true }).map((file) => file.split(sep).join("/"));
  return pages
    .filter((file) => /(^|\/)index\.html$/.test(file))
    .flatMap((file) => {
      const route = `/${file.replace(/\/?index\.html$/, "")}`;
      const html = readFileSync(join(site, file), "utf8");
      const ids = [...html.matchAll(/<\w[^<>]*?\sid=(?:"([^"]*)"|([^\s>]+))/g)];
      const anchors = ids.map((id) => id[1] ?? id[2]).filter((id) => !GENERATED.test(id));
      return [route, ...anchors.map((id) => `${route}#${id}`)];
    });
}

/** Adds the library's new names, as those of one more release, to the checker's own list. */
async function addNames(root) {
  const list = join(root, "src/check/released-names.json");
  const releases = JSON.parse(readFileSync(list, "utf8"));
  const added = {};
  for (const line of await library(root)) {
    const [, file, name] = /^<library>\/(\S+)\.proof (\S+)/.exec(line);
    if (releases.every((names) => !names[file]?.split(" ").includes(name)))
      added[file] = added[file] ? `${added[file]} ${name}` : name;
  }
  if (Object.keys(added).length > 0)
    writeFileSync(list, `${JSON.stringify([...releases, added], null, 2)}\n`);
}

if (resolve(process.argv[1] ?? "") === fileURLToPath(import.meta.url)) {
  const [root, site] = process.argv.slice(2).map((path) => resolve(path));
  for (const [section, survey] of Object.entries({ ...SECTIONS, routes: () => routes(site) })) {
    const earlier = existsSync(recordOf(section)) ? linesOf(recordOf(section)) : [];
    const lines = new Set([...earlier, ...(await survey(root))]);
    writeFileSync(recordOf(section), `${[...lines].sort().join("\n")}\n`);
  }
  await addNames(root);
}
