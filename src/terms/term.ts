// Terms, which every other folder works on. They are never changed, and know their size and hash.
//
// item   one piece of a term: an instruction, a combinator, a variable, a word, a bracket or a power
// word   a defined name; a *family* takes an index, and a translation or a relation takes arguments
// value  an item that a program pushes: a quotation, or a variable or word that stands for one

import { Index } from "./index-sum.ts";
import { LimitError, LIMITS } from "./limits.ts";

export type Calculus = "stack" | "combinators";

/**
 * A term of either calculus is a sequence of items. A stack program is read
 * left to right. A combinator term is its head and then its arguments, so
 * `B (K x) y` is `B`, the group `K x`, and `y`; it is never empty.
 */
export type Term = readonly Item[];
export type Item = Primitive | Variable | WordUse | Bracket | Power;

/** What a translation or a relation takes. */
export type Argument = Term | Index;
export type ArgumentSort = Calculus | "index";

/**
 * What a claim says of its sides, strongest first: they are the same once words,
 * powers and translations are spelled out; the left reduces to the right; they
 * are equal. A claim that a relation `holds` has that use as its left side.
 */
export type Sign = "spelled" | "-->" | "=" | "holds";

/** A claim about two terms. An equality of programs speaks of stacks of at least `guard` values. */
export interface Equation {
  readonly calculus: Calculus;
  /** Absent for `=`. */
  readonly sign?: Sign;
  readonly guard: number;
  readonly left: Term;
  readonly right: Term;
}

/** A defined name. Two words are the same only if they are the same object. */
export interface Word {
  /** For a family, the part before the index: `dip` for `dip_n`. */
  readonly name: string;
  readonly calculus: Calculus;
  readonly isFamily: boolean;
  /** It stands for a single quotation, so a value variable may take it. */
  readonly isValue: boolean;
  /** For a translation or a relation, the sort of each argument. */
  readonly sorts?: readonly ArgumentSort[];
  readonly isRelation?: boolean;
  /** For the macro behind a lambda, what `binders.ts` shows in its place. */
  readonly skeleton?: Term;
}

/** The names that one lambda binds: its own, and those in its skeleton. No comparison looks at them. */
export interface Shape {
  readonly binder: string;
  readonly skeleton: Term;
}

interface Measured {
  readonly calculus: Calculus;
  readonly name: string;
  /** The number of items, itself and those inside it. */
  readonly size: number;
  readonly depth: number;
  readonly hash: number;
  /** A variable of any sort occurs in it. */
  readonly open: boolean;
  /** No power and no `[f call]` occurs in it. */
  readonly plain: boolean;
}

/** An instruction or a base combinator; `rules.ts` makes each once. */
export interface Primitive extends Measured {
  readonly kind: "primitive";
}

/** `value` and `program` are the stack's variables, `variable` is the combinators'. */
export interface Variable extends Measured {
  readonly kind: "value" | "program" | "variable";
}

export interface WordUse extends Measured {
  readonly kind: "word";
  readonly word: Word;
  readonly index: Index | undefined;
  /** Empty unless the word is a translation or a relation. */
  readonly args: readonly Argument[];
  readonly shape?: Shape;
}

/** A quotation, or a combinator argument in parentheses. */
export interface Bracket extends Measured {
  readonly kind: "quote" | "group";
  readonly body: Term;
}

export interface Power extends Measured {
  readonly kind: "power";
  readonly body: Term;
  readonly index: Index;
}

export const EMPTY: Term = [];
const NO_ARGUMENTS: readonly Argument[] = [];

const mix = (hash: number, next: number): number =>
  (Math.imul(hash ^ (hash >>> 13), 0x2c1b3c6d) + next) & 0x3fffffff;

