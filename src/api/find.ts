// `tacit find`: the lemmas that mention or match a term.

import { withImports } from "../check/checker.ts";
import type { Entry, Environment } from "../check/environment.ts";
import { importOf, libraryNames } from "../check/library.ts";
import type { Module } from "../check/module.ts";
import { Reading } from "../check/reading.ts";
import { Budget } from "../rewrite/budget.ts";
import { normalForm } from "../rewrite/normal.ts";
import { bearingOn, hasShape, type Bearing } from "../search/find.ts";
import { parseEquation } from "../syntax/equation.ts";
import { withoutListed } from "../syntax/phrases.ts";
import { printEquation, printingIn } from "../syntax/print.ts";
import { trimmed } from "../syntax/segments.ts";
import { ARROWS } from "../syntax/spelling.ts";
import { TextError, type Warn } from "../syntax/text-error.ts";
import { LimitError, LIMITS } from "../terms/limits.ts";
import { sizeOf, wordsIn, type Calculus, type Equation, type Term } from "../terms/term.ts";
import { importAll, importing, type ImportOptions } from "./context.ts";
import { CALCULI, onInput, requireCalculus } from "./errors.ts";

export interface FindOptions extends ImportOptions {
  /** By default the pattern is read in both. */
  readonly calculus?: Calculus;
}

export interface FoundLemma {
  readonly name: string;
  readonly path: string;
  /** What to write after `import` to use it. */
  readonly import: string;
  readonly calculus: Calculus;
  /** The claim and its assumptions as the kernel has them, with conversions carried out. */
  readonly statement: string;
  readonly assumptions: readonly string[];
  /** `named` if only its name has the pattern in it. */
  readonly bearing: Bearing | "named";
}

const WORK_FOR_A_LEMMA = 2000;
/** Rewriting some part of a term says little, so such lemmas come last and only if there are no others. */
const ORDER = ["matches", "mentions", "named", "applies"] as const;

const SIGN = new RegExp(["=", ...ARROWS].join("|"));

/** A file that lacks a word of the pattern may read it letter by letter, and would match by chance. */
const refuse: Warn = ({ message, from, to, remedy }) => {
  if (remedy) throw new TextError(message, from, to);
};

/** The sides of a pattern, which is a term or a claim. */
function read(whole: string, calculus: Calculus, environment: Environment): Term[] {
  const { listed, text } = withoutListed(whole);
  const reading = new Reading(text, calculus, environment, { warn: refuse }).listing(listed);
  const isRelation = environment.word(text.split("(")[0].trim())?.isRelation && text.includes("(");
  if (!isRelation && !SIGN.test(text)) return [reading.term(trimmed(text, 0, text.length))];
  const { left, right } = reading.equation(parseEquation(text));
  return [left, right];
}

const claimsOf = ({ rule, assumptions = [] }: Entry): Equation[] =>
  rule ? [rule.stated, ...assumptions] : [];

/** A pattern as it reads among the names of some files. */
class Pattern {
  /** The first reason for which it could not be read, and whether any reading succeeded. */
  fault: TextError | undefined;
  isRead = false;

  constructor(
    private readonly text: string,
    private readonly calculi: readonly Calculus[],
  ) {}

  /** The sides of each reading, without those that are variables alone. */
  readings(environment: Environment): Term[][] {
    return this.calculi.flatMap((calculus) => {
      try {
        const sides = read(this.text, calculus, environment).filter(hasShape);
        if (sides.length === 0)
          throw new TextError("a pattern needs more than variables", 0, this.text.length);
        if (sides.some((side) => sizeOf(normalForm(side)) > LIMITS.pattern))
          throw new LimitError("pattern", "the pattern has too many items");
        this.isRead = true;
        return [sides];
      } catch (error) {
        if (!(error instanceof TextError)) throw error;
        this.fault ??= error;
        return [];
      }
    });
  }

  bearing(
    entry: Entry,
    readings: readonly Term[][],
    environment: Environment,
  ): FoundLemma["bearing"] | undefined {
    const claims = claimsOf(entry);
    const budget = new Budget(WORK_FOR_A_LEMMA);
    const rankOf = (side: Term): number => {
      const found = claims.map((claim) => budget.glance(1, (part) => bearingOn(side, claim, part)));
      return Math.min(...found.map((bearing) => (bearing ? ORDER.indexOf(bearing) : Infinity)));
    };
    // Both sides of a claim must bear on the lemma, and the looser one decides how well.
    const ranks = readings.map((sides) => Math.max(...sides.map(rankOf)));
    const word = environment.word(this.text.trim());
    if (word && wordsIn(claims.flatMap(({ left, right }) => [left, right])).has(word))
      ranks.push(ORDER.indexOf("mentions"));
    if (entry.name.toLowerCase().includes(this.text.trim().toLowerCase()))
      ranks.push(ORDER.indexOf("named"));
    return ORDER[Math.min(...ranks)];
  }
}

/** Searches the verified lemmas of some files. The pattern may use the names of `own`, or those of a lemma's file. */
export function findIn(
  text: string,
  modules: readonly Module[],
  own?: Environment,
  calculus?: Calculus,
): FoundLemma[] {
  const calculi = calculus ? [calculus] : CALCULI;
  const pattern = new Pattern(text, calculi);
  const ownReadings = own ? pattern.readings(own) : [];
  const found = withImports(modules).flatMap(({ environment, report: { path } }) => {
    const readings = [...ownReadings, ...pattern.readings(environment)];
    return [...environment.entries.values()].flatMap((entry): FoundLemma | [] => {
      const isCandidate =
        entry.source.path === path &&
        entry.rule !== undefined &&
        entry.status === "verified" &&
        calculi.includes(entry.calculus);
      const bearing = isCandidate && pattern.bearing(entry, readings, environment);
      if (!bearing) return [];
      const [statement, ...assumptions] = claimsOf(entry).map((claim) =>
        printingIn(environment, () => printEquation(claim)).replaceAll("#", ""),
      );
      return {
        name: entry.name,
        path,
        import: importOf(path),
        calculus: entry.calculus,
        statement,
        assumptions,
        bearing,
      };
    });
  });
  if (found.length === 0 && !pattern.isRead && pattern.fault) throw pattern.fault;
  const close = found.filter(({ bearing }) => bearing !== "applies");
  return (close.length > 0 ? close : found).sort(
    (a, b) => ORDER.indexOf(a.bearing) - ORDER.indexOf(b.bearing),
  );
}

/** The lemmas of the imports and the bundled library that mention or match a term, closest first. It throws a `TacitError` on bad input. */
export function find(
  pattern: string,
  options: FindOptions = {},
): { readonly lemmas: readonly FoundLemma[] } {
  requireCalculus(options.calculus);
  const { module, environment } = importAll(options);
  return onInput(pattern, (text) => {
    if (text.trim() === "") throw new TextError("the pattern is empty", 0, 0);
    return {
      lemmas: findIn(text, [module, importing(libraryNames())], environment, options.calculus),
    };
  });
}
