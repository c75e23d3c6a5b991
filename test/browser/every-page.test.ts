import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { AUDITED, seriousFindings } from "./axe.ts";
import { BASE_URL } from "./built-site.ts";
import { load, PHONE, useSite } from "./harness.ts";
import { brokenLinks, routesOf } from "./links.ts";
import { widerThanScreen } from "./parts.ts";

const site = useSite();

test("every page has no broken link", async () =>
  expect(await brokenLinks(await site.open("rules"), site.directory, BASE_URL)).toEqual([]));

test("every page has no formula that KaTeX refused, and no part that waits for a script", () => {
  const faulty = routesOf(site.directory).filter((route) =>
    /katex-error|<template id="?B:/.test(
      readFileSync(join(site.directory, route, "index.html"), "utf8"),
    ),
  );
  expect(faulty).toEqual([]);
});

const DARK_PHONE = { ...PHONE, colorScheme: "dark" };

test.each(AUDITED)("/%s fits a phone, and axe finds nothing serious in the dark", async (route) => {
  const page = await site.open(route, DARK_PHONE);
  expect(await widerThanScreen(page)).toBe(false);
  expect(await seriousFindings(page)).toEqual([]);
});

/** Runs in the page. On a slow line the site does not fetch the scripts of the pages that it links to. */
function fetchNothingAhead() {
  const value = { effectiveType: "2g", saveData: true };
  Object.defineProperty(navigator, "connection", { value });
}

test(
  "every other page loads without an error, and fits a phone",
  { timeout: 600_000 },
  async () => {
    const page = await site.open("rules", DARK_PHONE);
    await page.addInitScript(fetchNothingAhead);
    const tooWide = [];
    for (const route of routesOf(site.directory).filter((each) => !AUDITED.includes(each))) {
      await load(page, site.url(route));
      if (await widerThanScreen(page)) tooWide.push(route);
    }
    await page.close();
    expect(tooWide).toEqual([]);
  },
);
