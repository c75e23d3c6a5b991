/** Every bound on input and work. `docs/manual/limits.md` lists the same values. */
export const LIMITS = {
  /** Characters in one proof file or expression. */
  fileSize: 20_000_000,
  /** Keywords and equals signs in one file. A step has two. */
  keywords: 400_000,
  /** Errors and notes in one file; checking stops there. */
  diagnostics: 2_000,
  /** Brackets inside brackets, in source text and in any term made from it. */
  nesting: 2_500,
  /** Translations that wait on one another's results to choose their cases. */
  unfolding: 1_000,
  /** A number written in an exponent or an index. */
  exponent: 100_000,
  /** Items in one term, those inside brackets included. */
  termSize: 1_000_000,
  /** Files in one chain of imports. */
  importDepth: 200,
  /** Steps of one run of the stack machine or of one reduction. */
  steps: 1_000_000,
  /** Rewrites tried for one proof step or one call of the prover. */
  search: 100_000,
  /** Rules used one inside another to find one relation premise. */
  premiseDepth: 250,
  /** Fresh values or arguments that the prover adds to one equation. */
  freshValues: 64,
  /** Cases of one translation, and rules of one relation or grammar. */
  cases: 1_000,
  /** Base cases of one induction on an index. */
  baseCases: 64,
  /** Failed steps in one file for which the checker looks for an explanation. */
  explainedSteps: 20,
  /** Small steps recorded for one written step, and states for one run of a witness. */
  recordedSteps: 200,
  /** Items in all the small steps recorded for one file. */
  recordedItems: 500_000,
  /** Characters in a file whose statements and steps are recorded; a longer one gets only verdicts. */
  recordedFile: 1_000_000,
  /** Rows of one trace of `run`, `reduce` or `convert`; a longer trace is cut short. */
  traceRows: 2_000,
  /** Items in all the rows of one trace. Before this size, a generated proof puts several steps on a line. */
  printedSize: 200_000,
  /** Items in a pattern for `find`, with its powers spelled out. */
  pattern: 300,
  /** Characters in one `///` block that are read as Markdown; a longer one is shown as plain text. */
  markdown: 50_000,
  /** Quotes or lists opened on one line of such a block. */
  markdownDepth: 100,
  /** Emphasis marks and brackets in one paragraph of such a block. */
  markdownMarks: 1_000,
  /** Bytes of text that a link to the playground may hold. */
  sharedText: 1_000_000,
  /** Boxes, or arrows, in one dependency graph on the site; a larger one is not drawn. */
  graphSize: 400,
} as const;

export type LimitName = keyof typeof LIMITS;

const RAISED_BY_FLAG: readonly LimitName[] = ["steps", "search"];

const withCommas = (digits: string): string =>
  digits.length > 3 ? `${withCommas(digits.slice(0, -3))},${digits.slice(-3)}` : digits;

/** Work stopped at a limit. It says nothing about whether a claim is true. */
export class LimitError extends Error {
  constructor(
    readonly limit: LimitName,
    what: string,
    value: number = LIMITS[limit],
  ) {
    const remedy = RAISED_BY_FLAG.includes(limit) ? "; --max-steps raises it" : "";
    super(`${what} (the limit is ${withCommas(String(value))}${remedy})`);
  }
}

/**
 * The limit behind an exception; any other exception is thrown on. An engine
 * with a small call stack can run out of it before the nesting limit is met.
 */
export function limitBehind(error: unknown): LimitError {
  if (error instanceof LimitError) return error;
  // No regular expression: compiling one on a nearly full call stack aborts V8.
  const text = error instanceof Error ? error.message : "";
  if (text.includes("call stack") || text.includes("too much recursion")) {
    return new LimitError("nesting", "a term is nested too deeply to work on");
  }
  throw error;
}
