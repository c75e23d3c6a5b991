// The short way from a step by one primitive to the kernel.

import { expect, test } from "vitest";
import { establishes } from "../../src/kernel/theorem.ts";
import { Budget } from "../../src/rewrite/budget.ts";
import { byPrimitive } from "../../src/rewrite/primitive.ts";
import { firstRewrite } from "../../src/rewrite/rewrite.ts";
import { primitiveNamed } from "../../src/rewrite/rule.ts";
import { RULES } from "../../src/terms/rules.ts";
import { combinator, program } from "../support/closed-runs.ts";
import { checked } from "../support/proofs.ts";

test.each([...RULES])("one use of %s is read off its lines, in either direction", (name, rule) => {
  const { calculus, arity } = rule;
  const [lines, inputs] =
    calculus === "stack"
      ? [(term) => [...program("y dup"), ...term, ...program("swap z")], ["f", "[dup zap]"]]
      : [(term) => [...term, ...combinator("S z")], ["(K u)", "v", "(λx. x v)"]];
  const given = inputs.slice(-arity).join(" ");
  const redex = calculus === "stack" ? program(`${given} ${name}`) : combinator(`${name} ${given}`);
  const { stated, prepared } = primitiveNamed(name);
  const from = lines(redex);
  const setting = { guard: 0, budget: new Budget() };
  const to = firstRewrite([prepared.forward], redex, setting).to;
  for (const [left, right] of [
    [from, lines(to)],
    [lines(to), from],
  ]) {
    const claim = { calculus, guard: 0, left, right };
    expect(establishes(byPrimitive(stated, left, right), claim, [])).toBe(true);
    expect(byPrimitive(stated, left, right.slice(0, -1))).toBeUndefined();
  }
});

test("a step by one primitive is judged alike with and without a record", () => {
  const calculi = {
    stack: [
      "x [f call] cons",
      "[x f call]",
      "[y x swap] dup",
      "[x y] dup",
      "x x swap",
      "x x",
      "x dup",
    ],
    combinators: ["K x (I y)", "K x y", "x", "I x", "λz. I z", "λz. z"],
  };
  const hints = ["cons", "swap", "dup", "dup(swap)", "K", "I"];
  for (const [calculus, lines] of Object.entries(calculi)) {
    const steps = ["=", "-->"].flatMap((sign) =>
      lines.flatMap((a) => lines.flatMap((b) => hints.map((hint) => [a, sign, b, hint]))),
    );
    const lemmas = steps.map(
      ([a, sign, b, hint], at) =>
        `lemma l${at}: ${a} = ${b}\nproof\n${a}\n${sign} ${b} by ${hint}\nqed\n`,
    );
    const text = `calculus ${calculus}\n${lemmas.join("")}`;
    const [recorded, bare] = [true, false].map((details) => checked(text, {}, { details }));
    expect(new Set(Object.values(bare.statuses))).toEqual(new Set(["verified", "failed"]));
    expect([bare.statuses, bare.output]).toEqual([recorded.statuses, recorded.output]);
  }
});
