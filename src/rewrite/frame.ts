// A place in a term, and the places where two terms differ.

import { guardBefore } from "../kernel/guards.ts";
import { inApplication, inArgument, inBrackets, inProgram } from "../kernel/theorem.ts";
import type { Theorem } from "../kernel/theorem.ts";
import { lambda, NoAbstraction } from "../resolve/lambdas.ts";
import { bodyWith, hasLambda, isLambda, openingVariable } from "../terms/binders.ts";
import type { LambdaUse } from "../terms/binders.ts";
import { Index } from "../terms/index-sum.ts";
import { programOf } from "../terms/rules.ts";
import {
  argument,
  argumentTerm,
  isValue,
  power,
  quote,
  sameArgument,
  sameItem,
  sizeOf,
  useOf,
} from "../terms/term.ts";
import type { Item, Sign, Term, Variable, WordUse } from "../terms/term.ts";
import { underBinder } from "./beta.ts";
import { isExact } from "./normal.ts";

/**
 * A hole: items `start` to `end` of `sequence`, which itself fills the hole of
 * `outer`. What fills it goes in flat; or as a quotation, a combinator's argument or
 * the base of a power; for a number, as that argument of a translation; or, for a
 * variable, as the body of a lambda that binds it.
 */
export interface Frame {
  readonly sequence: Term;
  readonly start: number;
  readonly end: number;
  readonly wrap: "flat" | "quote" | "argument" | Index | number | Variable;
  readonly outer: Frame | undefined;
}

export const stretch = (sequence: Term, start: number, end: number, outer?: Frame): Frame => ({
  sequence,
  start,
  end,
  wrap: "flat",
  outer,
});

/** The inside of item `at`: a value, a power or a combinator argument. */
export function inside(sequence: Term, at: number, outer?: Frame): Frame {
  const item = sequence[at];
  const bracket = item.calculus === "stack" ? "quote" : "argument";
  const wrap = item.kind === "power" ? item.index : bracket;
  return { sequence, start: at, end: at + 1, wrap, outer };
}

/** The terms that item `at` has as a translation's arguments, each with its frame. */
export function argumentsAt(sequence: Term, at: number, outer?: Frame): [Term, Frame][] {
  const item = sequence[at];
  if (item.kind !== "word") return [];
  return item.args.flatMap((each, wrap): [Term, Frame][] =>
    each instanceof Index ? [] : [[each, { sequence, start: at, end: at + 1, wrap, outer }]],
  );
}

const isBinder = (wrap: Frame["wrap"]): wrap is Variable =>
  typeof wrap === "object" && "kind" in wrap;

/** The frame of the body of the lambda that starts `sequence`, then the body of each of `lambdas` in it. */
export function bodiesAt(
  sequence: Term,
  outer: Frame | undefined,
  ...lambdas: LambdaUse[]
): [Frame, ...Term[]] {
  const wrap = openingVariable(...lambdas);
  const frame = { sequence, start: 0, end: 1, wrap, outer };
  return [frame, ...lambdas.map((each) => bodyWith(each, [wrap]))];
}

/** The items in the skeletons of the lambdas around a hole. */
export function sizeOfLambdas(frame: Frame | undefined): number {
  let size = 0;
  for (let each = frame; each; each = each.outer) {
    const [head] = each.sequence;
    if (isBinder(each.wrap) && isLambda(head)) size += sizeOf(head.word.skeleton);
  }
  return size;
}

/** Whether a hole lies in the argument of a translation, where only spelling counts. */
export function isInArgument(frame: Frame | undefined): boolean {
  for (let each = frame; each; each = each.outer) if (typeof each.wrap === "number") return true;
  return false;
}

function useAround({ sequence, start }: Frame, position: number, content: Term): WordUse {
  const { word, args } = sequence[start] as WordUse;
  return useOf(word, args.with(position, content));
}

export function contentOf(item: Item): Term {
  if (item.kind === "power") return item.body;
  return item.calculus === "stack" ? programOf(item) : argumentTerm(item);
}

/** A frame and those around it, innermost first. */
export function framesOf(frame: Frame | undefined): Frame[] {
  const frames: Frame[] = [];
  for (let each = frame; each; each = each.outer) frames.push(each);
  return frames;
}

/** The same place, once its whole term has been put into `context`. */
export const within = (frame: Frame, context: Frame): Frame =>
  framesOf(frame).reduceRight((outer, each) => ({ ...each, outer }), context);

export function plug(frame: Frame, content: Term): Term {
  let term = content;
  for (let each: Frame | undefined = frame; each; each = each.outer) {
    const { sequence, start, end, wrap } = each;
    if (wrap === "quote") term = [quote(term)];
    else if (wrap === "argument") term = [argument(term)];
    else if (typeof wrap === "number") term = [useAround(each, wrap, term)];
    else if (isBinder(wrap)) term = [lambda(wrap.name, term)];
    else if (wrap !== "flat") term = [power(term, wrap)];
    if (end - start < sequence.length)
      term = sequence.slice(0, start).concat(term, sequence.slice(end));
  }
  return term;
}

/** `plug`, or nothing if it would put a bound variable into the argument of a translation. */
export function plugged(frame: Frame, content: Term): Term | undefined {
  try {
    return plug(frame, content);
  } catch (error) {
    if (error instanceof NoAbstraction) return undefined;
    throw error;
  }
}

