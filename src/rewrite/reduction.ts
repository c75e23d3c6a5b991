// Finds a reduction from one line to another. Running the first line to its end could
// go past the second, so only the steps that the second line calls for are taken.

import { sameItem, type Equation, type Term } from "../terms/term.ts";
import { Budget } from "./budget.ts";
import { contentOf, framesOf, inside, sharedPrefix, type Frame } from "./frame.ts";
import { Meeting } from "./meeting.ts";
import { normalForm } from "./normal.ts";
import { confirmPath, eachRewrite, firstRewrite, rewritesAt } from "./rewrite.ts";
import type { Rewrite, Setting } from "./rewrite.ts";
import { evaluationRules, Rule, type Direction } from "./rule.ts";

/** Uses of lemmas that are kept for one term, in case evaluation leads nowhere. */
const MOST_LEMMA_USES = 8;

const forward = (rules: readonly Rule[]): Direction[] => rules.map((rule) => rule.prepared.forward);

/** The leftmost step, and then the leftmost that changes more than what both terms start with. */
function stackSteps(steps: Direction[], term: Term, target: Term, setting: Setting): Rewrite[] {
  const shared = sharedPrefix(term, target);
  const found: Rewrite[] = [];
  eachRewrite(steps, term, setting, (rewrite) => {
    const isNeeded = (framesOf(rewrite.frame).pop()?.end ?? 0) > shared;
    if (isNeeded || found.length === 0) found.push(rewrite);
    return isNeeded;
  });
  return found;
}

/** The step at the head, and then, while the heads agree, those in the first argument that differs. */
function combinatorSteps(
  steps: Direction[],
  term: Term,
  target: Term,
  setting: Setting,
): Rewrite[] {
  const found: Rewrite[] = [];
  const keep = (rewrite: Rewrite): boolean => found.push(rewrite) > 0;
  let [level, goal] = [term, target];
  for (let frame: Frame | undefined; ;) {
    steps.some((step) => rewritesAt(step, term, level, 0, frame, setting, keep));
    const at =
      level.length === goal.length ? level.findIndex((item, i) => !sameItem(item, goal[i])) : 0;
    if (at <= 0) return found;
    frame = inside(level, at, frame);
    [level, goal] = [contentOf(level[at]), contentOf(goal[at])];
  }
}

/** A depth-first search: it spells out, then evaluates, and turns to lemmas where that fails. */
export function reduceTo(
  rules: readonly Rule[],
  from: Term,
  to: Term,
  setting: Setting,
): Rewrite[] | "apart" {
  const stepRules = rules.filter((rule) => rule.computes && !rule.spells);
  const hasOwnRule = (rule: Rule): boolean => stepRules.some(({ name }) => name === rule.name);
  const spelling = forward(rules.filter((rule) => rule.spells && !hasOwnRule(rule)));
  const lemmas = forward(rules.filter((rule) => !rule.computes)).filter(
    ({ isDetermined, isVague }) => isDetermined && !isVague,
  );
  const steps = forward(stepRules);
  const stepsToward = from[0]?.calculus === "combinators" ? combinatorSteps : stackSteps;

  const meeting = new Meeting(from, to);
  const [, target] = meeting.race((term, side) =>
    side === "right" ? firstRewrite(spelling, term, setting) : undefined,
  );
  const todo = [meeting.left];
  for (let reached = todo.pop(); reached && !meeting.path; reached = todo.pop()) {
    const { term } = reached;
    const next: Rewrite[] = [];
    eachRewrite(lemmas, term, setting, (rewrite) => next.push(rewrite) >= MOST_LEMMA_USES);
    const spelled = firstRewrite(spelling, term, setting);
    next.push(...(spelled ? [spelled] : stepsToward(steps, term, target.term, setting)));
    for (const rewrite of next) {
      const further = meeting.path ? undefined : meeting.step(reached, rewrite);
      if (further) todo.push(further);
    }
  }
  return meeting.path ?? "apart";
}

const asReductions = new WeakMap<Rule, Rule | undefined>();

/** The rule by which a word was defined is proved as an equality. Most often it is a reduction too. */
function asReduction(rule: Rule): Rule | undefined {
  if (asReductions.has(rule)) return asReductions.get(rule);
  const { calculus, left, right } = rule.stated;
  const claim: Equation = { calculus, sign: "-->", guard: 0, left, right };
  const basic = evaluationRules(claim).filter((each) => each.spells || each.kind === "primitive");
  const [from, to] = [left, right].map((side) => normalForm(side, claim.sign));
  const path = new Budget().glance(1, (budget) =>
    reduceTo(reducingRules(basic), from, to, { guard: 0, sign: claim.sign, budget }),
  );
  const found = Array.isArray(path)
    ? new Rule(rule.kind, rule.name, confirmPath(claim, path)).exact
    : undefined;
  asReductions.set(rule, found);
  return found;
}

/** Those of some rules that a reduction may use. */
export function reducingRules(rules: readonly Rule[]): Rule[] {
  return rules.flatMap((rule) => {
    if (rule.spells || rule.stated.sign === "-->") return rule.exact;
    return (rule.kind === "definition" && asReduction(rule)) || [];
  });
}
