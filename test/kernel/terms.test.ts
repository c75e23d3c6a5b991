// What the kernel relies on in src/terms.

import { expect, test } from "vitest";
import { sameTerm, wordUse } from "../../src/terms/term.ts";
import { variablesOf } from "../../src/terms/substitution.ts";
import { combinators, index, newWord, notation } from "./notation.ts";

const { term } = notation("stack", [newWord("f_n")]);

// A hash only saves time: with all hashes equal, the answers must stay the same.
const colliding = (items) =>
  items.map((item) => ({ ...item, hash: 0, body: colliding(item.body) }));

test.each([
  ["dup", "zap"],
  ["dup", "dup dup"],
  ["x", "y"],
  ["[dup]", "[zap]"],
  ["[dup]", "dup^1"],
  ["dup^n", "dup^m"],
  ["dup^n", "zap^n"],
  ["f_n", "f_(n+1)"],
])("`%s` is not `%s`", (a, b) => {
  expect(sameTerm(colliding(term(a)), colliding(term(b)))).toBe(false);
  expect(sameTerm(colliding(term(a)), colliding(term(a)))).toBe(true);
});

test("two words of one name are two words", () =>
  expect(sameTerm([wordUse(newWord("w"))], [wordUse(newWord("w"))])).toBe(false));

test("a value is not the combinator variable of its name", () =>
  expect(sameTerm(colliding(term("x")), colliding(combinators.term("x")))).toBe(false));

test("variables are found in quotations, powers and indices", () =>
  expect(Object.fromEntries(variablesOf(term("[[x] A^(2n+1)] (y f_m)^2")))).toEqual({
    x: "value",
    A: "program",
    n: "index",
    y: "value",
    m: "index",
  }));

test("a difference of indices exists only if it is never negative", () => {
  expect(index("2n+m+3").minus(index("n+1")).text).toBe("m+n+2");
  expect(index("n+5").minus(index("2n"))).toBeUndefined();
  expect(index("n").minus(index("1"))).toBeUndefined();
});

test("terms that differ only in the order of their nesting have different hashes", () => {
  const nested = (at) =>
    Array.from({ length: 20 }, (_, depth) => (depth === at ? "[zap " : "[dup ")).join("") +
    "]".repeat(20);
  const hashes = Array.from({ length: 19 }, (_, at) => term(nested(at))[0].hash);
  expect(new Set(hashes).size).toBe(19);
});
