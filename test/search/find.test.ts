import { expect, test } from "vitest";
import { find, readerOf } from "../../src/index.ts";
import { checked } from "../support/proofs.ts";

const found = (pattern, options) =>
  find(pattern, options).lemmas.map((each) => `${each.name} ${each.bearing} ${each.import}`);

test.each([
  ["swap swap", "swap-swap matches basics"],
  ["swap swap", "guard-paid mentions basics"],
  ["num_2 num_3 add", "add-rule matches church"],
  ["cons^k", "cons-dip-n mentions cons-dip"],
  ["B(Bfg)h", "B-associative matches regular"],
  ["y swap = [y] dip", "push-swap matches basics"],
  ["W K q ⟶ q", "messy-copies matches traces"],
  ["regular(α)", "to-ski-fits matches wider-grammars"],
  ["back([A] dip)", "dips-agree matches back"],
  ["full-turn", "rot-n-full-turn named rotations"],
  ["cake take swap swap cake", "swap-swap applies basics"],
])("%s finds %s", (pattern, lemma) => expect(found(pattern)).toContain(lemma));

test("the closest come first, and lemmas that only rewrite a part are then left out", () => {
  const bearings = find("swap swap").lemmas.map(({ bearing }) => bearing);
  expect([...new Set(bearings)]).toEqual(["matches", "mentions"]);
});

test.each(["dup ".repeat(301), "(dup^999)^999", "dup = dup^(n+301)"])(
  "a pattern that is too large meets a limit (%#)",
  (pattern) => expect(() => find(pattern)).toThrow(/too many items \(the limit is 300\)/),
);

test("a power does not find every single copy of its base", () => {
  expect(found("cons^n")).not.toContainEqual(expect.stringMatching(/^cons-value /));
  expect(found("f cons^n g dip call")).not.toContainEqual(expect.stringMatching(/^num-rule /));
});

test("the import that it gives brings in the lemma", () => {
  const [{ name, statement, import: file }] = find("num_2 num_3 add").lemmas;
  const text = `import ${file}\nlemma mine: ${statement}\nproof\n${statement} by ${name}\nqed`;
  expect(checked(text).ok).toBe(true);
});

test("imported files are searched too, and --calculus narrows the search", () => {
  const reader = readerOf({
    "lib/mine.proof": "define twin = dup swap\nlemma twin-is-dup: twin = dup\nproof by auto",
  });
  const options = { imports: ["lib/mine.proof"], reader };
  expect(found("twin", options)).toEqual(["twin-is-dup matches lib/mine"]);
  expect(found("T x", { calculus: "combinators" })).toContain("T-rule mentions combinators");
  expect(() => find("T x", { calculus: "stack" })).toThrow("more than variables");
});

test.each([
  ["", "empty"],
  ["[dup", "never closed"],
  ["nonsense", "unknown word"],
  ["Wombat x", "Wombat"],
  ["swop [dup]", "swop"],
])("the pattern `%s` is refused", (pattern, message) =>
  expect(() => find(pattern)).toThrow(message),
);
