// Joins two lines with the rules that a step names, and no others. Nothing in
// this folder is trusted: the kernel confirms each path that it finds.
//
// rule     a theorem, ready to be used in either direction
// frame    a place in a term: the term with a hole in it
// rewrite  one use of one rule in a frame; a path is a list of them
// meeting  two searches, one from each line, that stop where they reach the same term
// sweep    a run of a long line, half by half
// glance   an attempt on part of the budget that may run out without anyone being told

import { sameTerm, sizeOf, type Equation, type Sign, type Term } from "../terms/term.ts";
import type { Budget } from "./budget.ts";
import { distance } from "./frame.ts";
import { payGuard } from "./guard.ts";
import { Meeting, type Reached } from "./meeting.ts";
import { isExact, normalForm } from "./normal.ts";
import { reduceTo, reducingRules } from "./reduction.ts";
import { eachRewrite, firstRewrite, singleRewrite, type Rewrite, type Setting } from "./rewrite.ts";
import type { Direction, Rule } from "./rule.ts";
import { sweepLongLines } from "./sweep.ts";

/** Allowances for the first, quick round of each search. */
const QUICK_RUN = 400;
const QUICK_EXPLORATION = 300;
/** Work on long lines costs more: this many items add one more quick allowance. */
const ITEMS_PER_ALLOWANCE = 200;
/** The most that each way may take of the work that is left. Exploring has no natural end, so it gets least. */
const SHARE = { single: 1 / 3, quickRun: 1 / 4, quickExploration: 1 / 8, run: 3 / 4 };
const EXPLORATION_SHARE = 1 / 24;
/** Exploring prefers short paths, and those that do not undo evaluation. Both are weighed in items. */
const STEP_WEIGHT = 2;
const UNDOING_WEIGHT = 4;

export const isUsable = (direction: Direction): boolean =>
  direction.isDetermined && !direction.isVague;

export const settingOf = ({ guard, sign }: Equation, budget: Budget): Setting => ({
  guard,
  sign,
  budget,
  pay: payGuard,
});

/** Those of some rules that a step with this sign may use, in the form in which it uses them. */
export const rulesFor = (sign: Sign | undefined, rules: readonly Rule[]): readonly Rule[] =>
  isExact(sign) ? reducingRules(rules) : rules;

/** Each rule in the one direction in which it is run: as written, if it can be. */
export function runningDirections(rules: readonly Rule[]): Direction[] {
  return rules.flatMap((rule) => {
    const { forward, backward } = rule.prepared;
    return rule.options.isLastResort ? [] : ([forward, backward].find(isUsable) ?? []);
  });
}

/** Runs both lines as far as they go. This settles any step whose rules only compute. */
function run(rules: readonly Rule[], from: Term, to: Term, setting: Setting): Rewrite[] | "apart" {
  if (isExact(setting.sign)) return reduceTo(rules, from, to, setting);
  const directions = runningDirections(rules);
  const meeting = new Meeting(from, to);
  meeting.race((term) => firstRewrite(directions, term, setting));
  return meeting.path ?? "apart";
}

/** Tries every rewrite from both lines, going on from whichever term looks closest to the other line. */
function explore(
  rules: readonly Rule[],
  from: Term,
  to: Term,
  setting: Setting,
  undoes: boolean,
): Rewrite[] | undefined {
  const directions = rules
    .flatMap((rule) =>
      undoes || !rule.computes
        ? [rule.prepared.forward, rule.prepared.backward]
        : rule.prepared.forward,
    )
    .filter(isUsable);
  const twoSided = rules.filter(
    (rule) => !isUsable(rule.prepared.forward) && !isUsable(rule.prepared.backward),
  );
  const meeting = new Meeting(from, to);
  const backward = { ...setting, isBackward: true };
  const queue = [meeting.right, meeting.left].map((reached) => ({ reached, cost: 0 }));
  const enqueue = (reached: Reached, cost: number): void => {
    const at = queue.findLastIndex((each) => each.cost > cost);
    queue.splice(at + 1, 0, { reached, cost });
  };
  for (let next = queue.pop(); next && !meeting.path; next = queue.pop()) {
    const { reached } = next;
    const goal = reached.side === "left" ? to : from;
    const here = reached.side === "left" ? setting : backward;
    const last = twoSided.length > 0 && singleRewrite(twoSided, reached.term, goal, here);
    const visit = (rewrite: Rewrite): boolean => {
      const further = meeting.step(reached, rewrite);
      const undoing = rewrite.reversed && rewrite.rule.computes ? UNDOING_WEIGHT : 0;
      if (further)
        enqueue(further, distance(further.term, goal) + STEP_WEIGHT * further.steps + undoing);
      return meeting.path !== undefined;
    };
    if (last) visit(last);
    else eachRewrite(directions, reached.term, here, visit);
  }
  return meeting.path;
}

/**
 * Rewrites by `rules` that lead from one side of `step` to the other. If a
 * limit may be why there are none, `budget.limit` says which.
 */
export function join(
  step: Equation,
  named: readonly Rule[],
  budget: Budget,
): Rewrite[] | undefined {
  const from = normalForm(step.left, step.sign);
  const to = normalForm(step.right, step.sign);
  if (sameTerm(from, to)) return [];
  const rules = rulesFor(step.sign, named);
  const on = (part: Budget): Setting => settingOf(step, part);

  const single = budget.attempt(SHARE.single, (part) => singleRewrite(rules, from, to, on(part)));
  if (single) return [single];

  const size = sizeOf(from) + sizeOf(to);
  const scale = 1 + size / ITEMS_PER_ALLOWANCE;
  const running = (part: Budget): Rewrite[] | "apart" => run(rules, from, to, on(part));
  const exploring = (undoes: boolean) => (part: Budget) =>
    explore(rules, from, to, on(part), undoes);
  const quick = budget.glance(SHARE.quickRun, running, QUICK_RUN * scale);
  if (Array.isArray(quick)) return quick;
  const near = budget.glance(
    SHARE.quickExploration,
    exploring(quick === "apart"),
    QUICK_EXPLORATION * scale,
  );
  const onlyComputes = rules.every((rule) => rule.computes && !rule.options.isLastResort);
  if (near || (quick && onlyComputes && size < ITEMS_PER_ALLOWANCE)) return near;

  const swept =
    quick || isExact(step.sign)
      ? undefined
      : budget.glance(SHARE.run, (part) =>
          sweepLongLines(runningDirections(rules), from, to, on(part)),
        );
  const full = swept ?? quick ?? budget.attempt(SHARE.run, running);
  if (Array.isArray(full)) return full;
  const most = budget.total * EXPLORATION_SHARE;
  return budget.glance(1, exploring(false), most) ?? budget.glance(1, exploring(true), most);
}

/** A path between the same ends that reads better, where a short search finds one. */
export function shortened(
  path: readonly Rewrite[],
  rules: readonly Rule[],
  setting: Setting,
): readonly Rewrite[] {
  if (path.length < 2) return path;
  const [from, to] = [path[0].from, path[path.length - 1].to];
  const shorter = setting.budget.glance(
    1,
    (budget) => explore(rulesFor(setting.sign, rules), from, to, { ...setting, budget }, false),
    QUICK_EXPLORATION,
  );
  return shorter && shorter.length < path.length ? shorter : path;
}
