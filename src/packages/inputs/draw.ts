// Draws an input at random that keeps a package's shape.

import type { Random } from "../../random.js";
import { addValue, type Fields, isScalarField, partOf } from "./facts.js";
import type { Instance, Part, Row } from "./layout.js";
import { counterOf, countIn, fieldOf, isTagged, scalarOf, widthOf } from "./layout.js";
import { hasPattern, isChoice, keepsShape, type Range, type Shape } from "./shape.js";

const TRIES = { input: 12, row: 8, value: 10 };

export interface Drawing {
  /** How much longer than its least a list may be. */
  size: number;
  /** How far from 0, or from its least, a value may be. At Infinity, values are as large as they come. */
  spread: number;
  /** Every length is this, where its range allows. */
  exactSize?: number;
}

class Draw {
  readonly #fields: Fields = { instance: [], words: new Map(), numbers: new Map() };

  constructor(
    private readonly shape: Shape,
    private readonly random: Random,
    private readonly drawing: Drawing,
  ) {}

  instance(): Instance | undefined {
    const { instance } = this.#fields;
    for (const [index, part] of this.shape.layout.parts.entries()) {
      const height = part.rows === "rest" ? this.#length(`${index}.rows`) : countIn(instance, part.rows);
      if (!this.#isSmall(height)) return undefined;
      const block: Row[] = [];
      instance.push(block);
      while (block.length < height) if (!this.#addRow(part, index, block)) return undefined;
      this.#arrange(part, index, block);
    }
    return instance;
  }

  #length(field: string, [least, most] = this.#bounds(field)): number {
    const { size, exactSize } = this.drawing;
    return exactSize
      ? Math.max(least, Math.min(most, exactSize))
      : this.random.int(least, Math.min(most, Math.max(least, 1) + size));
  }

  #isSmall = (length: number) => length >= 0 && length <= 3 * (this.drawing.exactSize ?? 20);
  #pick = <T>(items: T[]) => items[this.random.int(0, items.length - 1)];
  #factsOf = (field: string, name: string) =>
    this.shape.facts.filter((fact) => fact.field === field && fact.name === name);
  #keepsLocal = (field: string) =>
    this.shape.facts.every(
      (fact) => !fact.isLocal || (fact.field !== field && fact.other !== field) || fact.holds(this.#fields),
    );

  #takeBack(field: string): void {
    this.#fields.words.get(field)?.pop();
    this.#fields.numbers.get(field)?.pop();
  }

  #addRow(part: Part, index: number, block: Row[]): boolean {
    for (let tries = 0; tries < TRIES.row; tries++) {
      const row: Row = [];
      const anyWidth = part.width === "any" ? this.#length(`${index}.width`) : undefined;
      const width = () =>
        anyWidth ??
        (widthOf(part, this.#fields.instance, row) || Number(row.length === 0 && !counterOf(part.width)));
      while (row.length < width() && this.#isSmall(width()))
        if (!this.#addValue(fieldOf(part, index, row, row.length), row)) break;
      block.push(row);
      if (row.length === width() && this.#keepsLocal(`${index}.rows`)) return true;
      block.pop();
      for (const column of row.keys()) this.#takeBack(fieldOf(part, index, row, column));
    }
    return false;
  }

  #addValue(field: string, row: Row): boolean {
    for (let tries = 0; tries < TRIES.value; tries++) {
      const word = (tries < 2 && this.#treeVertex(field, tries === 1)) || this.#value(field, tries);
      addValue(this.#fields, field, word);
      if (this.#keepsLocal(field)) return row.push(word) > 0;
      this.#takeBack(field);
    }
    return false;
  }

  /** The first edges of a connected graph each join a new vertex to an earlier one. */
  #treeVertex(field: string, isOtherWay: boolean): string | undefined {
    const [part, column] = [partOf(field), Number(field.split(".")[1])];
    const [connected] = this.#factsOf(`${part}.rows`, "connected");
    const edges = this.#fields.instance[part]?.length ?? 0;
    if (!connected?.other || column > 1 || edges >= scalarOf(this.#fields.instance, connected.other) - 1)
      return undefined;
    const first = Math.min(1, ...[0, 1].map((end) => this.shape.ranges.get(`${part}.${end}`)?.least ?? 1));
    const childIsFirst =
      this.#factsOf(`${part}.0`, ">").some(({ other }) => other === `${part}.1`) !== isOtherWay;
    // Half of them join the latest one, since some bugs need a long path.
    const parent = this.random.oneIn(2) ? edges : this.random.int(0, edges);
    return String(first + ((column === 0) === childIsFirst ? edges + 1 : parent));
  }

  /** Its range, narrowed by the numbers that have been drawn. */
  #bounds(field: string): [number, number] {
    let { least = 0, most = 0 } = this.shape.ranges.get(field) ?? {};
    for (const { name, other = "" } of this.shape.facts.filter((fact) => fact.field === field)) {
      const others = this.#fields.numbers.get(other) ?? [];
      const isScalar = isScalarField(this.shape.layout, other);
      const limit = others[isScalar ? 0 : (this.#fields.numbers.get(field)?.length ?? 0)];
      if (limit !== undefined && /^<=?$/.test(name)) most = Math.min(most, limit - Number(name === "<"));
      if (limit !== undefined && /^>=?$/.test(name)) least = Math.max(least, limit + Number(name === ">"));
    }
    return [least, most];
  }

  /** Each failed try widens the spread, which distinct values need. */
  #value(field: string, tries: number): string {
    const range = this.shape.ranges.get(field);
    if (!range) return "";
    const examples = [...range.examples];
    if (range.kind === "word") return this.#word(field, range);
    if (range.kind === "decimal" || isChoice(range) || field.endsWith("tag"))
      return this.#pick(examples) ?? "";
    const [least, most] = this.#bounds(field);
    if (this.shape.sizes.includes(field) || field.endsWith("count")) return String(this.#length(field));
    const spread = this.drawing.spread * (1 + tries);
    if (spread < Infinity) {
      const middle = Math.max(least, Math.min(0, most));
      return `${BigInt(this.random.int(Math.max(least, middle - spread), Math.min(most, middle + spread)))}`;
    }
    // Past 2^53 a bound is rounded, so it is kept well clear of.
    const inside = (bound: number) => (Number.isSafeInteger(bound) ? bound : bound * 0.999);
    const [low, high] = [inside(least), inside(most)];
    const options = [high, high, low, this.random.int(low, high), this.random.int(low, high)];
    return `${BigInt(this.#pick(options) ?? low)}`;
  }

  #word(field: string, range: Range): string {
    const [given] = this.#factsOf(field, "length");
    const examples = [...range.examples];
    if (!given && (isChoice(range) || hasPattern(range) || field.endsWith("tag")))
      return this.#pick(examples) ?? "";
    const sameLength =
      this.#factsOf(field, "one length").length > 0 ? this.#fields.words.get(field)?.[0]?.length : undefined;
    const length = given?.other
      ? scalarOf(this.#fields.instance, given.other)
      : (sameLength ?? this.#length(field, [range.least, range.most]));
    const once = this.#factsOf(field, "once").map(({ other }) => other);
    const letters = [...range.letters].filter((letter) => !once.includes(letter)).sort();
    // With few letters they repeat, which most bugs need.
    const few = letters.length > 6 ? letters.slice(0, this.drawing.spread) : letters;
    const word = Array.from({ length }, () => this.#pick(few)).join("");
    const areNames = examples.every((name) => /^\p{Lu}\p{Ll}+$/u.test(name));
    return areNames ? word.charAt(0).toUpperCase() + word.slice(1).toLowerCase() : word;
  }

  /** Makes the facts hold that chance would seldom give. */
  #arrange(part: Part, index: number, block: Row[]): void {
    const facts = this.shape.facts.filter((fact) => partOf(fact.field) === index);
    for (const { name, field, other = "" } of facts) {
      const [column, sign] = [Number(field.split(".")[1]), name === "rising" ? 1 : -1];
      const isOrder = name === "rising" || name === "falling";
      if (isOrder && field.endsWith("*"))
        for (const row of block) row.sort((a, b) => sign * (Number(a) - Number(b)));
      else if (isOrder && !isTagged(part.width))
        block.sort((a, b) => sign * (Number(a[column]) - Number(b[column])));
      if (name === "symmetric")
        for (const [a, row] of block.entries())
          for (const b of row.keys()) row[b] = block[Math.min(a, b)]?.[Math.max(a, b)] ?? "";
      if (name === "zero diagonal") for (const [at, row] of block.entries()) row[at] = "0";
      if (name === "once") this.#placeLetter(this.#pick(block), column || 0, other);
    }
  }

  #placeLetter(row: Row | undefined, column: number, letter: string): void {
    const word = row?.[column];
    const at = this.random.int(0, (word?.length ?? 1) - 1);
    if (row && word) row[column] = word.slice(0, at) + letter + word.slice(at + 1);
  }
}

/** Undefined if none of a few tries keeps every fact. */
export function drawInput(shape: Shape, random: Random, drawing: Drawing): Instance[] | undefined {
  const times = shape.ranges.get("T");
  for (let tries = 0; tries < (drawing.exactSize ? 2 : TRIES.input); tries++) {
    // A second instance shows what the first one left behind.
    const count = times ? random.int(times.least, Math.min(times.most, Math.max(times.least, 2))) : 1;
    const drawn = Array.from({ length: count }, () => new Draw(shape, random, drawing).instance());
    const instances = drawn.filter((instance) => instance !== undefined);
    if (instances.length === count && keepsShape(shape, instances)) return instances;
  }
  return undefined;
}
