// The rules that an input might keep. Those that every case of a package keeps are taken for its statement's.

import { isDeepStrictEqual } from "node:util";
import type { Instance, Layout, Part, Row } from "./layout.js";
import { fieldOf, isScalars, isTagged, scalarOf } from "./layout.js";

/** An instance, by field. A value that is not a number is NaN among the `numbers`. */
export interface Fields {
  instance: Instance;
  words: Map<string, string[]>;
  numbers: Map<string, number[]>;
}

export interface Fact {
  name: string;
  field: string;
  /** The other field, or the letter, that it speaks of. */
  other?: string;
  /** It holds for every start of an input that keeps it, so it can be checked while one is drawn. */
  isLocal?: boolean;
  holds(fields: Fields): boolean;
}

export function addValue({ words, numbers }: Fields, field: string, word: string): void {
  if (!words.has(field)) words.set(field, []);
  if (!numbers.has(field)) numbers.set(field, []);
  words.get(field)?.push(word);
  numbers.get(field)?.push(Number(word));
}

export function fieldsOf({ parts }: Layout, instance: Instance): Fields {
  const fields: Fields = { instance, words: new Map(), numbers: new Map() };
  for (const [index, part] of parts.entries())
    for (const row of instance[index] ?? [])
      for (const [column, word] of row.entries()) addValue(fields, fieldOf(part, index, row, column), word);
  return fields;
}

type Test = (a: number, b: number) => boolean;

export const RELATIONS: Record<string, Test> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "!=": (a, b) => a !== b,
};

export const partOf = (field: string) => Number.parseInt(field, 10);
export const isScalarField = ({ parts }: Layout, field: string) =>
  parts.some((part, index) => index === partOf(field) && isScalars(part));
export const sumOf = (numbers: number[]) => numbers.reduce((sum, one) => sum + one, 0);
const isDistinct = (items: unknown[]) => new Set(items).size === items.length;
const isOrdered = (numbers: number[], test: Test) =>
  numbers.every((one, at) => at === 0 || test(numbers[at - 1] ?? 0, one));

/** Gives a maker of facts about one field. `read` takes from an instance what their tests look at. */
function factsAbout<Own>(field: string, read: (fields: Fields) => Own) {
  return (
    name: string,
    isLocal: boolean,
    test: (own: Own, instance: Instance) => boolean,
    other?: string,
  ): Fact => {
    const holds = (fields: Fields) => test(read(fields), fields.instance);
    return { name, field, other, isLocal, holds };
  };
}

function numberFacts(field: string, scalars: string[]): Fact[] {
  const fact = factsAbout(field, ({ numbers }) => numbers.get(field) ?? []);
  const lists = (own: number[], instance: Instance) =>
    field.endsWith("*") ? (instance[partOf(field)] ?? []).map((row) => row.map(Number)) : [own];
  const sums = scalars.flatMap((other) => {
    const margin = (own: number[], instance: Instance) => scalarOf(instance, other) - sumOf(own);
    return [
      fact("sum<=", false, (...all) => margin(...all) >= 0, other),
      fact("sum>=", false, (...all) => margin(...all) <= 0, other),
    ];
  });
  const atMostProduct = (a: string, b: string) =>
    fact("<=product", false, (own, instance) =>
      own.every((one) => one <= scalarOf(instance, a) * scalarOf(instance, b)),
    );
  const products = scalars.flatMap((a, index) => scalars.slice(index).map((b) => atMostProduct(a, b)));
  const ordered = (name: string, test: Test) =>
    fact(name, false, (own, instance) => lists(own, instance).every((list) => isOrdered(list, test)));
  return [
    fact("odd", true, (own) => own.every((one) => one % 2 !== 0)),
    fact("even", true, (own) => own.every((one) => one % 2 === 0)),
    fact("nonzero", true, (own) => !own.includes(0)),
    ordered("rising", (a, b) => a <= b),
    ordered("falling", (a, b) => a >= b),
    // A parent that comes before its child.
    ...[0, 1, 2].map((slack) => fact("<=place", true, (own) => own.every((one, at) => one <= at + slack))),
    ...(scalars.includes(field) ? products : sums),
  ];
}

function wordFacts(field: string, scalars: string[], letters: string[]): Fact[] {
  const fact = factsAbout(field, ({ words }) => words.get(field) ?? []);
  const timesOf = (own: string[], letter: string) =>
    sumOf(own.map((word) => word.split(letter, 3).length - 1));
  const border = (own: string[]) =>
    `${own[0]}${own.at(-1)}${own.map((word) => `${word[0]}${word.at(-1)}`).join("")}`;
  function isBalanced(word: string): boolean {
    let open = 0;
    for (const letter of word) {
      open += Number("([{".includes(letter)) - Number(")]}".includes(letter));
      if (open < 0) return false;
    }
    return open === 0;
  }
  const haveLength = (own: string[], length?: number) => own.every((word) => word.length === length);
  const few = letters.length <= 6 ? letters : [];
  return [
    ...scalars.map((other) =>
      fact("length", false, (own, all) => haveLength(own, scalarOf(all, other)), other),
    ),
    ...letters.map((letter) => fact("once", false, (own) => timesOf(own, letter) === 1, letter)),
    ...few.map((letter) => fact("some", false, (own) => timesOf(own, letter) > 0, letter)),
    fact("one length", false, (own) => haveLength(own, own[0]?.length)),
    fact("balanced", false, (own) => own.every(isBalanced)),
    fact("walled", false, (own) => new Set(border(own)).size === 1),
    fact("nonzero", false, (own) => !own.includes("0")),
    fact("no leading zero", false, (own) => own.every((word) => !/^0\d/.test(word))),
  ];
}

