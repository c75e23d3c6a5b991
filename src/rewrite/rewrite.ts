// One use of one rule: finding it, and having the kernel confirm it.

import { instantiate, reflexivity, symmetry, transitivity } from "../kernel/theorem.ts";
import type { Theorem } from "../kernel/theorem.ts";
import { isLambda } from "../terms/binders.ts";
import { substitute, type Substitution } from "../terms/substitution.ts";
import { hasBody, requireSize, sameTerm, sizeOf } from "../terms/term.ts";
import type { Calculus, Equation, Item, Sign, Term } from "../terms/term.ts";
import { COST, type Budget } from "./budget.ts";
import {
  argumentsAt,
  bodiesAt,
  contentOf,
  differences,
  framesOf,
  guardOutside,
  inside,
  isInArgument,
  plug,
  plugged,
  plugTheorem,
  sizeOfLambdas,
  stretch,
  within,
} from "./frame.ts";
import type { Difference, Frame } from "./frame.ts";
import { ANYWHERE, Matcher } from "./match.ts";
import { arrangements, between, isExact, isPlain, normalForm, normalized } from "./normal.ts";
import type { Direction, Instance, Rule } from "./rule.ts";

/** `from` becomes `to`, both in normal form, by `rule` in the hole of `frame`. */
export interface Rewrite {
  readonly rule: Rule;
  readonly reversed: boolean;
  readonly bindings: Substitution;
  /** The rule's instance, where it had to be proved to know that the rule applies. */
  readonly instance: Instance | undefined;
  readonly paid?: Paid;
  readonly frame: Frame;
  readonly from: Term;
  readonly to: Term;
}

/** A guarded rule's instance, with the `items` before it that pay its guard. */
export interface Paid {
  readonly theorem: Theorem;
  readonly items: number;
}

/** What a search may rely on: a number of values under the term, and its work. */
export interface Setting {
  readonly guard: number;
  readonly budget: Budget;
  /** What its rewrites must add up to; absent for `=`. */
  readonly sign?: Sign;
  /** In a reduction, that the search starts from the result, so that rules are undone. */
  readonly isBackward?: boolean;
  /** A way to pay a guard where counting the prefix does not. */
  readonly pay?: (instance: Theorem, frame: Frame, setting: Setting) => Paid | undefined;
}

export const reversedPath = (path: readonly Rewrite[]): Rewrite[] =>
  path
    .map((each) => ({ ...each, reversed: !each.reversed, from: each.to, to: each.from }))
    .reverse();

/** The same rewrites, made in the hole of `context`. */
export function liftedPath(path: readonly Rewrite[], context: Frame, budget: Budget): Rewrite[] {
  let from = path.length > 0 ? normalForm(plug(context, path[0].from)) : [];
  return path.map((each) => {
    const lifted = {
      ...each,
      frame: within(each.frame, context),
      from,
      to: normalForm(plug(context, each.to)),
    };
    budget.spendOn(from.length);
    from = lifted.to;
    return lifted;
  });
}

function instanceOf({ rule, bindings, instance }: Rewrite): Theorem {
  const { theorem } = rule.prepared;
  return instance?.theorem ?? (bindings.size > 0 ? instantiate(theorem, bindings) : theorem);
}

/** The kernel's theorem for one rewrite, between normal forms. */
function confirm(rewrite: Rewrite, sign?: Sign): Theorem {
  const { reversed, frame, paid } = rewrite;
  const used = paid?.theorem ?? instanceOf(rewrite);
  const place = paid ? { ...frame, start: frame.start - paid.items } : frame;
  return normalized(plugTheorem(place, reversed ? symmetry(used) : used), sign);
}

/** The kernel's theorem for a path that joins the normal forms of an equation's sides. */
export function confirmPath(
  { calculus, sign, left, right }: Equation,
  path: readonly Rewrite[],
): Theorem {
  let theorem =
    path.length > 0 ? confirm(path[0], sign) : reflexivity(calculus, normalForm(left, sign));
  for (let i = 1; i < path.length; i++) theorem = transitivity(theorem, confirm(path[i], sign));
  return between(left, theorem, right, sign);
}

/** Whether a rule may be used in a place, in a search for a claim of this sign. */
function isAllowed({ rule, reversed }: Direction, frame: Frame, setting: Setting): boolean {
  if (rule.spells) return !rule.options.isForArguments || isInArgument(frame);
  if (isInArgument(frame)) return false;
  if (!isExact(setting.sign)) return true;
  const goesForward = reversed === (setting.isBackward ?? false);
  const isQuoted = framesOf(frame).some(({ wrap }) => wrap === "quote");
  return rule.stated.sign === setting.sign && goesForward && !isQuoted;
}

