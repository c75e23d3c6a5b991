// The installed package's plugin, in sites that it did not set up.

import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PEERS, projectWith } from "../site/installed.ts";
import { ROOT, writeFiles } from "../support/cli.ts";
import { docusaurus } from "./built-site.ts";
import { useBrowser } from "./harness.ts";
import { declaration } from "./parts.ts";
import { serve } from "./serve.mjs";

const browser = useBrowser();
const build = (cwd, env) => docusaurus(["build", "--no-minify"], { cwd, env });
const failure = (cwd, env) =>
  build(cwd, env).then(
    () => "it built",
    (error) => error.stderr,
  );

describe("tacit-proofs/docusaurus, set up as the manual says", () => {
  let folder;

  beforeAll(async () => {
    ({ folder } = await projectWith([...PEERS, "@docusaurus/preset-classic"]));
    const manual = readFileSync(join(ROOT, "docs/manual/own-site.md"), "utf8");
    for (const [, path, text] of manual.matchAll(/^```(?:js|mdx) title="(.*)"\n([^]*?)^```/gm))
      writeFiles(folder, { [path]: text });
    writeFiles(folder, { "src/pages/index.mdx": "# Home\n\n```proof\nlemma a: x = x\n```\n" });
  });

  test("adds its pages and components to an existing site", async () => {
    await build(folder);
    const server = await serve(join(folder, "build"));
    try {
      const page = await browser.open(`${server.url}docs/undo`);
      await expect
        .poll(() => declaration(page, "swap-twice").textContent())
        .toContain("= x y swap by swap");
      await expect.poll(() => page.locator(".tacit-rules tbody tr").count()).toBe(12);
      await page.locator(".tacit-converter").scrollIntoViewIfNeeded();
      await page.locator(".tacit-converter .tacit-primitive").getByText("zap").first().waitFor();
      await page.getByRole("link", { name: "swap-twice", exact: true }).click();
      await page.waitForURL(`${server.url}theory/proofs/undo#swap-twice`);
      const home = await browser.open(server.url);
      await expect.poll(() => home.locator(".token.keyword").textContent()).toBe("lemma");
      await Promise.all([page.close(), home.close()]);
    } finally {
      await server.close();
    }
  });

  test("a proof with a hole stops the build", async () => {
    writeFiles(folder, {
      "notes/hole.proof": "lemma no: dup = zap\nproof\n dup\n = zap by sorry\nqed\n",
    });
    expect(await failure(folder)).toMatch(
      /the proofs do not verify[^]*notes\/hole\.proof:4:\d+: error:/,
    );
  });
});

/** It bundles as tacit's own site does. */
const UNUSUAL = `
const { standaloneConfig } = require("./node_modules/tacit-proofs/dist/site/plugin/standalone.cjs");
const own = standaloneConfig({ baseUrl: "/", proofs: {} });
const plainStyles = own.themes.find((theme) => typeof theme === "function");
module.exports = {
  title: "Unusual",
  url: "https://example.org",
  baseUrl: process.env.BASE_URL,
  trailingSlash: false,
  future: own.future,
  plugins: ["@docusaurus/plugin-content-pages", ["tacit-proofs/docusaurus", { path: "notes" }]],
  themes: [plainStyles, "@docusaurus/theme-classic"],
};`;

describe("with the theme listed last and no trailing slashes", () => {
  let folder;

  beforeAll(async () => {
    ({ folder } = await projectWith([...PEERS, "@docusaurus/plugin-content-pages"]));
    writeFiles(folder, {
      "docusaurus.config.js": UNUSUAL,
      "notes/_draft.proof": "/// # Beside its folder\n",
      "src/theme/MDXComponents.js":
        'import all from "@theme-original/MDXComponents";\nexport default { ...all, Own: () => "its own" };',
      "src/pages/index.mdx": '<Own />\n\n<Proof name="swap-twice" />\n\n```proof\nqed\n```\n',
    });
  });

  test("a wrong name stops the build", async () => {
    writeFiles(folder, {
      "src/pages/wrong/a.mdx": '<Proof name="swap-twise" />',
      "src/pages/wrong/b.mdx": '<Ref name="nothing-like-it" />',
      "src/pages/wrong/c.mdx": '<Ref name="harmless" file="undo" />',
      "src/pages/wrong/d.mdx": '<Ref name="swap-twice" />',
      "notes/twin.proof": "lemma swap-twice: y x | swap swap = ε\nproof by auto\n",
    });
    const errors = await failure(folder, { BASE_URL: "/first/" });
    expect(errors).toContain('no proof file declares "swap-twise"; did you mean "swap-twice"?');
    expect(errors).toContain('no proof file declares "nothing-like-it"');
    expect(errors).toContain('undo.proof does not declare "harmless"');
    expect(errors).toContain('"swap-twice" is declared in twin.proof and undo.proof');
    for (const path of ["src/pages/wrong", "notes/twin.proof"])
      rmSync(join(folder, path), { recursive: true });
  });

  describe("built again, for another base URL", () => {
    let server;
    beforeAll(async () => {
      await build(folder, { BASE_URL: "/other/" });
      server = await serve(join(folder, "build"), "/other/");
    });
    afterAll(() => server?.close());

    test("it keeps nothing of the earlier build", () => {
      const styles = join(folder, "build/assets/css");
      const css = readdirSync(styles).map((name) => readFileSync(join(styles, name), "utf8"));
      expect(new Set(css.join("").match(/(?<=url\()[^()]*(?=assets\/fonts)/g))).toEqual(
        new Set(["/other/"]),
      );
    });

    test("it has the plugin's components beside its own", async () => {
      const page = await browser.open(server.url);
      await page.getByText("its own").waitFor();
      await declaration(page, "swap-twice").getByText("verified").waitFor();
      await page.locator(".token.keyword").getByText("qed").waitFor();
    });

    test.each([
      ["proofs", "Proofs"],
      ["proofs/", "Proofs"],
      ["proofs/_draft", "Beside its folder"],
      ["proofs/_draft/", "Beside its folder"],
      ["proofs/index-page", "index"],
      ["proofs/index/", "index"],
    ])("/%s is served, and React takes it over without an error", async (route, title) => {
      const page = await browser.open(server.url + route);
      await expect.poll(() => page.locator("h1").allTextContents()).toEqual([title]);
    });

    test("a host that looks only in a folder finds the folder's page", () => {
      const read = (path) => readFileSync(join(folder, "build", path), "utf8");
      for (const route of ["proofs", "proofs/_draft"])
        expect(read(`${route}/index.html`)).toBe(read(`${route}.html`));
    });
  });
});
