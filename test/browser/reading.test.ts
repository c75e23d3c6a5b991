import { describe, expect, test } from "vitest";
import { RULES } from "../../src/terms/rules.ts";
import { BASE_URL } from "./built-site.ts";
import { AUDITED, seriousFindings } from "./axe.ts";
import { useSite } from "./harness.ts";
import { declaration } from "./parts.ts";

const site = useSite();
const consDip = (page) => page.locator('[data-name="cons-dip"]');
const steps = (page) => consDip(page).locator(".tacit-line");

const FIGURE_19 = [
  "a f cons g dip call",
  "= [a f call] g dip call by cons",
  "= g call [a f call] call by dip",
  "= g call a f call by call",
  "= a g dip f call by dip",
];

describe("a proof", () => {
  test.each(["", "proofs/cons-dip"])("is readable without JavaScript at /%s", async (route) => {
    const page = await site.open(route, { javaScriptEnabled: false });
    const lines = await steps(page).allInnerTexts();
    expect(lines.map((line) => line.replace(/\s+/g, " ").trim())).toEqual(FIGURE_19);
    await expect.poll(() => steps(page).last().isVisible()).toBe(true);
    await expect.poll(() => consDip(page).locator(".tacit-verdict").innerText()).toBe("verified");
  });

  test("does not seem to free a listed variable from its assumption", async () => {
    const page = await site.visit("proofs/lists");
    const text = await declaration(page, "append-nil-right")
      .locator(".tacit-statement")
      .innerText();
    expect(text.replace(/\s+/g, " ")).toMatch(
      /list\(xs\)\. Then Append xs Nil = xs with the variable xs/,
    );
  });

  test("has its terms and its hints aligned", async () => {
    const page = await site.visit("proofs/cons-dip");
    for (const part of ["> .tacit-term", ".tacit-hints"]) {
      const lefts = await steps(page)
        .locator(part)
        .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().left));
      expect(new Set(lefts).size).toBe(1);
    }
  });

  test("marks the rewritten part and shows the rule of the step pointed at", async () => {
    const page = await site.visit("proofs/cons-dip");
    await steps(page).nth(1).hover();
    const note = await page.getByRole("tooltip").textContent();
    expect(note).toContain("x [A] cons = [x A]");
    expect(note).toContain("x := a");
    expect(note).toContain("A := f call");
    await expect
      .poll(() => page.locator("mark").allTextContents())
      .toEqual(["a f cons", "[a f call]"]);
  });

  test("keeps the rule on the screen for a step at its lower edge", async () => {
    const page = await site.visit("proofs/cons-dip");
    const { y, height } = await steps(page).nth(1).boundingBox();
    const edge = Math.ceil(y + height) + 10;
    await page.setViewportSize({ width: page.viewportSize().width, height: edge });
    await steps(page).nth(1).hover();
    const note = await page.getByRole("tooltip").boundingBox();
    expect(note.y + note.height).toBeLessThan(edge);
  });

  test("shows the rule for the keyboard too, and Escape puts the rule away", async () => {
    const page = await site.visit("proofs/cons-dip");
    await steps(page).nth(3).getByRole("link").focus();
    await page.keyboard.press("Tab");
    await page.getByRole("tooltip").getByText("dip, right to left").waitFor();
    await expect
      .poll(() => page.locator("mark").allTextContents())
      .toEqual(["g call a", "a g dip"]);
    await page.keyboard.press("Escape");
    await expect.poll(() => page.getByRole("tooltip").count()).toBe(0);
  });

  test("links a hint to its rule", async () => {
    const page = await site.visit("proofs/cons-dip");
    await steps(page).getByRole("link", { name: "cons" }).click();
    await expect
      .poll(() => page.locator("tr[data-chosen] td").allTextContents())
      .toEqual(["x [A] cons", "= [x A]"]);
    await expect
      .poll(() => page.locator(".tacit-rules tbody th").allTextContents())
      .toEqual([...RULES.keys()]);
  });

  test("leads to what uses it, and back", async () => {
    const page = await site.visit("proofs/cons-dip");
    await consDip(page).getByRole("link", { name: "general-to-direct", exact: true }).click();
    const about = page.locator('[data-name="general-to-direct"] .tacit-about');
    await about.getByRole("link", { name: "cons-dip", exact: true }).click();
    await consDip(page).getByText("Source", { exact: true }).click();
    await consDip(page).locator(".token.keyword").first().waitFor();
    await expect
      .poll(() => consDip(page).locator("pre").innerText())
      .toMatch(/^lemma cons-dip: f cons/);
  });

  test("opens in the playground", async () => {
    const page = await site.visit("proofs/general-to-direct");
    const theorem = page.locator('[data-name="general-to-direct"]');
    await theorem.getByRole("link", { name: "Open in the playground" }).click();
    await page
      .locator('.tacit-preview [data-name="general-to-direct"][data-status="verified"]')
      .waitFor();
  });

  test("is still shown after moving to its page within the site", async () => {
    const page = await site.open("rules");
    await page.locator(".navbar__brand").first().click();
    await steps(page).last().waitFor();
    await expect.poll(() => steps(page).count()).toBe(FIGURE_19.length);
  });
});

