import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { playgroundHash } from "../../src/site/live/share.ts";
import { seriousFindings } from "./axe.ts";
import { PHONE, useSite } from "./harness.ts";
import { button, reads, says, scriptsLoadedBy, widerThanScreen } from "./parts.ts";

const site = useSite();
const shows = (page, text) => reads(page.locator(".cm-line"), text.split("\n"));
const lemma = (hint) => `lemma copy: x dup = x x\nproof\n    x dup\n  = x x    by ${hint}\nqed\n`;

const withEditor = (reach) => async (text, options) => {
  const page = await reach(`playground${text === undefined ? "" : playgroundHash(text)}`, options);
  await page.locator(".cm-content").waitFor();
  return page;
};
const [open, visit] = [site.open, site.visit].map(withEditor);

async function write(page, text) {
  await page.locator(".cm-content").focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

async function endOfLine(page, number) {
  await page
    .locator(".cm-line")
    .nth(number - 1)
    .click();
  await page.keyboard.press("End");
}

/** The editor draws only the lines in view, so a long text is read from its download. */
async function downloaded(page) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Download").click(),
  ]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
}

describe("writing", () => {
  test("break a proof and mend it", async () => {
    const page = await visit(lemma("dup"));
    await says(page, "1 result verified");
    await page.locator(".tacit-preview [data-status=verified] .tacit-derivation").waitFor();
    await endOfLine(page, 4);
    for (let left = 3; left > 0; left--) await page.keyboard.press("Backspace");
    await page.keyboard.type("zap");
    await says(page, "1 error; 0 of 1 result verified");
    await expect
      .poll(() => page.locator(".tacit-verdict[data-status=verified]:visible").count())
      .toBe(0);
    await page.locator(".cm-line").nth(3).locator(".cm-lintRange-error").first().waitFor();
    await page.locator(".tacit-preview .tacit-declaration[data-status=failed]").waitFor();
    await button(page, "Write by dup").click();
    await says(page, "1 result verified");
    await shows(page, lemma("dup"));
    await expect.poll(() => page.locator(".cm-lintRange").count()).toBe(0);
  });

  test("a reduction that does not hold is not shown as one", async () => {
    const page = await visit("lemma back: x x --> x dup\nproof\n x x\n --> x dup by dup\nqed\n");
    await reads(page.locator(".tacit-preview .tacit-sign"), ["⟶", "?⟶"]);
    await reads(page.locator(".tacit-preview .tacit-verdict"), ["has an error"]);
  });

  test("the preview sets a binder's variables as variables, and a warning by its verdict", async () => {
    const page = await visit(
      "calculus combinators\nlemma a: K left = λy. l f t y\nproof by auto\n",
    );
    await page
      .locator(".tacit-preview [data-severity=warning]")
      .getByText("left")
      .first()
      .waitFor();
    await reads(page.locator(".tacit-statement .tacit-variable").getByText("y"), ["y", "y"]);
  });

  test("an error is underlined at its place after an emoji and a decomposed accent", async () => {
    const page = await visit("define cafe\u0301😀 = dup sawp\r\n");
    await reads(page.locator(".cm-lintRange-error"), ["sawp"]);
  });

  test("the library can be imported, and its names are coloured, completed and explained", async () => {
    const text =
      "import cons-dip\nlemma mine: [] cons g dip call = g dip [] call\nproof\n    [] cons g dip call\n  = g dip [] call    by \nqed";
    const page = await open(text);
    await endOfLine(page, 5);
    await page.keyboard.type("cons-d");
    await page.getByRole("option", { name: "cons-dip", exact: true }).click();
    await says(page, "1 result verified");
    await reads(page.locator(".cm-line .tacit-as-lemma"), ["mine", "cons-dip"]);
    await page.locator(".cm-line .tacit-as-lemma").last().hover();
    await page.locator(".cm-tooltip-hover").getByText("f cons g dip call = g dip f call").waitFor();
    expect(await scriptsLoadedBy(page, "cm-scroller")).not.toEqual([]);
  });

  test("an edit colours its line anew, and a change of calculus all below it", async () => {
    const page = await visit("calculus stack\n\nlemma a: K x = x\n");
    await says(page, "1 error; 0 of 1 result verified");
    await endOfLine(page, 3);
    await page.keyboard.insertText(" dup");
    await reads(page.locator(".cm-line .tacit-as-primitive"), ["dup"]);
    await endOfLine(page, 1);
    await page.keyboard.press("ControlOrMeta+Shift+ArrowLeft");
    await page.keyboard.insertText("combinators");
    await reads(page.locator(".cm-line .tacit-as-primitive").first(), ["K"]);
  });

  test("Enter after a variable or a whole name starts a line, and takes no completion", async () => {
    const page = await visit("");
    await page.locator(".cm-content").focus();
    for (const typed of ["define a2 = s", "swap"]) {
      await page.keyboard.type(typed);
      await page.waitForTimeout(600);
      await page.keyboard.press("Enter");
    }
    await shows(page, "define a2 = s\nswap\n");
  });

  test("prove this writes a proof, and undo takes it back", async () => {
    const page = await visit("lemma mine: dup swap = dup\n");
    await button(page, "Prove this").click();
    await says(page, "1 result verified");
    expect((await downloaded(page)).text).toContain("  = x x swap    by dup\n");
    await page.locator(".cm-content").press("ControlOrMeta+z");
    await shows(page, "lemma mine: dup swap = dup\n");
  });

  test("prove this shows why a claim is false", async () => {
    const page = await visit("lemma mine: dup zap = ε\n");
    await page.locator(".cm-content").press("ControlOrMeta+Enter");
    await page.locator(".tacit-notice").getByText("is stuck").waitFor();
    await shows(page, "lemma mine: dup zap = ε\n");
  });

  test("fill in the steps, and format", async () => {
    const page = await visit(`${lemma("sorry")}define   a2=dup`);
    await button(page, "Fill in the steps").click();
    await shows(page, `${lemma("dup")}define   a2=dup`);
    await button(page, "Format").click();
    await shows(page, `${lemma("dup")}define a2 = dup\n`);
  });

  test("a hostile doc comment stays text, in the preview and in hover", async () => {
    const doc =
      "<script>alert(1)</script> {x} a<b <img src=x onerror=alert(2)> [go](javascript:alert(3))";
    const page = await visit(`/// ${doc}\n${lemma("dup")}`);
    await page.locator(".tacit-preview").getByText("<script>alert(1)</script> {x} a<b").waitFor();
    await page.locator(".tacit-as-lemma").hover();
    await page.locator(".cm-tooltip-hover").getByText(doc).waitFor();
    expect(
      await page.locator("main").locator("script, img[src=x], [href^=javascript]").count(),
    ).toBe(0);
  });

  test("a long check can be stopped, holds up no hover, and typing starts a new one", async () => {
    const slow = (_, at) =>
      `lemma l${at}: [dup call] dup call A = [dup dup call] dup call B\nproof by auto\n`;
    const page = await open(Array.from({ length: 5000 }, slow).join(""));
    await page.locator(".tacit-status").getByRole("button", { name: "Stop" }).click();
    await says(page, "Not checked");
    await button(page, "Try again").click();
    await button(page, "Stop").waitFor();
    await page.locator(".cm-content").getByText("l1", { exact: true }).hover();
    await page.getByText("still being checked").waitFor();
    await write(page, lemma("dup"));
    await says(page, "1 result verified");
  });
});

