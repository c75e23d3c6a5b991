// A chain of steps, and whether it adds up to its claim.

import { reflexivity, symmetry, transitivity, type Theorem } from "../kernel/theorem.ts";
import { between, isExact, normalForm, normalized } from "../rewrite/normal.ts";
import { byPrimitive } from "../rewrite/primitive.ts";
import { extended, fixedVariables, variableOf, type Proof } from "../rewrite/proof.ts";
import { primitiveNamed } from "../rewrite/rule.ts";
import type { Script } from "../search/script.ts";
import { closeChain } from "../search/auto.ts";
import type { ChainSyntax, StepSyntax } from "../syntax/declarations.ts";
import type { Span } from "../syntax/text-error.ts";
import { hasLambda } from "../terms/binders.ts";
import { variablesOf } from "../terms/substitution.ts";
import { sameTerm, type Equation, type Term } from "../terms/term.ts";
import { Context } from "./context.ts";
import type { Proving } from "./environment.ts";
import {
  reportChainForRelation,
  reportEqualsSign,
  reportMissedEnd,
  reportNotStuck,
  reportTurnedRound,
} from "./explain/chain.ts";
import { hintFix, stepSubject } from "./explain/step.ts";
import { Hints } from "./hints.ts";
import { warnOfMargin } from "./margin.ts";
import { nameFault } from "./reading.ts";
import { ChainRecord } from "./record/chain.ts";
import type { Chain } from "./report.ts";
import { justify, pathOf, type Justified } from "./step.ts";

export interface Proved {
  readonly theorem?: Theorem;
  /** The record of each chain, where there is one. */
  readonly chains: readonly (Chain | undefined)[];
}

/** A line as it was read, and in the normal form of its claim. */
interface Line {
  readonly span: Span;
  readonly term: Term;
  readonly normal: Term;
}

const readLine = (context: Context, span: Span, { sign }: Equation): Line | undefined =>
  context.guarded(span, () => {
    const term = context.read.term(span, { bars: true });
    return { span, term, normal: normalForm(term, sign) };
  });

export function freshOf(
  context: Context,
  proving: Proving,
  claim: Equation,
  syntax: ChainSyntax,
): Term {
  if (syntax.fresh.length === 0) return [];
  if (isExact(claim.sign)) {
    const claimed = claim.sign === "holds" ? "a relation" : "a reduction";
    const message = `\`with\` proves only an equality: ${claimed} speaks of terms as they are spelled`;
    throw nameFault({ from: syntax.fresh[0].from, to: syntax.header.to }, message);
  }
  context.read.requireFresh(syntax.fresh, "a fresh variable", {
    "occurs in the claim": variablesOf(claim.left, claim.right),
    "is fixed by an assumption": fixedVariables(proving.surroundings.assumed),
  });
  return syntax.fresh.map((name) => variableOf(claim.calculus, name.text));
}

/** The edits that put what the prover found in the place of a step's hints. */
function writeOut(context: Context, script: Script, syntax: StepSyntax, proof: Proof): void {
  const steps = script.steps(proof.claim, pathOf(proof));
  const hints = steps.pop()?.hints ?? "power";
  const sign = script.signOf(proof.claim);
  const text = steps.map((step) => `${sign} ${step.term} by ${step.hints}\n`).join("");
  context.edits.push(
    { from: syntax.at, to: syntax.at, text },
    { ...syntax.hintSpan, text: syntax.hints.length > 0 ? hints : ` by ${hints}` },
  );
}

/** A step as a theorem between the normal forms of its lines. `claim` has the guard that the chain may assume. */
function checkStep(
  context: Context,
  { surroundings, script }: Proving,
  claim: Equation,
  syntax: StepSyntax,
  hints: Hints,
  before: Line,
  after: Line,
): Justified | undefined {
  const { sign } = syntax;
  if (claim.sign && !sign) return reportEqualsSign(context, surroundings, syntax);
  // Read as part of a reduction, a line is refused where it has a lambda.
  if (sign && hasLambda(before.term, after.term))
    for (const { span } of [after, before])
      context.read.term(span, { bars: true, isSpelled: true });
  // An equality may be proved by a reduction, which tells `f` from `[f call]`.
  const isStronger = sign !== claim.sign;
  const left = isStronger ? normalForm(before.term, sign) : before.normal;
  const right = isStronger ? normalForm(after.term, sign) : after.normal;
  const step = { calculus: claim.calculus, sign, guard: sign ? 0 : claim.guard, left, right };
  const justified = justify(context, {
    step,
    by: syntax,
    hints,
    surroundings,
    subject: () => stepSubject(context, before.span, after.span),
    rehint: (text) => hintFix(context, syntax, text),
    writeOut: script && ((proof) => writeOut(context, script, syntax, proof)),
  });
  return justified && isStronger
    ? { ...justified, theorem: normalized(justified.theorem) }
    : justified;
}

