import { expect, test } from "vitest";
import { seriousFindings } from "./axe.ts";
import { PHONE, useSite } from "./harness.ts";
import { reads, says, scriptsLoadedBy, widerThanScreen } from "./parts.ts";

const site = useSite();
const exercise = (page, name) => page.locator(`.tacit-exercise[data-name="${name}"]`);
const SOLVED = "Solved: the kernel confirms it";

async function start(card) {
  await card.getByRole("button", { name: "Solve it here" }).click();
  await says(card, "Not solved yet");
}

test("two clicks and one word lead from the home page to a solved exercise, which is kept", async () => {
  const page = await site.open("");
  await page.getByRole("link", { name: "Try an exercise" }).click();
  const card = exercise(page, "first-step");
  expect(await scriptsLoadedBy(page, "cm-scroller")).toEqual([]);
  await start(card);
  await page.keyboard.type("swap");
  await says(card, SOLVED);
  await card.getByRole("link", { name: "Try the next one" }).click();
  await exercise(page, "two-steps").waitFor();

  await page.goto(site.url("docs/guide"));
  await reads(page.locator(".tacit-exercise > .tacit-verdict"), ["solved"]);
  await card.getByText("by swap").first().waitFor();
  await page.goto(site.url("exercises"));
  await page.getByText("1 of 3 solved").waitFor();
  await page.getByRole("link", { name: "Solved: first-step" }).click();
  await card.getByRole("button", { name: "Edit your answer" }).click();
  await card.getByRole("button", { name: "Start again" }).click();
  await says(card, "Not solved yet");
  await reads(page.locator(".tacit-exercise > .tacit-verdict"), []);
});

test("an error is marked in the answer, and an assumption solves nothing", async () => {
  const page = await site.visit("exercises/introduction");
  const card = exercise(page, "two-steps");
  await start(card);
  await page.keyboard.insertText("swap, dpu");
  await reads(card.locator(".cm-lintRange-error"), ["dpu"]);
  await card.getByRole("button", { name: "Line 3" }).waitFor();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(
    "assume h: y x swap dup = x y y\nproof y x swap dup = x y y by h qed",
  );
  await card.getByText("the statement is fixed").waitFor();
  await says(card, "Not solved yet");
});

test("the hint and the solution show on request, also without JavaScript", async () => {
  const page = await site.open("docs/guide/combinators", { javaScriptEnabled: false });
  const card = exercise(page, "keeps-second");
  expect(await card.innerText()).not.toMatch(/and then|K y x/);
  await card.getByText("Hint").click();
  await card.getByText("Solution").click();
  expect(await card.innerText()).toMatch(/Use C and then K[^]*K y x +by C/);
});

test.each([
  ["light", {}],
  ["dark, on a phone", { ...PHONE, colorScheme: "dark" }],
])("axe finds nothing serious and the pages fit: %s", async (_, options) => {
  const page = await site.visit("exercises", options);
  expect(await seriousFindings(page)).toEqual([]);
  await page.getByRole("link", { name: "first-step" }).click();
  const card = exercise(page, "first-step");
  await start(card);
  for (const part of ["Hint", "Solution"]) await card.getByText(part, { exact: true }).click();
  expect(await seriousFindings(page)).toEqual([]);
  expect(await widerThanScreen(page)).toBe(false);
});