const matcherFor = ({ prepared }: Rule, frame: Frame | undefined, setting: Setting): Matcher =>
  new Matcher(prepared.general, setting.budget, isExact(setting.sign) || isInArgument(frame));

const calculusOf = (term: Term): Calculus => term[0]?.calculus ?? "stack";

/** The rewrite for a match, if it is allowed there, its guard is paid and its assumptions can be proved. */
function accept(
  direction: Direction,
  matched: Substitution,
  frame: Frame,
  from: Term,
  known: Term | undefined,
  setting: Setting,
): Rewrite | undefined {
  const { rule, reversed } = direction;
  if (!isAllowed(direction, frame, setting)) return undefined;
  if (rule.stated.guard > 0) setting.budget.spendOn(frame.start);
  const isUnpaid = guardOutside(frame, rule.stated.guard) > setting.guard;
  if (isUnpaid && !setting.pay) return undefined;
  const instance = rule.options.supply?.(rule.prepared.theorem, matched, setting.budget);
  if (rule.options.supply && !instance) return undefined;
  // With the result known, the matcher stops here and leaves its bindings as they are.
  const bindings = instance?.bindings ?? (known ? matched : new Map(matched));
  const made = known ?? plugged(frame, substitute(direction.to, bindings));
  if (!made) return undefined;
  const to = known ?? normalForm(made, setting.sign);
  if (!known) {
    const size = sizeOf(to);
    requireSize(size);
    setting.budget.spendOn(to.length + size * COST.itemBuilt);
    setting.budget.spend(sizeOfLambdas(frame) * COST.itemAbstracted);
    if (sameTerm(from, to)) return undefined;
  }
  const rewrite = { rule, reversed, bindings, instance, frame, from, to };
  if (!isUnpaid) return rewrite;
  const paid = setting.pay?.(instanceOf(rewrite), frame, setting);
  return paid && { ...rewrite, paid };
}

const misses = ({ from, anchor }: Direction, sequence: Term, start: number): boolean =>
  anchor >= 0 && from[anchor].hash !== sequence[start + anchor]?.hash;

/** `beta` and its like are run only forward, each as the rule of the lambda that is there. */
const directionAt = ({ rule, reversed }: Direction, item: Item): Direction | undefined =>
  reversed ? undefined : rule.at(item)?.prepared.forward;

/** Told of each rewrite in turn. Returning true stops the search. */
export type Visit = (rewrite: Rewrite) => boolean;

/** The rewrites of `term` whose match starts at item `start` of `sequence`, which lies in `outer`. */
export function rewritesAt(
  given: Direction,
  term: Term,
  sequence: Term,
  start: number,
  outer: Frame | undefined,
  setting: Setting,
  visit: Visit,
): boolean {
  const { forLambda } = given.rule.options;
  const head = sequence[start];
  // The law of a lambda is derived from its body, which may be new at every step.
  if (forLambda && isLambda(head))
    setting.budget.spend(sizeOf(head.word.skeleton) * COST.itemBuilt);
  const direction = forLambda ? directionAt(given, head) : given;
  if (!direction || misses(direction, sequence, start)) return false;
  const matcher = matcherFor(direction.rule, outer, setting);
  return matcher.match(direction.from, sequence, start, ANYWHERE, (end) => {
    const rewrite = accept(
      direction,
      matcher.bindings,
      stretch(sequence, start, end, outer),
      term,
      undefined,
      setting,
    );
    return rewrite !== undefined && visit(rewrite);
  });
}

const directionsIn = (calculus: Calculus, all: readonly Direction[]): Direction[] =>
  all.filter(({ rule }) => rule.stated.calculus === calculus);

const exactly = ({ rule, reversed }: Direction): Direction =>
  reversed ? rule.exact.prepared.backward : rule.exact.prepared.forward;

