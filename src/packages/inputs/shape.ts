// What all of a package's inputs have in common: their layout, the range of each field, and the facts that they keep.

import { setImmediate as yieldToOthers } from "node:timers/promises";
import { MIB } from "../../input/limits.js";
import { Random } from "../../random.js";
import { withinSeconds } from "../../tutor/runners/wasm/time-limit.js";
import { candidateFacts, type Fact, type Fields, fieldsOf, sumOf } from "./facts.js";
import type { Instance, Layout } from "./layout.js";
import { counterOf, isInteger, learnLayout, parseRows, rowsOf } from "./layout.js";

/** A case takes some thirty times its size while it is studied. Larger ones, and any past the total, are left out. */
export const LARGEST_STUDIED = 4 * MIB;
const STUDIED_BYTES = 12 * MIB;
const LAYOUT_SAMPLE = { cases: 12, bytes: 50_000, retries: 3 };
const MOST_FIELDS = 40;
const MOST_EXAMPLES = 40;
/** A length is taken to go down to this, even where every case is longer. */
const SHORT_ENOUGH = 5;

/** For a word, `least` and `most` are of its length. */
export interface Range {
  kind: "integer" | "decimal" | "word";
  least: number;
  most: number;
  mostSum: number;
  /** The first few, if there are more. */
  examples: Set<string>;
  letters: Set<string>;
  seen: number;
}

export interface Shape {
  layout: Layout;
  /** By field. `3.rows` has how many rows part 3 has, `3.width` how long they are, and `T` how many instances there are. */
  ranges: Map<string, Range>;
  facts: Fact[];
  /** The fields that give a length. */
  sizes: string[];
}

/** A field with few values, each seen several times, has no others. */
export const isChoice = ({ examples, seen, kind }: Range) =>
  examples.size <= (kind === "word" ? 12 : 4) && seen >= 3 * examples.size;

/** Letters drawn or cut at random would not make a date, a time or a formula. */
export const hasPattern = ({ letters }: Range) =>
  letters.size > 8 &&
  [...letters].some((letter) => /[^\p{L}]/u.test(letter)) &&
  [...letters].some((letter) => /\D/.test(letter));

/** What the values of a field look like. Each overrides those before it, whichever case they come from. */
const LOOKS = ["0 and 1", "grid row", "integer", "decimal", "word"] as const;
type Look = (typeof LOOKS)[number];

/** A long run of 0 and 1 is a row of a grid, unless the field also has other digits. */
function kindOf(look: Look): Range["kind"] {
  if (look === "grid row") return "word";
  return look === "0 and 1" ? "integer" : look;
}

function lookOf(words: string[]): Look {
  if (words.every((word) => /^(0|1[01]{0,19})$/.test(word)))
    return words.some((word) => word.length >= 5 && !/^10+$/.test(word)) ? "grid row" : "0 and 1";
  if (words.every(isInteger)) return "integer";
  return words.every((word) => isInteger(word) || /^-?\d+\.\d+$/.test(word)) &&
    words.some((word) => word.includes("."))
    ? "decimal"
    : "word";
}

/** With the lengths that the layout does not give. */
function wordsOf({ parts, isRepeated }: Layout, fields: Fields, instances: number): [string, string[]][] {
  const lengths = parts.flatMap(({ rows, width }, index): [string, string[]][] => {
    const block = fields.instance[index] ?? [];
    const [height, widths] = [[String(block.length)], block.map((row) => String(row.length))];
    return [
      [`${index}.rows`, rows === "rest" ? height : []],
      [`${index}.width`, width === "any" ? widths : []],
    ];
  });
  return [...fields.words, ...lengths, ["T", isRepeated ? [String(instances)] : []]];
}

function widen(range: Range, words: string[]): void {
  const values = words.map((word) => (range.kind === "word" ? word.length : Number(word)));
  for (const [at, word] of words.entries()) {
    const value = values[at] ?? 0;
    range.least = Math.min(range.least, value);
    range.most = Math.max(range.most, value);
    // A copy: a slice would hold on to its whole case.
    if (range.examples.size < MOST_EXAMPLES) range.examples.add(structuredClone(word.slice(0, 500)));
    if (range.kind === "word" && range.letters.size < 128)
      for (const letter of word) range.letters.add(letter);
  }
  range.mostSum = Math.max(range.mostSum, sumOf(values));
  range.seen += words.length;
}

function fitsRange(range: Range | undefined, words: string[]): boolean {
  if (!range) return words.length === 0;
  const values = words.map((word) => (range.kind === "word" ? word.length : Number(word)));
  const isKnown = (word: string) => !isChoice(range) || range.kind === "word" || range.examples.has(word);
  const isBoundedSum = range.least < 0 || sumOf(values) <= Math.max(range.mostSum, 100);
  const isInRange = values.every((value) => value >= range.least && value <= range.most);
  return isInRange && words.every(isKnown) && isBoundedSum;
}