/** Each value against a single number, or against the value at the same place of another field. */
function relationFacts(field: string, other: string, isOtherScalar: boolean): Fact[] {
  return Object.entries(RELATIONS).map(([name, test]) => ({
    name,
    field,
    other,
    isLocal: true,
    holds({ numbers }) {
      const others = numbers.get(other) ?? [];
      return (numbers.get(field) ?? []).every((one, at) => {
        const against = others[isOtherScalar ? 0 : at];
        return against === undefined || test(one, against);
      });
    },
  }));
}

function isConnected(vertices: number, edges: Row[]): boolean {
  const parents = new Map<string, string>();
  function rootOf(vertex: string): string {
    let root = vertex;
    for (let above = parents.get(root); above !== undefined; above = parents.get(root)) {
      parents.set(root, parents.get(above) ?? above);
      root = above;
    }
    return root;
  }
  for (const [from = "", to = ""] of edges)
    if (rootOf(from) !== rootOf(to)) parents.set(rootOf(from), rootOf(to));
  return parents.size === vertices - 1;
}

function isAcyclic(edges: Row[]): boolean {
  const [targets, waiting] = [new Map<string, string[]>(), new Map<string, number>()];
  for (const [from = "", to = ""] of edges) {
    if (!targets.has(from)) targets.set(from, []);
    targets.get(from)?.push(to);
    waiting.set(to, (waiting.get(to) ?? 0) + 1);
  }
  const ready = [...targets.keys()].filter((vertex) => !waiting.has(vertex));
  for (const vertex of ready)
    for (const to of targets.get(vertex) ?? [])
      if (waiting.set(to, (waiting.get(to) ?? 0) - 1).get(to) === 0) ready.push(to);
  return [...waiting.values()].every((left) => left === 0);
}

/** Whether each row with one tag takes something that a row with the other has put: the same value, or any. */
function takesWhatIsThere(rows: Row[], takes: string, puts: string, byValue: boolean): boolean {
  const stock = new Map<string | undefined, number>();
  return rows.every(([tag, value]) => {
    const key = byValue ? value : undefined;
    const left = (stock.get(key) ?? 0) + Number(tag === puts) - Number(tag === takes);
    stock.set(key, left);
    return left >= 0;
  });
}

function rowFacts({ rows: height, width }: Part, part: number, scalars: string[]): Fact[] {
  const fact = factsAbout(`${part}.rows`, ({ instance }) => instance[part] ?? []);
  const widths = isTagged(width) ? width.tags : new Map<string, number>();
  const tags = [...widths.keys()];
  const hasValue = (tag: string) => widths.get(tag) !== 1;
  const orders = tags.flatMap((takes) => [
    fact("has tag", false, (rows) => rows.some(([tag]) => tag === takes)),
    ...tags
      .filter((puts) => puts !== takes && hasValue(puts))
      .map((puts) => fact("takes", true, (rows) => takesWhatIsThere(rows, takes, puts, hasValue(takes)))),
  ]);
  const edges = [
    fact("distinct pairs", true, (rows) => isDistinct(rows.map(([a, b]) => `${a} ${b}`))),
    fact("distinct edges", true, (rows) => isDistinct(rows.map((row) => row.slice(0, 2).sort().join(" ")))),
    fact("acyclic", true, isAcyclic),
    ...scalars.map((other) =>
      fact("connected", false, (rows, instance) => isConnected(scalarOf(instance, other), rows), other),
    ),
  ];
  const matrix = [
    fact("symmetric", false, (rows) => rows.every((row, a) => row.every((one, b) => one === rows[b]?.[a]))),
    fact("zero diagonal", false, (rows) => rows.every((row, at) => row[at] === "0")),
  ];
  if (height === 1) return [];
  if (tags.length > 0) return orders;
  return typeof width === "number" ? edges.filter(() => width > 1) : matrix;
}

/** Two fields whose values go in step: columns of one kind of row, or lists of one length. */
function areInStep({ parts }: Layout, field: string, other: string): boolean {
  const [own, theirs] = [parts[partOf(field)], parts[partOf(other)]];
  if (own === theirs) return field.split(".")[2] === other.split(".")[2] && !/tag|count/.test(field + other);
  return field.endsWith("*") && other.endsWith("*") && isDeepStrictEqual(own, theirs);
}

/** `kinds` has each field: a number, or a word with these letters. */
export function candidateFacts(layout: Layout, kinds: Map<string, "number" | string[]>): Fact[] {
  const numeric = [...kinds.keys()].filter(
    (field) => kinds.get(field) === "number" && !field.endsWith("tag"),
  );
  const scalars = numeric.filter((field) => isScalarField(layout, field)).slice(0, 8);
  const ofField = ([field, kind]: [string, "number" | string[]]): Fact[] => {
    if (field.endsWith("tag")) return [];
    const distinct = factsAbout(field, ({ words }) => words.get(field) ?? [])("distinct", true, isDistinct);
    if (kind !== "number") return [distinct, ...wordFacts(field, scalars, kind)];
    const others = numeric.filter(
      (other) => other !== field && (scalars.includes(other) || areInStep(layout, field, other)),
    );
    return [
      distinct,
      ...numberFacts(field, scalars),
      ...others.flatMap((other) => relationFacts(field, other, scalars.includes(other))),
    ];
  };
  return [
    ...[...kinds].flatMap(ofField),
    ...layout.parts.flatMap((part, index) => rowFacts(part, index, scalars)),
  ];
}