/** `plug`, for both sides of a theorem. */
export function plugTheorem(frame: Frame, inner: Theorem): Theorem {
  let theorem = inner;
  for (let each: Frame | undefined = frame; each; each = each.outer) {
    const { sequence, start, end, wrap } = each;
    if (wrap === "quote" || wrap instanceof Index)
      theorem = inBrackets(theorem, wrap === "quote" ? undefined : wrap);
    if (typeof wrap === "number")
      theorem = inArgument(useAround(each, wrap, theorem.left), wrap, theorem);
    if (isBinder(wrap)) theorem = underBinder(wrap, theorem);
    if (end - start === sequence.length) continue;
    theorem = (theorem.calculus === "stack" ? inProgram : inApplication)(
      sequence.slice(0, start),
      theorem,
      sequence.slice(end),
    );
  }
  return theorem;
}

/** The guard that the whole term needs for `guard` to be met in the hole; infinite if none will do. */
export function guardOutside(frame: Frame, guard: number): number {
  let needed = guard;
  for (let each: Frame | undefined = frame; each && needed > 0; each = each.outer) {
    needed =
      each.wrap === "flat" ? guardBefore(each.sequence.slice(0, each.start), needed) : Infinity;
  }
  return needed;
}

/** Two sequences that fill the same frame, and how far they agree from each end. The two counts may overlap. */
export interface Difference {
  readonly frame: Frame | undefined;
  readonly left: Term;
  readonly right: Term;
  readonly prefix: number;
  readonly suffix: number;
}

/** How many items two sequences have in common at their start. */
export function sharedPrefix(left: Term, right: Term): number {
  const shorter = Math.min(left.length, right.length);
  let prefix = 0;
  while (prefix < shorter && sameItem(left[prefix], right[prefix])) prefix++;
  return prefix;
}

function differenceOf(left: Term, right: Term, frame?: Frame): Difference {
  const shorter = Math.min(left.length, right.length);
  let suffix = 0;
  while (
    suffix < shorter &&
    sameItem(left[left.length - 1 - suffix], right[right.length - 1 - suffix])
  )
    suffix++;
  return { frame, left, right, prefix: sharedPrefix(left, right), suffix };
}

/** Whether two items at position `at` have insides that can be compared. */
export function areAlike(a: Item, b: Item, at: number): boolean {
  if (a.calculus === "combinators") return at > 0;
  return a.kind === "power"
    ? b.kind === "power" && a.index.text === b.index.text
    : isValue(a) && isValue(b);
}

/** The difference inside the one item in which two sequences differ, if it can be opened. */
function innerDifference(
  { frame, left, right, prefix }: Difference,
  sign?: Sign,
): Difference | undefined {
  const [a, b] = [left[prefix], right[prefix]];
  const isNamed = isValue(a) && (a.kind !== "quote" || b.kind !== "quote");
  // `f` is `[f call]`, whose `f` is `[f call]` again: a name is opened once.
  const isReopened =
    frame?.wrap === "quote" && a.kind !== "quote" && a === frame.sequence[frame.start];
  const staysShut = isReopened || (isNamed && (isExact(sign) || isInArgument(frame)));
  if (areAlike(a, b, prefix) && !staysShut)
    return differenceOf(contentOf(a), contentOf(b), inside(left, prefix, frame));
  if (sign && !isExact(sign) && !isInArgument(frame) && isLambda(a) && isLambda(b)) {
    const [body, before, after] = bodiesAt(left, frame, a, b);
    return differenceOf(before, after, body);
  }
  if (!sign || a.kind !== "word" || b.kind !== "word" || a.word !== b.word) return undefined;
  const [at, another] = [...a.args.keys()].filter(
    (each) => !sameArgument(a.args[each], b.args[each]),
  );
  const [before, after] = [a.args[at], b.args[at]];
  if (another || !before || before instanceof Index || after instanceof Index) return undefined;
  return differenceOf(before, after, { ...inside(left, prefix, frame), wrap: at });
}

/**
 * The difference of two terms, then the difference inside, for as long as only one item
 * differs. With the `sign` of a step, it goes on into lambdas and the arguments of translations.
 */
export function differences(from: Term, to: Term, sign?: Sign): Difference[] {
  const all = [differenceOf(from, to)];
  for (;;) {
    const last = all[all.length - 1];
    const { left, right, prefix, suffix } = last;
    const isOneItem = left.length === right.length && prefix + suffix === left.length - 1;
    const inner = isOneItem ? innerDifference(last, sign) : undefined;
    if (!inner) return all;
    all.push(inner);
  }
}

/** `differences`, as a reader looks for them: inside lambdas too. */
export const differencesShown = (from: Term, to: Term): Difference[] =>
  differences(from, to, from[0]?.calculus === "combinators" && hasLambda(from) ? "=" : undefined);

/** The items of each side that remain when the common ends are taken off. */
export function coreOf({ left, right, prefix, suffix }: Difference): {
  start: number;
  leftEnd: number;
  rightEnd: number;
} {
  const kept = Math.min(suffix, Math.min(left.length, right.length) - prefix);
  return { start: prefix, leftEnd: left.length - kept, rightEnd: right.length - kept };
}

/** How many items two terms do not share. */
export function distance(from: Term, to: Term): number {
  const all = differencesShown(from, to);
  const last = all[all.length - 1];
  const { start, leftEnd, rightEnd } = coreOf(last);
  return sizeOf(last.left.slice(start, leftEnd)) + sizeOf(last.right.slice(start, rightEnd));
}