/** Every rewrite of a term: outer before inner, and left before right. */
export function eachRewrite(
  all: readonly Direction[],
  term: Term,
  setting: Setting,
  visit: Visit,
  entersBrackets = true,
): boolean {
  const outside = directionsIn(calculusOf(term), all);
  let spelling: Direction[] | undefined;
  const levels: [Term, Frame | undefined, readonly Direction[]][] = [[term, undefined, outside]];
  for (const [level, outer, directions] of levels) {
    const isStack = calculusOf(level) === "stack";
    const entersNames = !isStack && directions.some((each) => each.from.length === 1);
    for (const sequence of isPlain(level) ? [level] : arrangements(level)) {
      const starts = isStack ? sequence.length : 1;
      setting.budget.spend(starts * directions.length * COST.placeTried);
      for (let start = 0; start < starts; start++) {
        for (const direction of directions)
          if (rewritesAt(direction, term, sequence, start, outer, setting, visit)) return true;
      }
    }
    for (let at = 0; entersBrackets && at < level.length; at++) {
      const item = level[at];
      const hasOpenBody = isLambda(item) && !isExact(setting.sign) && !isInArgument(outer);
      if (hasBody(item) || ((entersNames || hasOpenBody) && at > 0))
        levels.push([contentOf(item), inside(level, at, outer), directions]);
      else if (hasOpenBody) {
        const [frame, body] = bodiesAt(level, outer, item);
        setting.budget.spend(sizeOf(body) * COST.itemHandled);
        levels.push([body, frame, directions]);
      } else if (item.size > 1) {
        spelling ??= all.filter(({ rule }) => rule.spells).map(exactly);
        for (const [argument, frame] of spelling.length > 0 ? argumentsAt(level, at, outer) : [])
          levels.push([argument, frame, directionsIn(calculusOf(argument), spelling)]);
      }
    }
    setting.budget.spend(COST.bracketEntered);
  }
  return false;
}

/** The leftmost, outermost rewrite of a term. */
export function firstRewrite(
  directions: readonly Direction[],
  term: Term,
  setting: Setting,
): Rewrite | undefined {
  let first: Rewrite | undefined;
  eachRewrite(directions, term, setting, (rewrite) => Boolean((first = rewrite)));
  return first;
}

/** The rules, with those of these two heads in the place of `beta` and its like. */
const rulesAt = (rules: readonly Rule[], ...heads: Item[]): Rule[] => [
  ...new Set(rules.flatMap((rule) => heads.flatMap((head) => rule.at(head) ?? []))),
];

const isForLambdas = (rule: Rule): boolean => rule.options.forLambda !== undefined;

/** One rewrite that turns `from` into `to`. Both sides of the rule are matched, so either may have variables of its own. */
export function singleRewrite(
  rules: readonly Rule[],
  from: Term,
  to: Term,
  setting: Setting,
): Rewrite | undefined {
  const levels = differences(from, to, setting.sign ?? "=");
  for (let depth = levels.length - 1; depth >= 0; depth--) {
    const { frame, left, right } = levels[depth];
    const isArgument = isInArgument(frame);
    const here = rules.some(isForLambdas) ? rulesAt(rules, left[0], right[0]) : rules;
    for (let i = 0; i < here.length; i++) {
      const rule = here[i];
      if (rule.stated.calculus !== calculusOf(left)) continue;
      const { forward, backward } = (isArgument ? rule.exact : rule).prepared;
      const found =
        bridge(forward, backward, levels[depth], from, to, setting) ??
        bridge(backward, forward, levels[depth], from, to, setting);
      if (found) return found;
    }
  }
  return undefined;
}

function bridge(
  direction: Direction,
  opposite: Direction,
  difference: Difference,
  from: Term,
  to: Term,
  setting: Setting,
): Rewrite | undefined {
  const { frame, left, right, prefix, suffix } = difference;
  const { rule } = direction;
  // The side with the more definite shape is matched first.
  const leads =
    direction.isRigid === opposite.isRigid
      ? direction.anchor >= opposite.anchor
      : direction.isRigid;
  const first = leads ? direction : opposite;
  const second = leads ? opposite : direction;
  const subject = leads ? left : right;
  const other = leads ? right : left;
  const earliest = first.isRigid ? Math.max(0, subject.length - suffix - first.from.length) : 0;
  let matcher: Matcher | undefined;
  let found: Rewrite | undefined;
  for (
    let start = rule.stated.calculus === "stack" ? prefix : 0;
    start >= earliest && !found;
    start--
  ) {
    if (misses(first, subject, start) || misses(second, other, start)) continue;
    const both = (matcher ??= matcherFor(rule, frame, setting));
    both.match(first.from, subject, start, ANYWHERE, (end) => {
      const tail = subject.length - end;
      if (tail > suffix || other.length - tail < start) return false;
      return both.match(second.from, other, start, other.length - tail, () => {
        found = accept(
          direction,
          both.bindings,
          stretch(left, start, left.length - tail, frame),
          from,
          to,
          setting,
        );
        return found !== undefined;
      });
    });
  }
  return found;
}
