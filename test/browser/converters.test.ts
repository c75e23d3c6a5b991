import { describe, expect, test } from "vitest";
import { seriousFindings } from "./axe.ts";
import { PHONE, useSite } from "./harness.ts";
import { button, reads, scriptsLoadedBy, widerThanScreen } from "./parts.ts";

const site = useSite();
const field = (page) => page.locator(".tacit-field textarea");
const answer = (page) => page.locator(".tacit-result[aria-busy=false]");
const pile = (page) => page.locator(".tacit-pile > li");
const position = (page) => page.locator(".tacit-position");

describe("each converter answers what is typed", () => {
  test.each([
    ["run", "y x [dup] dip", "y y x", "steps"],
    ["reduce", "(\\x y -> y x) a b", "b a", "steps"],
    ["classify", "B W K", "B W K q x = q x", ""],
    ["abstract", "λx y. y x", "C I", "steps proof"],
    ["cbn", "I x", "[x [[] dip] call] call", "steps proof"],
    ["cbv", "K x y", "y x [[zap] dip] call", "steps proof"],
    ["cbv-curried", "K x", "x [[[zap] dip] cons] call", "steps proof"],
    ["cbv-typed", "K x y", "y x [[zap] dip] cons call", "steps proof"],
    ["direct", "B K C", "zap swap", "steps proof"],
    ["back", "dup swap", "B W C", "steps proof"],
    ["tidy", "W (B (B (B C)) K)", "B C", "steps proof"],
    ["shuffle", "x y -- y x", "swap", "steps proof"],
  ])("%s", async (mode, input, result, parts) => {
    const page = await site.visit("converters");
    await page.locator(`nav a[href$="mode=${mode}"]`).click();
    await page.locator(`[data-mode="${mode}"] textarea`).fill(input);
    await reads(answer(page).locator(".tacit-answer"), [result]);
    if (parts.includes("steps")) await page.locator("[aria-busy=false] > .tacit-stepper").waitFor();
    if (!parts.includes("proof")) return;
    await button(page, "Show the proof").click();
    await page.locator(".tacit-preview .tacit-verdict").first().waitFor();
    await expect
      .poll(() => page.locator(".tacit-declaration:not([data-status=verified])").count())
      .toBe(0);
  });

  test("prove refutes, offers the guard, proves that, and hands the proof to the playground", async () => {
    const page = await site.visit("converters?mode=prove&input=dup+zap+%3D+id");
    await answer(page)
      .getByText(/^False/)
      .waitFor();
    await page.getByText("It is stuck").waitFor();
    await answer(page).getByRole("button").click();
    await answer(page).getByText(/^True/).waitFor();
    await page.locator("[aria-busy=false] [data-kind=lemma]").waitFor();
    await page.getByRole("link", { name: "Open in the playground" }).click();
    await page.getByText("1 result verified").waitFor();
    await expect
      .poll(() => page.locator(".cm-line").first().textContent())
      .toMatch(/^lemma goal: x \| dup zap/);
  });
});

describe("a converter", () => {
  test.each([
    ["run", "dup [sawp] dip", "sawp", "did you mean swap?"],
    ["direct", "B K (C I)", "(C I)", "moves the continuation"],
    ["run", "dup <script>alert(1)</script>", "<script>alert", "Unknown word <script>alert"],
  ])("%s underlines the fault in %s", async (mode, input, place, message) => {
    const page = await site.visit(`converters?mode=${mode}`);
    await field(page).fill(input);
    await answer(page).getByText(message).waitFor();
    await reads(page.locator(".tacit-field mark"), [place]);
    await expect.poll(() => field(page).getAttribute("aria-invalid")).toBe("true");
  });

  test("takes examples and options, and keeps them in its address", async () => {
    const page = await site.visit("converters?mode=reduce");
    await button(page, "S K K x").click();
    await reads(page.locator(".tacit-answer"), ["x"]);
    await field(page).fill("f (I x)");
    await page.getByLabel("Strategy").selectOption("name");
    await page.waitForURL(/strategy=name/);
    await page.reload();
    await reads(page.locator(".tacit-answer"), ["f (I x)"]);
    await page.getByLabel("Import").fill("birds");
    await field(page).fill("Dove f x g y");
    await reads(page.locator(".tacit-answer"), ["f x (g y)"]);
  });

  test("passes its result on to another", async () => {
    const page = await site.visit("converters?mode=cbn&input=K+x+y");
    await page.locator(".tacit-next").getByRole("link", { name: "run" }).click();
    await reads(page.locator("[data-mode=run] .tacit-answer"), ["x"]);
  });

  test("says that W W W has no end, and still shows its first steps", async () => {
    const page = await site.visit("converters?mode=reduce&input=W+W+W");
    await answer(page).getByText("“Step limit” raises it").waitFor();
    await button(page, "To the end").click();
    await page.getByText("the run goes on").waitFor();
    await expect.poll(() => page.locator(".tacit-lines tr").count()).toBeLessThan(70);
  });

  test("can be stopped in a run that would take years, by its button and by typing", async () => {
    const page = await site.open("converters?mode=reduce&input=I+a&maxSteps=999999999999999");
    await page.locator(".tacit-stepper").waitFor();
    await field(page).fill("W W W");
    const ended = page.workers()[0].waitForEvent("close");
    await button(page, "Stop").click();
    await page.getByText("you stopped it").waitFor();
    await ended;
    await button(page, "Try again").click();
    await button(page, "Stop").waitFor();
    await field(page).fill("K x y");
    await reads(answer(page).locator(".tacit-answer"), ["x"]);
  });

  test("shows the start of a huge result, and refuses a huge nesting", async () => {
    const page = await site.visit("converters?mode=run");
    await field(page).fill("[dup] (dup cat)^17");
    await answer(page).getByText("Only the start of its 524,289 characters").waitFor();
    await field(page).fill("[".repeat(100_000));
    await answer(page).getByText("the limit is 2,500").waitFor();
  });
});

