// Makes an input smaller. Whoever asks checks that the result keeps the package's shape, and still fails.

import { fieldsOf, isScalarField } from "./facts.js";
import { counterOf, fieldOf, type Instance, type Layout, type Part, type Row, scalarOf } from "./layout.js";
import { hasPattern, isChoice, type Range, type Shape } from "./shape.js";

/** Something that an input has an amount of, such as N, or the letters of a word. */
interface Dimension {
  length: number;
  /** The instance without the items from `from` up to `to`. */
  without(from: number, to: number): Instance;
}

/** At most this many stretches of each length are tried. */
const MOST_STRETCHES = 16;
/** Values are lowered one by one only in an input this short. */
const FEW_VALUES = 60;

function mapValues({ parts }: Layout, instance: Instance, change: (word: string, field: string) => string) {
  return parts.map((part, index) =>
    (instance[index] ?? []).map((row) =>
      row.map((word, column) => change(word, fieldOf(part, index, row, column))),
    ),
  );
}

/** Gives those fields the smallest values that keep their order, and which of them are equal. */
function ranked({ layout, ranges }: Shape, instance: Instance, fields: string[]): Instance {
  const { numbers } = fieldsOf(layout, instance);
  const values = [...new Set(fields.flatMap((field) => numbers.get(field) ?? []))].sort((a, b) => a - b);
  const least = Math.min(...fields.map((field) => ranges.get(field)?.least ?? 0));
  const first = Math.max(least, -values.filter((value) => value < 0).length);
  const ranks = new Map(values.map((value, rank) => [value, first + rank]));
  return mapValues(layout, instance, (word, field) =>
    fields.includes(field) ? String(ranks.get(Number(word))) : word,
  );
}

/** After N has gone down, renumbers the values that may not exceed it, such as the ends of edges. */
function withinBound(shape: Shape, instance: Instance, bound: string): Instance {
  const limits = shape.facts.filter(
    ({ name, other, field }) => other === bound && /^<=?$/.test(name) && !shape.sizes.includes(field),
  );
  const fields = fieldsOf(shape.layout, instance);
  if (limits.every(({ holds }) => holds(fields))) return instance;
  const bounded = limits
    .map(({ field }) => field)
    .filter((field) => !field.endsWith("count") && shape.ranges.get(field)?.kind === "integer");
  return mapValues(shape.layout, ranked(shape, instance, bounded), (word, field) => {
    if (!bounded.includes(field)) return word;
    const least = shape.ranges.get(field)?.least ?? 0;
    const most =
      scalarOf(instance, bound) - Number(limits.some((fact) => fact.field === field && fact.name === "<"));
    return Number(word) > most && most >= least
      ? String(least + ((Number(word) - least) % (most - least + 1)))
      : word;
  });
}

/** Lowers a number of the input, and takes as many items out of each row, list and word whose length it gives. */
function lowered(shape: Shape, instance: Instance, field: string, from: number, to: number): Instance {
  function cut<T>(items: T[], count: Part["rows"] | Part["width"]): T[] {
    const { of, times = 1 } = counterOf(count) ?? {};
    const amount = times * (to - from);
    return of === field ? items.toSpliced(Math.min(times * from, items.length - amount), amount) : items;
  }
  const shorter = shape.layout.parts.map(({ rows, width }, index) =>
    cut(instance[index] ?? [], rows).map((row) => cut(row, width)),
  );
  const words = shape.facts
    .filter(({ name, other }) => name === "length" && other === field)
    .map((fact) => fact.field);
  const counted = mapValues(shape.layout, shorter, (word, own) => {
    if (own === field) return String(BigInt(word) - BigInt(to - from));
    return words.includes(own) ? word.slice(0, from) + word.slice(to) : word;
  });
  return withinBound(shape, counted, field);
}

/** The lengths come first, and then the other numbers that stand alone. */
function dimensionsOf(shape: Shape, instance: Instance): { lengths: Dimension[]; values: Dimension[] } {
  const { layout, ranges, sizes, facts } = shape;
  const ofScalar = (field: string): Dimension => ({
    length: scalarOf(instance, field),
    without: (from, to) => lowered(shape, instance, field, from, to),
  });
  const free = layout.parts.flatMap((part, index): Dimension[] => {
    const block = instance[index] ?? [];
    const ofRows: Dimension = {
      length: block.length,
      without: (from, to) => instance.with(index, block.toSpliced(from, to - from)),
    };
    const ofRow = (row: Row, at: number): Dimension => ({
      length: row.length - Number(part.width === "counted"),
      without(from, to) {
        const items = row.slice(Number(part.width === "counted")).toSpliced(from, to - from);
        const shorter = part.width === "any" ? items : [String(items.length), ...items];
        return instance.with(index, block.with(at, shorter));
      },
    });
    return [
      ...(part.rows === "rest" ? [ofRows] : []),
      ...(typeof part.width === "string" ? block.slice(0, 8).map(ofRow) : []),
    ];
  });
  const { words } = fieldsOf(layout, instance);
  const isFreeWord = ([field, range]: [string, Range]) =>
    range.kind === "word" &&
    !isChoice(range) &&
    !hasPattern(range) &&
    !facts.some((fact) => fact.field === field && fact.name === "length");
  const ofWords = [...ranges].filter(isFreeWord).map(
    ([field]): Dimension => ({
      length: (words.get(field) ?? []).reduce((most, word) => Math.max(most, word.length), 0),
      without: (from, to) =>
        mapValues(layout, instance, (word, own) =>
          own === field && word.length > to - from ? word.slice(0, from) + word.slice(to) : word,
        ),
    }),
  );
  const isValue = ([field, range]: [string, Range]) =>
    range.kind === "integer" && words.has(field) && isScalarField(layout, field) && !sizes.includes(field);
  return {
    lengths: [...sizes.map(ofScalar), ...free, ...ofWords],
    values: [...ranges].filter(isValue).map(([field]) => ofScalar(field)),
  };
}