/** Finds what `checkStep` would find first, with none of its preparations. It reports nothing. */
function byOnePrimitive({ sign, hints }: StepSyntax, from: Term, to: Term): Theorem | undefined {
  const isOneName = hints.length === 1 && hints[0].premises.length === 0;
  const rule = isOneName && !sign ? primitiveNamed(hints[0].text) : undefined;
  return rule && byPrimitive(rule.stated, from, to);
}

/** Checks every step, and gives the theorem for the claim if nothing is wrong. */
export function checkChain(
  context: Context,
  proving: Proving,
  claim: Equation,
  syntax: ChainSyntax,
): Proved {
  const { setting } = context;
  if (claim.sign === "holds") {
    reportChainForRelation(context, syntax);
    return { chains: [undefined] };
  }
  const fresh = context.guarded(syntax.header, () => freshOf(context, proving, claim, syntax));
  const guarded =
    fresh?.length === 0
      ? claim
      : { ...claim, guard: Math.max(0, claim.guard - syntax.fresh.length) };
  const first = readLine(context, syntax.first, claim);
  const record = first && setting.details ? new ChainRecord(context, syntax) : undefined;
  // The short way to the kernel leaves no record and counts no work.
  const isHasty = !record && setting.maxSteps === undefined && !claim.sign;
  let theorem = first && reflexivity(claim.calculus, first.normal);
  let last = first;
  for (const each of syntax.steps) {
    if (context.isOverwhelmed) return { chains: [undefined] };
    setting.onProgress?.(setting.source.path, setting.source.lineOf(each.at));
    // Only a record asks for the standing of one step.
    const own = record ? new Context(setting, context) : context;
    warnOfMargin(own, proving, each);
    const before = last;
    const after = readLine(own, each.term, claim);
    last = after;
    const plain = isHasty && before && after && byOnePrimitive(each, before.normal, after.normal);
    if (plain) {
      theorem = theorem && transitivity(theorem, plain);
      continue;
    }
    const terms = [before?.term ?? [], after?.term ?? []];
    const hints = own.guarded(each.hintSpan, () => new Hints(own, proving, each.hints, terms));
    const justified =
      before && after && hints && !hints.isIncomplete
        ? own.guarded(each.term, () => checkStep(own, proving, guarded, each, hints, before, after))
        : undefined;
    theorem = theorem && justified && transitivity(theorem, justified.theorem);
    if (before && after)
      record?.add(each, hints?.references ?? [], own.standing(), justified?.path);
  }
  const chains = [record?.finish()];
  if (!fresh || !first || !last) return { chains };
  const end = last.normal;
  const close = (): Theorem | undefined =>
    conclude(context, proving, claim, syntax, fresh, first.normal, end, theorem);
  return { theorem: context.guarded(syntax.header, close), chains };
}

/** The chain must join the sides of the claim; those of an equality, either way round. */
function conclude(
  context: Context,
  proving: Proving,
  claim: Equation,
  syntax: ChainSyntax,
  fresh: Term,
  first: Term,
  last: Term,
  chained: Theorem | undefined,
): Theorem | undefined {
  const goal = extended(claim, fresh);
  const left = normalForm(goal.left, goal.sign);
  const right = normalForm(goal.right, goal.sign);
  const isForward = sameTerm(first, left) && sameTerm(last, right);
  if (!isForward && !(sameTerm(first, right) && sameTerm(last, left)))
    return reportMissedEnd(context, proving.surroundings, goal, syntax, first, last);
  if (!isForward && goal.sign) return reportTurnedRound(context, goal, syntax);
  if (!chained) return undefined;
  const added = between(goal.left, isForward ? chained : symmetry(chained), goal.right, goal.sign);
  return withoutFresh(context, proving, claim, syntax.header, fresh, added);
}

/** From the claim with `fresh` variables added to both sides, the claim. */
export function withoutFresh(
  context: Context,
  { surroundings }: Proving,
  claim: Equation,
  header: Span,
  fresh: Term,
  added: Theorem,
): Theorem | undefined {
  if (fresh.length === 0) return added;
  const budget = context.budget();
  const closed = closeChain(claim, fresh, added, surroundings, budget);
  const limit = budget.limit?.message;
  if ("side" in closed) return reportNotStuck(context, surroundings, claim, header, closed, limit);
  for (const name of closed.lemmas)
    for (const entry of context.environment.named(name))
      if (entry.rule && entry.status === "verified") context.use(entry);
  return closed.theorem;
}