describe("finding a result", () => {
  test("by its name alone", async () => {
    const page = await site.open("lemmas#rot-n-full-turn");
    const heading = page.locator('[data-name="rot-n-full-turn"] [data-chosen]');
    await heading.waitFor();
    expect(page.url()).toBe(site.url("proofs/rotations#rot-n-full-turn"));
    await page.waitForFunction(() => {
      const { top } = document.getElementById("rot-n-full-turn").getBoundingClientRect();
      return scrollY > 0 && top > 0 && top < innerHeight;
    });

    const plain = await site.open("lemmas#cons-dip-n", { javaScriptEnabled: false });
    await expect
      .poll(() => plain.locator(":target a").getAttribute("href"))
      .toBe(`${BASE_URL}proofs/cons-dip#cons-dip-n`);
    const unknown = await site.open("lemmas#no-such-%");
    await expect
      .poll(() => unknown.getByRole("alert").innerText())
      .toBe("Nothing here is named no-such-%.");
  });

  test("by a term, in the index", async () => {
    const page = await site.visit("lemmas");
    await page.getByLabel("Filter by name or term").fill("f cons^n g dip call =");
    await expect.poll(() => page.locator(".tacit-index a").allInnerTexts()).toEqual(["cons-dip-n"]);
    await page.getByLabel("Filter by name or term").fill("num_2 num_3 add");
    await expect
      .poll(() => page.locator(".tacit-index a").allInnerTexts(), { timeout: 30_000 })
      .toContain("add-rule");
  });

  test("by search", async () => {
    const page = await site.open("");
    await page.getByLabel("Search").pressSequentially("sons-as-printed");
    await page
      .getByRole("option")
      .filter({ hasText: "Refutation sons-as-printed" })
      .first()
      .click();
    await page.waitForURL(site.url("proofs/errata#sons-as-printed"));
  });

  test("in the graph", async () => {
    const page = await site.visit("proofs/general-to-direct");
    await page
      .locator('[data-name="general-to-direct"]')
      .getByRole("link", { name: "Graph" })
      .click();
    await page.locator(".tacit-foundation svg a[href$='proofs/cons-dip#cons-dip']").click();
    await page.waitForURL(site.url("proofs/cons-dip#cons-dip"));
  });
});

test("the graph of files fits its page, and pointing at a box lights its lines", async () => {
  const page = await site.visit("graph");
  const graph = page.locator(".tacit-graph").first();
  expect(await graph.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  await graph.locator("a[href$='/general-to-direct']").hover();
  await graph.locator("a[data-lit][href$='/cons-dip']").waitFor();
});

test("a page shows each formula once", async () => {
  const page = await site.visit("proofs/prelude");
  const { width, height } = await page.locator(".katex-mathml").first().boundingBox();
  expect([width, height]).toEqual([1, 1]);
  await expect.poll(() => page.locator(".katex-html").first().isVisible()).toBe(true);
});

test("axe notices one faint word among many like it", async () => {
  const page = await site.visit("rules");
  const word = page.locator(".tacit-rules .tacit-primitive").getByText("cake").last();
  expect(await seriousFindings(page)).toEqual([]);
  await word.evaluate((element) => (element.style.color = "#ccc"));
  expect(await seriousFindings(page)).toEqual([expect.stringMatching(/^color-contrast/)]);
});

// every-page.test.ts has them in the dark, on a phone.
test.each(AUDITED)("axe finds nothing serious at /%s", async (route) =>
  expect(await seriousFindings(await site.visit(route))).toEqual([]),
);