describe("keeping", () => {
  test("a 10 KB proof with λ in it is shared, and reopens in another browser", async () => {
    const one = (_, at) =>
      `/// Number ${at * 7919}, with λ and 𝑥.\nlemma l${at}: abstract(λx y. y x) f${at} = C I f${at}\nproof by auto\n\n`;
    const text = `/// # Many λs\n\ncalculus combinators\n\n${Array.from({ length: 120 }, one).join("")}`;
    expect(text.length).toBeGreaterThan(10_000);
    const page = await visit();
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await write(page, text);
    await button(page, "Share").click();
    await page.getByText("The link is copied").waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await expect.poll(() => page.getByLabel("Link", { exact: true }).inputValue()).toBe(link);
    const other = await site.open(link.slice(site.url().length));
    await says(other, "120 results verified");
    expect(await downloaded(other)).toEqual({ name: "many-λs.proof", text });
  });

  test("a draft survives a reload, a link, and an edit to what the link held", async () => {
    const [mine, theirs] = ["/// # Mine\n", "/// # Theirs\n"];
    const page = await open();
    await write(page, mine);
    await page.reload();
    await shows(page, mine);
    await page.goto(site.url(`playground${playgroundHash(theirs)}`));
    await shows(page, theirs);
    await page.getByText("Your drafts are as you left them").waitFor();
    await page.locator(".cm-content").press("ControlOrMeta+End");
    await page.keyboard.type("//");
    await page.reload();
    await shows(page, `${theirs}//`);
    const draft = await page.locator("option", { hasText: "Mine" }).getAttribute("value");
    await page.getByLabel("Open").selectOption(draft);
    await shows(page, mine);
    page.once("dialog", (dialog) => dialog.accept());
    await button(page, "Delete").click();
    await shows(page, `${theirs}//`);
  });

  test("a damaged link says so", async () => {
    const page = await site.open(`playground${playgroundHash(lemma("dup")).slice(0, -9)}`);
    await page.getByText("This link cannot be opened: it is damaged or was cut short.").waitFor();
  });

  test("a browser that will not save says so, and asks before the text is left", async () => {
    const page = await open();
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    });
    await write(page, "// precious");
    await page.getByRole("alert").getByText("would not save").waitFor();
    await Promise.all([
      page.waitForEvent("dialog").then((dialog) => dialog.dismiss()),
      page.getByLabel("Open").selectOption("Induction"),
    ]);
    await shows(page, "// precious");
  });

  test("a file from disk opens, and a binary one is refused", async () => {
    const page = await visit();
    const choose = (name, buffer) =>
      page.locator("[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer });
    await choose("a.proof", Buffer.from(`\uFEFF${lemma("dup")}`, "utf16le"));
    await shows(page, lemma("dup"));
    await choose("b.png", Buffer.from([137, 80, 78, 71, 1, 2, 3]));
    await page.getByText("this is a binary file").waitFor();
    await shows(page, lemma("dup"));
  });
});

test.each([
  ["light", { colorScheme: "light" }],
  ["dark", { colorScheme: "dark" }],
  ["on a phone", PHONE],
])("with errors on show, axe finds nothing serious and the page fits: %s", async (_, options) => {
  const page = await visit(
    `/// # Title\n\n${lemma("sorry")}\nlemma no: dup zap = ε // false\nproof by auto\n`,
    options,
  );
  await page.locator("[aria-busy=false] > .tacit-preview").waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  expect(await widerThanScreen(page)).toBe(false);
});