/** What makes the input large: its lengths, or where those are short, its numbers. */
const mainGroup = (shape: Shape, instance: Instance) =>
  dimensionsOf(shape, instance).lengths.some(({ length }) => length >= 12) ? "lengths" : "values";

export const sizeOf = (shape: Shape, instance: Instance) =>
  Math.max(0, ...dimensionsOf(shape, instance)[mainGroup(shape, instance)].map(({ length }) => length));

/** Its start, with every length cut in the same proportion, and the longest at `size`. */
export function scaledTo(shape: Shape, instance: Instance, size: number): Instance {
  const group = mainGroup(shape, instance);
  const scale = size / sizeOf(shape, instance);
  return dimensionsOf(shape, instance)[group].reduce((left, { length }, index) => {
    const kept = Math.max(Math.min(length, 3), Math.round(length * scale));
    return (kept < length && dimensionsOf(shape, left)[group][index]?.without(kept, length)) || left;
  }, instance);
}

/** Halves, then quarters and so on. The end goes first, since the start of a case keeps rules that we cannot see. */
function* stretchesOf(length: number): Generator<[from: number, to: number]> {
  const shorter = (size: number) => Math.floor(size / (size > 2 ** 16 ? 64 : 2));
  for (let size = Math.floor(length / 2); size >= 1; size = shorter(size))
    for (let to = length, left = MOST_STRETCHES; to >= size && left > 0; to -= size, left--)
      yield [to - size, to];
}

function* withLowerValues(shape: Shape, instance: Instance): Generator<Instance> {
  const isValue = (field: string) =>
    shape.ranges.get(field)?.kind === "integer" && !shape.sizes.includes(field) && !/tag|count/.test(field);
  const { words } = fieldsOf(shape.layout, instance);
  const fields = [...words.keys()].filter(isValue);
  for (const group of [fields, ...fields.map((field) => [field])]) yield ranked(shape, instance, group);
  if (instance.flat(2).length > FEW_VALUES) return;
  for (const field of fields) {
    for (const old of new Set(words.get(field))) {
      const rounded = old.replace(/(?<=\d)\d/g, "0");
      const least = Math.max(0, shape.ranges.get(field)?.least ?? 0);
      const smaller = [least, BigInt(old) / 1000n, BigInt(old) / 10n, rounded, BigInt(old) / 2n];
      // Equal values change together, since the failure may need them equal.
      for (const fresh of smaller)
        yield mapValues(shape.layout, instance, (word, own) =>
          word === old && isValue(own) ? String(fresh) : word,
        );
    }
  }
}

/** Smaller inputs to try, the boldest first. */
export function* smallerInputs(shape: Shape, instances: Instance[]): Generator<Instance[]> {
  for (const [from, to] of stretchesOf(instances.length)) yield instances.toSpliced(from, to - from);
  for (const [index, instance] of instances.slice(0, 4).entries()) {
    const size = sizeOf(shape, instance);
    for (let start = 8; start < size / 4; start *= 8)
      yield instances.with(index, scaledTo(shape, instance, start));
    const { lengths, values } = dimensionsOf(shape, instance);
    // One stretch of each length in turn, so that none waits for all the stretches of another.
    const tries = lengths.flatMap((dimension) =>
      [...stretchesOf(dimension.length)].map((stretch, rank) => ({ dimension, stretch, rank })),
    );
    for (const { dimension, stretch } of tries.sort((a, b) => a.rank - b.rank))
      yield instances.with(index, dimension.without(...stretch));
    for (const lower of withLowerValues(shape, instance)) yield instances.with(index, lower);
    const lowerable = values.filter(({ length }) => length > 1 && Number.isSafeInteger(length));
    for (const { length, without } of lowerable)
      for (const kept of [Math.ceil(length / 2), length - 1].slice(0, length > 20 ? 1 : 2))
        yield instances.with(index, without(kept, length));
  }
}