function hashOfText(seed: number, text: string): number {
  let hash = seed;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

// Every item gets every field, so that the engine sees one shape.
function make<T extends Item>(
  kind: T["kind"],
  calculus: Calculus,
  name: string,
  body: Term,
  index?: Index,
  word?: Word,
  args = NO_ARGUMENTS,
): T {
  let size = 1;
  let depth = 0;
  let hash = hashOfText(kind.length, index ? name + index.text : name);
  let open =
    kind === "value" || kind === "program" || kind === "variable" || index?.isConstant === false;
  let plain = kind !== "power" && !(kind === "quote" && isCallOfValue(body));
  for (let i = 0; i < body.length; i++) {
    const item = body[i];
    if (item.calculus !== calculus) throw new Error("a term mixes the two calculi");
    size += item.size;
    depth = Math.max(depth, item.depth + 1);
    hash = mix(hash, item.hash);
    open ||= item.open;
    plain &&= item.plain;
  }
  for (let i = 0; i < args.length; i++) {
    const each = args[i];
    if (each instanceof Index) {
      hash = hashOfText(hash, each.text);
      open ||= !each.isConstant;
      continue;
    }
    hash = mix(hash, hashOf(each));
    for (const item of each) {
      size += item.size;
      depth = Math.max(depth, item.depth + 1);
      open ||= item.open;
      plain &&= item.plain;
    }
  }
  requireSize(size, depth);
  const item: Measured & Record<"kind" | "body" | "index" | "word" | "args", unknown> = {
    kind,
    calculus,
    name,
    body,
    index,
    word,
    args,
    size,
    depth,
    // Mixed once more, or the last item would only be added, and `f (g (h x))` would collide with `g (f (h x))`.
    hash: mix(hash, depth),
    open,
    plain,
  };
  return item as T;
}

export function requireSize(size: number, depth = 0): void {
  if (size > LIMITS.termSize) throw new LimitError("termSize", "a term has too many items");
  if (depth > LIMITS.nesting) throw new LimitError("nesting", "a term is nested too deeply");
}

export const primitive = (calculus: Calculus, name: string): Primitive =>
  make("primitive", calculus, name, EMPTY);
export const valueVariable = (name: string): Variable => make("value", "stack", name, EMPTY);
export const programVariable = (name: string): Variable => make("program", "stack", name, EMPTY);
export const termVariable = (name: string): Variable =>
  make("variable", "combinators", name, EMPTY);
export const quote = (body: Term): Bracket => make("quote", "stack", "", body);
export const power = (body: Term, exponent: Index): Power =>
  make("power", "stack", "", body, exponent);

export function wordUse(word: Word, index?: Index): WordUse {
  if (word.isFamily !== (index !== undefined))
    throw new Error("a family, and only a family, takes an index");
  if (word.sorts) throw new Error("a translation or a relation takes arguments");
  return make("word", word.calculus, word.name, EMPTY, index, word);
}

export function isOfSort(sort: ArgumentSort, term: Argument): boolean {
  if (term instanceof Index || sort === "index") return term instanceof Index && sort === "index";
  for (let i = 0; i < term.length; i++) if (term[i].calculus !== sort) return false;
  return sort === "stack" || term.length > 0;
}

/** A translation or a relation with its arguments. */
export function useOf(word: Word, args: readonly Argument[]): WordUse {
  const { sorts = [], isFamily } = word;
  const fit = sorts.length === args.length && sorts.every((sort, at) => isOfSort(sort, args[at]));
  if (!fit || isFamily || args.length === 0)
    throw new Error("a translation or a relation takes one argument for each of its sorts");
  return make("word", word.calculus, word.name, EMPTY, undefined, word, [...args]);
}

/** The claim that a use of a relation holds. */
export const factOf = (use: WordUse): Equation => ({
  calculus: use.calculus,
  sign: "holds",
  guard: 0,
  left: [use],
  right: EMPTY,
});

/** The inverse of `factOf`; nothing for a claim of another kind. */
export function relationIn({ sign, left }: Equation): WordUse | undefined {
  const [use] = left;
  return sign === "holds" && use?.kind === "word" && use.word.isRelation ? use : undefined;
}

/** A combinator term as one argument: itself if it is a single item, else in parentheses. */
export function argument(term: Term): Item {
  if (term.length === 0) throw new Error("a combinator term is never empty");
  return term.length === 1 ? term[0] : make<Bracket>("group", "combinators", "", term);
}

/** The inverse of `argument`. */
export const argumentTerm = (item: Item): Term => (item.kind === "group" ? item.body : [item]);

/** The combinator term `head a b …`. */
export const apply = (head: Term, ...args: Term[]): Term => head.concat(args.map(argument));

export const isVariable = (item: Item): item is Variable =>
  item.kind === "value" || item.kind === "program" || item.kind === "variable";

export const hasBody = (item: Item): item is Bracket | Power =>
  item.kind === "quote" || item.kind === "group" || item.kind === "power";

/** The terms directly inside an item: its body, or its arguments. */
export function termsInside(item: Item): readonly Term[] {
  if (item.kind === "word") return item.args.filter((each): each is Term => Array.isArray(each));
  return hasBody(item) ? [item.body] : [];
}

export const isValue = (item: Item): boolean =>
  item.kind === "quote" || item.kind === "value" || (item.kind === "word" && item.word.isValue);

/** Whether a program is `f call` for some value `f`. */
export function isCallOfValue(term: Term): boolean {
  return (
    term.length === 2 && term[1].kind === "primitive" && term[1].name === "call" && isValue(term[0])
  );
}

export function sameItem(a: Item, b: Item): boolean {
  if (a === b) return true;
  if (a.hash !== b.hash || a.kind !== b.kind || a.name !== b.name) return false;
  if (a.kind === "word") {
    if (b.kind !== "word" || a.word !== b.word || a.index?.text !== b.index?.text) return false;
    for (let i = 0; i < a.args.length; i++) if (!sameArgument(a.args[i], b.args[i])) return false;
    return true;
  }
  if (a.kind === "power" && b.kind === "power" && a.index.text !== b.index.text) return false;
  return !hasBody(a) || (hasBody(b) && sameTerm(a.body, b.body));
}

export function sameTerm(a: Term, b: Term): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !sameItem(a[i], b[i])) return false;
  return true;
}

export function sameArgument(a: Argument, b: Argument): boolean {
  if (a instanceof Index) return b instanceof Index && a.text === b.text;
  return !(b instanceof Index) && sameTerm(a, b);
}

export function sizeOf(term: Term): number {
  let size = 0;
  for (let i = 0; i < term.length; i++) size += term[i].size;
  return size;
}

export function hashOf(term: Term): number {
  let hash = 1;
  for (let i = 0; i < term.length; i++) hash = mix(hash, term[i].hash);
  return hash;
}

export function repeat(term: Term, times: number): Term {
  requireSize(sizeOf(term) * times);
  const items: Item[] = [];
  for (let i = 0; i < times * term.length; i++) items.push(term[i % term.length]);
  return items;
}

/** The words that stand in some terms, at any depth. */
export function wordsIn(terms: readonly Term[]): Set<Word> {
  const words = new Set<Word>();
  const todo = [...terms];
  for (let term = todo.pop(); term; term = todo.pop()) {
    for (const item of term) {
      if (item.size > 1) todo.push(...termsInside(item));
      if (item.kind === "word") words.add(item.word);
    }
  }
  return words;
}
