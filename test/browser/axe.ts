import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** A page of each kind. */
export const AUDITED = [
  ...["", "proofs", "proofs/cons-dip", "proofs/errata", "proofs/simulation-by-name", "lemmas"],
  ...["graph#direct.proof:direct-assembled", "rules"],
  ...["docs/guide/stack-calculus", "docs/manual/own-site"],
];

/**
 * Runs in the page. Contrast is nine tenths of axe's work, and a page of proofs has thousands of
 * tokens in a few dozen looks, so one text of each look is measured.
 */
function measureEachLookOnce() {
  // Otherwise the looks of an earlier run on this page would count as measured.
  globalThis.axe.reset();
  const { matches } = globalThis.axe._audit.rules.find(({ id }) => id === "color-contrast");
  const seen = new Set();
  const looks = new Map([[null, ""]]);
  function lookOf(element) {
    if (!looks.has(element)) {
      const { color, backgroundColor, opacity, fontSize, fontWeight } = getComputedStyle(element);
      const own = [element.localName, color, backgroundColor, opacity, fontSize, fontWeight];
      looks.set(element, `${own} ${lookOf(element.parentElement)}`);
    }
    return looks.get(element);
  }
  function isNewLook(element, ...rest) {
    // Axe gives no verdict on a single character.
    const look = `${element.textContent.trim().length > 1} ${lookOf(element)}`;
    return !seen.has(look) && matches(element, ...rest) && Boolean(seen.add(look));
  }
  globalThis.axe.configure({ rules: [{ id: "color-contrast", matches: isNewLook }] });
}

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** What axe finds serious or critical on the page as it now is. */
export async function seriousFindings(page) {
  if (await page.evaluate(() => !globalThis.axe)) await page.evaluate(`${AXE};0`);
  await page.evaluate(measureEachLookOnce);
  return page.evaluate(async () => {
    const { axe } = globalThis;
    // The harness makes the page transparent, and axe would measure no contrast.
    const sheets = document.adoptedStyleSheets.splice(0);
    // A finding has the impact of its rule.
    const lesser = axe._audit.rules.filter(({ impact }) => ["minor", "moderate"].includes(impact));
    const rules = Object.fromEntries(lesser.map(({ id }) => [id, { enabled: false }]));
    const { violations } = await axe.run({ rules, resultTypes: ["violations"] });
    document.adoptedStyleSheets = sheets;
    return violations.map(
      ({ id, nodes }) => `${id}: ${nodes[0].target} ${nodes[0].failureSummary}`,
    );
  });
}
