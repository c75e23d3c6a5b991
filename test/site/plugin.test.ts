import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import RELEASES from "../../src/check/released-names.json";
import { createChecker, readerOf } from "../../src/check/checker.ts";
import { declarationsIn } from "../../src/check/stated.ts";
import { Addresses } from "../../src/site/data/addresses.ts";
import { excerpt } from "../../src/site/data/excerpt.ts";
import { pack, unpack } from "../../src/site/data/pack.ts";
import { drawFoundation } from "../../src/site/graph/foundation.ts";
import { catalogOf, inReadingOrder } from "../../src/site/plugin/catalog.ts";
import { folderChecker } from "../../src/site/plugin/folder.ts";
import { graphsOf } from "../../src/site/plugin/graphs.ts";
import { withDefaults } from "../../src/site/plugin/options.ts";
import { pageFiles } from "../../src/site/plugin/pages.ts";
import { LIMITS } from "../../src/terms/limits.ts";
import { folderOf, ROOT } from "../support/cli.ts";

function siteOf(directory, order = []) {
  const checked = folderChecker(directory)();
  const folder = { ...checked, files: inReadingOrder(checked.files, order) };
  const addresses = new Addresses(catalogOf(folder, "/base/"));
  return { folder, addresses, files: pageFiles(folder.files, addresses, "/base/") };
}

const lemma = (name, hint = "dup") =>
  `lemma ${name}: x dup = x x\nproof\n    x dup\n  = x x    by ${hint}\nqed\n`;

const library = siteOf(join(ROOT, "proofs"));

describe.each([
  ["proofs", library],
  ["test/site/notes", siteOf(join(ROOT, "test/site/notes"))],
])("in %s", (_, { folder, files }) => {
  test("every declaration opens in the playground as a file that verifies", () => {
    const texts = Object.fromEntries(folder.sources);
    const checker = createChecker(readerOf(texts), { details: false });
    for (const file of unpack(pack(files)).filter(({ path }) => !path.endsWith("prelude.proof"))) {
      for (const { name } of declarationsIn(file)) {
        const text = (texts["draft.proof"] = excerpt(file, name));
        const report = checker.check(["draft.proof"]);
        expect(report.ok, text).toBe(true);
        expect(report.files[0].blocks.at(-1).name).toBe(name);
      }
    }
  });

  test("packing saves space and loses nothing", () => {
    expect(unpack(pack(files))).toEqual(files);
    expect(pack(files).length).toBeLessThan(JSON.stringify(files).length);
  });

  test("every path in a page's data is that of a page", () => {
    const paths = [...pack(files).matchAll(/"path":"(.*?)"/g)].map((match) => match[1]);
    expect(new Set(paths)).toEqual(new Set(files.map(({ path }) => path)));
  });
});

describe("the bundled library's own site", () => {
  const { addresses } = library;

  test("has one page for each file", () => {
    expect(addresses.catalog.pages.filter((page) => page.isLibrary)).toEqual([]);
    const dip = { kind: "definition", name: "dip_n", path: "<library>/prelude.proof" };
    expect(addresses.hrefOf(dip)).toBe("/base/proofs/prelude#dip_n");
  });

  test("leads from each released name to the files that had it first, though others have it now", () => {
    const record = readFileSync(join(ROOT, "test/released/record/library.txt"), "utf8");
    const names = record.match(/(?<=^\S+ )\S+/gm);
    const having = (files, name) =>
      Object.keys(files).filter((file) => files[file].split(" ").includes(name));
    const hadFirst = (name) =>
      RELEASES.map((files) => having(files, name)).find((files) => files.length > 0);
    const leads = (name) => addresses.declaring(name).map((page) => page.name);
    expect(names.map((name) => [name, ...leads(name).sort()])).toEqual(
      names.map((name) => [name, ...hadFirst(name).sort()]),
    );
    const withOver = addresses.catalog.pages.filter(({ names }) => names.includes("over"));
    expect(withOver.length).toBeGreaterThan(1);
  });
});

