// Most steps are one use of an instruction or a base combinator, outside all brackets.
// Its inputs stand right beside it, so they can be read off the line with no search.

import {
  inApplication,
  inProgram,
  instantiate,
  symmetry,
  type Theorem,
} from "../kernel/theorem.ts";
import { LimitError } from "../terms/limits.ts";
import { programOf } from "../terms/rules.ts";
import { argumentTerm, isValue, sameTerm, type Term } from "../terms/term.ts";
import { sharedPrefix } from "./frame.ts";
import { normalized } from "./normal.ts";

/** The use of `rule` on the items of `from` that begin at `start`, if it gives `to`. */
function usedAt(rule: Theorem, from: Term, start: number, to: Term): Theorem | undefined {
  const { left } = rule;
  if (start < 0 || start + left.length > from.length) return undefined;
  const bindings = new Map<string, Term>();
  for (let i = 0; i < left.length; i++) {
    const input = left[i];
    const item = from[start + i];
    if (input.kind === "primitive") continue;
    if (input.kind !== "variable" && !isValue(item)) return undefined;
    if (input.kind === "quote") bindings.set(input.body[0].name, programOf(item));
    else bindings.set(input.name, argumentTerm(item));
  }
  const inLine = rule.calculus === "stack" ? inProgram : inApplication;
  const theorem = normalized(
    inLine(from.slice(0, start), instantiate(rule, bindings), from.slice(start + left.length)),
  );
  return sameTerm(theorem.left, from) && sameTerm(theorem.right, to) ? theorem : undefined;
}

/** A combinator must be the head, and an instruction within its arity of the first item that `differs`. */
function forward(rule: Theorem, from: Term, differs: number, to: Term): Theorem | undefined {
  const { left } = rule;
  if (rule.calculus === "combinators")
    return from[0] === left[0] ? usedAt(rule, from, 0, to) : undefined;
  const arity = left.length - 1;
  for (let at = differs; at <= differs + arity && at < from.length; at++) {
    const theorem = from[at] === left[arity] && usedAt(rule, from, at - arity, to);
    if (theorem) return theorem;
  }
  return undefined;
}

/** `from = to`, both in normal form, by a primitive's `rule` in either direction. Where this gives nothing, a search may still. */
export function byPrimitive(rule: Theorem, from: Term, to: Term): Theorem | undefined {
  const differs = sharedPrefix(from, to);
  try {
    const theorem = forward(rule, from, differs, to);
    if (theorem) return theorem;
    const undone = forward(rule, to, differs, from);
    return undone && symmetry(undone);
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
