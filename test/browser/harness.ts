// A browser on a served site. A test fails if a page logs an error or asks another host for anything.
// The files of one worker share the browser, its tabs and the server, which end with the worker.

import { isDeepStrictEqual } from "node:util";
import { afterEach, beforeAll, expect } from "vitest";
import { BASE_URL, builtSite } from "./built-site.ts";
import { launchChromium } from "./chromium.mjs";
import { BLANK, serve } from "./serve.mjs";

export const PHONE = { viewport: { width: 375, height: 740 }, hasTouch: true };
const DESKTOP = { width: 1360, height: 900 };
const PATIENCE_MS = 60_000;

/** Less compiling of scripts that run for a second: only what is very hot is optimised. */
const THRIFTY = [
  "--disable-gpu",
  "--js-flags=--no-turbofan --invocation-count-for-maglev=5000 --no-flush-bytecode --single-threaded-gc --min-semi-space-size=32",
];

/** A route that the site lacks. Its page holds nothing of any other. */
const NOWHERE = "nowhere";
const NOT_FOUND = "Page Not Found";

let browser, served;
const [busy, idle, faults] = [[], [], []];

function reportFaults(context) {
  context.on("request", (request) => {
    if (!/^(http:\/\/127\.0\.0\.1:|blob:|data:)/.test(request.url()))
      faults.push(`outside request: ${request.url()}`);
  });
  context.on("console", (message) => {
    if (message.type() === "error") faults.push(`${message.text()} (${message.location().url})`);
  });
  context.on("weberror", (error) => faults.push(String(error.error())));
  context.on("dialog", (dialog) => {
    if (dialog.type() === "alert") faults.push(`alert: ${dialog.message()}`);
    if (dialog.page().listenerCount("dialog") > 0) return;
    void (dialog.type() === "beforeunload" ? dialog.accept() : dialog.dismiss());
  });
}

/** Loads a page, and resolves once React has taken it over. */
export async function load(page, url) {
  await page.goto(url);
  // A locator would first send Playwright's own large script to the page.
  await page.evaluate(async (patience) => {
    while (document.documentElement.dataset.hasHydrated !== "true") {
      if (performance.now() > patience) throw new Error(`React never took over ${location.href}`);
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  }, PATIENCE_MS);
}

/** Moves to or from `NOWHERE` as the browser's Back button does, without loading the site again. */
const moveWithinSite = (page, url) =>
  page.evaluate(
    async ([url, title]) => {
      const isNowhere = () => document.querySelector("main h1")?.textContent === title;
      const wasNowhere = isNowhere();
      history.pushState({ key: String(performance.now()) }, "", url);
      dispatchEvent(new PopStateEvent("popstate", { state: history.state }));
      // A slow move shows a progress bar, which takes a moment to fade.
      do await new Promise(requestAnimationFrame);
      while (isNowhere() === wasNowhere || document.getElementById("nprogress"));
      await document.fonts.ready;
    },
    [url, NOT_FOUND],
  );

/** Leaves no storage and no page of a test. After a `visit`, the site and its worker stay. */
async function reset({ page, isRunning }) {
  if (isRunning) await moveWithinSite(page, BASE_URL + NOWHERE);
  else await page.goto(new URL(BLANK, page.url()).href);
  await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
  await page.mouse.move(0, 0);
}

/** Runs in the page, which is then laid out and can be used as ever. No test looks at pixels. */
function skipPainting() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync("html { opacity: 0 }");
  document.adoptedStyleSheets = [sheet];
}

async function newTab(options) {
  const context = await browser.newContext(options);
  context.setDefaultTimeout(PATIENCE_MS);
  reportFaults(context);
  await context.addInitScript(skipPainting);
  return { options, page: await context.newPage(), isRunning: false };
}

/** Each page that is open at once has a context, and so a storage, of its own. */
async function takeTab({ viewport = DESKTOP, colorScheme = "light", ...options }) {
  const at = idle.findLastIndex((tab) => isDeepStrictEqual(tab.options, options));
  const tab = at >= 0 ? idle.splice(at, 1)[0] : await newTab(options);
  busy.unshift(tab);
  await tab.page.setViewportSize(viewport);
  await tab.page.emulateMedia({ colorScheme });
  // A running site does not always follow an emulated change of colours.
  if (tab.colorScheme !== colorScheme) tab.isRunning = false;
  tab.colorScheme = colorScheme;
  return tab;
}

async function open(url, options = {}) {
  const tab = await takeTab(options);
  tab.isRunning = false;
  if (options.javaScriptEnabled === false) await tab.page.goto(url);
  else await load(tab.page, url);
  return tab.page;
}

async function visit(url, options = {}) {
  const tab = await takeTab(options);
  await (tab.isRunning ? moveWithinSite(tab.page, url) : load(tab.page, url));
  tab.isRunning = true;
  const theme = () => tab.page.evaluate(() => document.documentElement.dataset.theme);
  await expect.poll(theme).toBe(options.colorScheme ?? "light");
  return tab.page;
}

/** Call at the top of a test file. `open` takes a whole URL and Playwright's context options. */
export function useBrowser() {
  beforeAll(async () => {
    browser ??= await launchChromium(THRIFTY);
  });
  afterEach(async ({ task }) => {
    const seen = faults.splice(0);
    for (const tab of busy.splice(0).filter(({ page }) => !page.isClosed())) {
      // What a failed test leaves must not fail the next.
      if (seen.length > 0 || task.result.state === "fail") tab.isRunning = false;
      await reset(tab);
      idle.push(tab);
    }
    faults.length = 0;
    expect(seen).toEqual([]);
  });
  return { open };
}

/**
 * The same, on tacit's own site: `await site.open("proofs/prelude")`. `visit` costs far less, as
 * it goes on in the site that an earlier visit loaded. It is for a test that is not about loading,
 * counts no workers or scripts, and replaces nothing in the page.
 */
export function useSite() {
  useBrowser();
  const site = {
    directory: "",
    url: (path = "") => served.url + path,
    open: (path = "", options = {}) => open(site.url(path), options),
    visit: (path = "", options = {}) => visit(site.url(path), options),
  };
  beforeAll(async () => {
    site.directory = await builtSite();
    served ??= await serve(site.directory, BASE_URL);
  });
  return site;
}