test("files come after their imports, then by number, unless an order is given", () => {
  const directory = folderOf({
    "10.proof": "",
    "2.proof": "import z\nimport cons-dip\n",
    "z.proof": "",
  });
  const paths = (order) => siteOf(directory, order).files.map((file) => file.path);
  const library = ["<library>/prelude.proof", "<library>/cons-dip.proof"];
  expect(paths([])).toEqual(["z.proof", "2.proof", "10.proof", ...library]);
  expect(paths(["10"])).toEqual(["10.proof", "z.proof", "2.proof", ...library]);
  expect(() => paths(["11"])).toThrow('`order` names "11"');
});

test("any file name gets an address of its own", () => {
  const names = ["a b", "a-b", "a+b", "(.)", "100%", "e\u0301/x"];
  const directory = folderOf(Object.fromEntries(names.map((name) => [`${name}.proof`, ""])));
  const { addresses } = siteOf(directory);
  expect(names.map((name) => addresses.pageOf(name.normalize()).permalink)).toEqual(
    ["a-b-2", "a-b", "a-b-3", "-", "100", "é/x"].map((slug) => `/base/proofs/${slug}`),
  );
});

test("a file has its page whatever the case of its extension", () => {
  const { addresses } = siteOf(folderOf({ "OLD.PROOF": "" }));
  expect(addresses.pageOf("OLD.PROOF").permalink).toBe("/base/proofs/OLD");
});

test.each(["./prelude", "sub/prelude"])("an excerpt keeps the folder's own %s", (name) => {
  const own = {
    [`${name}.proof`]: lemma("one"),
    "a.proof": `import ${name}\n${lemma("two", "one")}`,
  };
  const file = siteOf(folderOf(own)).files.find(({ path }) => path === "a.proof");
  expect(excerpt(file, "two")).toBe(`import ${name}\n\n${lemma("two", "one")}`);
});

test("no page is at a route that ends in /index, and no other page gives way to one", () => {
  const names = ["index", "index page", "sub/Index", "sub/index!", "index/a", "reindex"];
  const directory = folderOf(Object.fromEntries(names.map((name) => [`${name}.proof`, ""])));
  const { addresses } = siteOf(directory);
  const slug = (link) => link?.slice("/base/proofs/".length);
  const pages = names.map((name) => addresses.pageOf(name));
  expect(pages.map(({ permalink, formerLink }) => [slug(permalink), slug(formerLink)])).toEqual([
    ["index-page-2", "index"],
    ["index-page", undefined],
    ["sub/Index-page", "sub/Index"],
    ["sub/index-2", undefined],
    ["index/a", undefined],
    ["reindex", undefined],
  ]);
});

test("links in prose lead to declarations, files and pages, or are left as text", () => {
  const text =
    "/// `one` [a](#one) [b](../a.proof) [c](/lemmas) [d](#none) [e](//example.org) [f]()\n";
  const { files } = siteOf(folderOf({ "a.proof": lemma("one"), "sub/b.proof": text }));
  const hrefs = [...files[1].blocks[0].html.matchAll(/href="(.*?)"/g)].map((match) => match[1]);
  expect(hrefs).toEqual([
    "/base/proofs/a#one",
    "/base/proofs/a#one",
    "/base/proofs/a",
    "/base/lemmas",
  ]);
});

test("uses, users and the graphs agree", () => {
  const { files, addresses } = siteOf(
    folderOf({
      "a.proof": lemma("one") + lemma("two", "one") + lemma("alone"),
      "b.proof": `import a\n${lemma("three", "two")}`,
      "c.proof": "import a\nimport b\n",
    }),
  );
  expect(files[0].blocks.map(({ usedBy }) => usedBy.map(({ name }) => name))).toEqual([
    ["two"],
    ["three"],
    [],
  ]);
  const arrows = ({ nodes, edges }) =>
    edges.map(({ from, to }) => `${nodes[from].label} → ${nodes[to].label}`);
  const graphs = graphsOf(files, addresses);
  expect(arrows(graphs.files)).toEqual(["Prelude → a", "a → b", "b → c"]);
  expect(graphs.results.map(({ drawing }) => arrows(drawing))).toEqual([
    ["one → two", "two → b.proof"],
    ["two → three"],
  ]);
});

