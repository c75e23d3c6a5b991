// The lemmas of the bundled library that would help with an undecided claim.

import { wordsBehind } from "../../evaluate/words.ts";
import { Budget } from "../../rewrite/budget.ts";
import { normalForm } from "../../rewrite/normal.ts";
import { rulesIn, type Surroundings } from "../../rewrite/proof.ts";
import { decide } from "../../search/decide.ts";
import { BEARINGS, bearingOn } from "../../search/find.ts";
import { quoted } from "../../syntax/spelling.ts";
import { LIMITS } from "../../terms/limits.ts";
import { variablesOf } from "../../terms/substitution.ts";
import { sizeOf, type Equation } from "../../terms/term.ts";
import type { Entry, Environment } from "../environment.ts";
import { filesWithLawsOf } from "../library-names.ts";
import { importOf } from "../library.ts";
import { explanationBudget } from "./working.ts";

const MOST_NAMED = 4;
const RETRY_SHARE = 1 / 4;

function listed(entries: readonly Entry[]): string {
  return entries
    .slice(0, MOST_NAMED)
    .map(({ name, source }) => `${quoted(name)} (import ${importOf(source.path)})`)
    .join(", ");
}

/** Only lemmas with an index are looked for, as the prover needs no help with the others. `library` checks a file of it. */
export function libraryNotes(
  claim: Equation,
  surroundings: Surroundings,
  library: (file: string) => Environment | undefined,
): string[] {
  const words = wordsBehind(claim.left, claim.right).map(({ name }) => name);
  const known = surroundings.lemmas();
  const entries = filesWithLawsOf(words, claim.calculus).flatMap((file) => [
    ...(library(file)?.entries.values() ?? []),
  ]);
  const offered = [...new Set(entries)].filter(
    ({ rule, name, calculus, assumptions }) =>
      rule && calculus === claim.calculus && !assumptions?.length && !surroundings.isDeclared(name),
  );
  const laws = offered.filter(
    ({ rule }) =>
      rule && [...variablesOf(rule.stated.left, rule.stated.right).values()].includes("index"),
  );
  if (laws.length === 0) return [];

  const lemmas = [...known, ...laws.flatMap(({ rule }) => rule ?? []).reverse()];
  const budget = new Budget(LIMITS.search, LIMITS.search * RETRY_SHARE);
  const decision = budget.glance(1, (part) =>
    decide(claim, { ...surroundings, lemmas: () => lemmas }, part),
  );
  const used =
    decision?.verdict === "true" ? rulesIn(decision.proof).map((rule) => rule.stated) : [];
  const enough = laws.filter(({ rule }) => rule && used.includes(rule.stated));
  if (enough.length > 0) return [`the prover finds a proof from the library's ${listed(enough)}`];

  const sides = [claim.left, claim.right]
    .flatMap((side) => budget.glance(1, () => [normalForm(side)]) ?? [])
    .filter((side) => sizeOf(side) <= LIMITS.pattern);
  const bears = ({ rule }: Entry, wanted: string): boolean =>
    sides.some((side) => {
      const work = explanationBudget();
      return rule && work.glance(1, (part) => bearingOn(side, rule.stated, part)) === wanted;
    });
  const near = new Set(
    BEARINGS.flatMap((bearing) => laws.filter((entry) => bears(entry, bearing))),
  );
  return near.size > 0 ? [`these lemmas of the library may help: ${listed([...near])}`] : [];
}