/** Whether the input keeps all that the package's own do. */
export function keepsShape({ layout, ranges, facts }: Shape, instances: Instance[]): boolean {
  return instances.every((instance) => {
    const fields = fieldsOf(layout, instance);
    const isInRange = wordsOf(layout, fields, instances.length).every(([field, words]) =>
      fitsRange(ranges.get(field), words),
    );
    return isInRange && facts.every(({ holds }) => holds(fields));
  });
}

/** Calls `visit` on each instance of each input. Returns the first input that does not fit the layout. */
async function visitAll(
  layout: Layout,
  inputs: string[],
  visit: (fields: Fields, instances: number) => void,
) {
  for (const input of inputs) {
    const instances = parseRows(layout, rowsOf(input));
    if (!instances) return input;
    for (const instance of instances) visit(fieldsOf(layout, instance), instances.length);
    await yieldToOthers();
  }
  return undefined;
}

function noteLooks(looks: Map<string, Look>, all: [string, string[]][]): void {
  for (const [field, words] of all.filter(([, words]) => words.length > 0)) {
    const look = lookOf(words);
    if (LOOKS.indexOf(look) >= LOOKS.indexOf(looks.get(field) ?? look)) looks.set(field, look);
  }
}

/** The smallest first, and then the largest, which show the upper bounds. */
function studied(inputs: string[]): string[] {
  const usable = inputs.filter((input) => input.trim() && input.length <= LARGEST_STUDIED);
  const small = usable.filter((input) => input.length <= LAYOUT_SAMPLE.bytes);
  const large = usable.slice(small.length);
  let left = STUDIED_BYTES;
  const spread = new Random(1).shuffled(large).filter((input) => {
    left -= input.length;
    return left >= 0;
  });
  return [...small, ...spread.sort((a, b) => a.length - b.length)];
}

async function fittingLayout(inputs: string[]) {
  const small = inputs.filter((input, index) => index < 2 || input.length <= LAYOUT_SAMPLE.bytes);
  const sample = small.filter((_, index) => index % Math.ceil(small.length / LAYOUT_SAMPLE.cases) === 0);
  for (let tries = 0; tries <= LAYOUT_SAMPLE.retries; tries++) {
    const layout = withinSeconds(3, () => learnLayout(sample))?.result;
    if (!layout) return undefined;
    const looks = new Map<string, Look>();
    const misfit = await visitAll(layout, inputs, (...read) => noteLooks(looks, wordsOf(layout, ...read)));
    const kinds = new Map([...looks].map(([field, look]) => [field, kindOf(look)] as const));
    if (misfit === undefined) return kinds.size <= MOST_FIELDS ? { layout, kinds } : undefined;
    sample.push(misfit);
  }
  return undefined;
}

/** `inputs` come smallest first. Undefined if no layout fits them all. */
export async function learnShape(allInputs: string[]): Promise<Shape | undefined> {
  const inputs = studied(allInputs);
  const { layout, kinds } = (inputs.length > 0 && (await fittingLayout(inputs))) || {};
  if (!layout || !kinds) return undefined;
  const empty = { least: Infinity, most: -Infinity, mostSum: 0, seen: 0 };
  const ranges = new Map(
    [...kinds].map(([field, kind]): [string, Range] => [
      field,
      { ...empty, kind, examples: new Set(), letters: new Set() },
    ]),
  );
  const ownFields = [...kinds].filter(([field]) => !/^T|rows|width/.test(field));
  let facts: Fact[] | undefined;
  await visitAll(layout, inputs, (fields, instances) => {
    for (const [field, words] of wordsOf(layout, fields, instances)) {
      const range = ranges.get(field);
      if (range) widen(range, words);
    }
    // A letter that every case has is among those of the first.
    const lettersOf = (field: string) => [...(ranges.get(field)?.letters ?? [])];
    facts ??= candidateFacts(
      layout,
      new Map(ownFields.map(([field, kind]) => [field, kind === "word" ? lettersOf(field) : "number"])),
    );
    facts = facts.filter(({ holds }) => holds(fields));
  });
  const counters = layout.parts.flatMap(({ rows, width }) => [counterOf(rows)?.of, counterOf(width)?.of]);
  const lengths = (facts ?? []).map(({ name, other }) => (name === "length" ? other : undefined));
  const sizes = [...new Set([...counters, ...lengths].filter((field) => field !== undefined))];
  for (const [field, range] of ranges) {
    const isLength = sizes.includes(field) || /^T|rows|width/.test(field) || range.kind === "word";
    if (isLength && range.least > SHORT_ENOUGH && (range.most > 100 || field === "T"))
      range.least = SHORT_ENOUGH;
    if (isLength && range.kind !== "word" && range.least < range.most) range.seen = 0;
  }
  return { layout, ranges, facts: facts ?? [], sizes };
}