test("a file's graph leads from a table to the first result that uses it", () => {
  const { files, addresses } = siteOf(join(ROOT, "test/site/notes"));
  const { results } = graphsOf(files, addresses);
  const { nodes, edges } = results.find(({ path }) => path === "tables.proof").drawing;
  expect(edges.map(({ from, to }) => `${nodes[from].label} → ${nodes[to].label}`).sort()).toEqual([
    "code → simulates",
    "plain → twice-plain",
    "simulates → simulated",
    "step → simulates",
  ]);
});

test("a theorem's graph has all that it rests on, in whichever file, and nothing else", () => {
  const { files, addresses } = siteOf(
    folderOf({
      "a.proof": `define copy = dup\n${lemma("one", "dup, copy")}${lemma("alone")}`,
      "b.proof": `import a\n${lemma("two", "one")}${lemma("other", "one")}`,
      "c.proof": `import b\n${lemma("three", "two, one")}${lemma("four", "three")}`,
    }),
  );
  const { declarations } = graphsOf(files, addresses);
  const three = declarations.find(({ name }) => name === "three");
  const { nodes, edges } = drawFoundation(declarations, three, addresses);
  const [from, to] = ["from", "to"].map((end) => edges.map((edge) => nodes[edge[end]].href));
  expect(from).toEqual(["a#copy", "a#one", "b#two"].map((end) => `/base/proofs/${end}`));
  expect(to).toEqual(["a#one", "b#two", "c#three"].map((end) => `/base/proofs/${end}`));
  expect(nodes).toHaveLength(4);
});

test("a long chain of files is drawn downwards, to fit its page", () => {
  const file = (_, at) => [`file-${at}.proof`, at > 0 ? `import file-${at - 1}` : ""];
  const { files, addresses } = siteOf(
    folderOf(Object.fromEntries(Array.from({ length: 20 }, file))),
  );
  const { width, height, nodes } = graphsOf(files, addresses).files;
  expect(width).toBeLessThan(height);
  for (const node of nodes) expect(node.x + node.width / 2).toBeLessThanOrEqual(width);
});

test("a graph is drawn up to its limit, and not past it", () => {
  const drawingOf = (length) => {
    const chain = Array.from({ length }, (_, at) => lemma(`l-${at}`, at ? `l-${at - 1}` : "dup"));
    const { files, addresses } = siteOf(folderOf({ "a.proof": chain.join("") }));
    return graphsOf(files, addresses).results[0].drawing;
  };
  expect(drawingOf(LIMITS.graphSize).nodes).toHaveLength(LIMITS.graphSize);
  expect(drawingOf(LIMITS.graphSize + 1)).toBeNull();
});

test("files that import each other still get their pages, for the error to show on", () => {
  const { files, addresses } = siteOf(folderOf({ "a.proof": "import b", "b.proof": "import a" }));
  expect(files.flatMap(({ errors }) => errors).join()).toContain("import each other");
  expect(graphsOf(files, addresses).files.nodes).toHaveLength(3);
});

test.each([
  [
    { folder: "x" },
    "has no option `folder`; its options are path, routeBasePath, order, exercises",
  ],
  [{ path: 1 }, "`path` of tacit-proofs must be a string"],
  [{ order: "a" }, "`order` of tacit-proofs must be a list of strings"],
  [{ id: "second" }, "only once"],
])("the options %j are refused", (options, message) =>
  expect(() => withDefaults(options)).toThrow(message),
);