describe("the stepper", () => {
  test("draws the stack, by buttons, by arrow keys and by playing", async () => {
    const page = await site.visit("converters?mode=run&input=z+y+x+swap+dup+zap");
    await reads(pile(page), ["x", "y", "z"]);
    await reads(page.locator("[data-taken]"), ["x", "y"]);
    await button(page, "Forward").click();
    await reads(pile(page), ["y", "x", "z"]);
    await page.keyboard.press("ArrowRight");
    await reads(pile(page), ["y", "y", "x", "z"]);
    await page.keyboard.press("ArrowLeft");
    await reads(position(page), ["Step 1 of 3, next: dup"]);
    await button(page, "Back").click();
    await reads(position(page), ["Step 0 of 3, next: swap"]);
    await button(page, "Play").click();
    await reads(position(page), ["Step 3 of 3"]);
    await button(page, "Play").waitFor();
  });

  test("sets the two runs side by side, with the steps between on request", async () => {
    const page = await site.visit("converters?mode=cbn&input=B+K+W+x+y+z");
    const sources = page.locator("tr[data-match] > td:first-child");
    const expected = ["B K W x y z", "K (W x) y z", "W x z", "x z z"];
    await reads(sources, expected);
    await expect.poll(() => page.locator(".tacit-lines tbody tr").count()).toBe(4);
    await button(page, "Forward").click();
    await page.getByLabel("Also the steps between").check();
    await reads(page.locator("tr[aria-current] > td:first-child"), ["K (W x) y z"]);
    await expect.poll(() => page.locator(".tacit-lines tbody tr").count()).toBeGreaterThan(10);
    await button(page, "To the end").click();
    await reads(pile(page), ["x", "z", "z"]);
  });
});

describe("beside the text", () => {
  test("a converter starts no worker until it is near, and never loads the editor", async () => {
    const page = await site.open("docs/guide/call-by-value");
    await page.waitForLoadState("networkidle");
    expect(page.workers()).toEqual([]);
    const converter = page.locator(".tacit-converter").first();
    await converter.scrollIntoViewIfNeeded();
    await converter.locator(".tacit-answer").waitFor();
    expect(page.workers()).toHaveLength(1);
    expect(await scriptsLoadedBy(page, "cm-scroller")).toEqual([]);
  });

  test("the home page's converter can be changed and reset", async () => {
    const page = await site.open("");
    const first = await field(page).inputValue();
    await field(page).fill("I x");
    await reads(page.locator(".tacit-answer"), ["[x [[] dip] call] call"]);
    await button(page, "Reset").click();
    await expect.poll(() => field(page).inputValue()).toBe(first);
    await page.getByRole("link", { name: "Playground", exact: true }).hover();
    await page.waitForLoadState("networkidle");
    expect(await scriptsLoadedBy(page, "cm-scroller")).toEqual([]);
  });
});

test.each([
  ["light", { colorScheme: "light" }],
  ["dark", { colorScheme: "dark" }],
  ["on a phone", PHONE],
])(
  "with the runs or the proof open, axe finds nothing serious and the page fits: %s",
  async (_, options) => {
    const page = await site.visit("converters?mode=cbv&input=B+W+(C+f+x)+y+z", options);
    for (const part of [".tacit-pile", ".tacit-preview"]) {
      await page.locator(part).waitFor();
      expect(await seriousFindings(page)).toEqual([]);
      expect(await widerThanScreen(page)).toBe(false);
      await button(page, "Show the proof").click();
    }
  },
);
