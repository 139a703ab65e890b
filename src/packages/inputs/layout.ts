// Learns how a problem's input is laid out: rows and lists whose lengths are numbers that were read before.

export type Row = string[];

/** A constant, or `times` × a number of the input + `plus`. `of` is that number's field. */
export type Count = number | { of: string; times: number; plus: number };

export interface Part {
  /** `rest`: up to the end of the input. */
  rows: Count | "rest";
  /** `counted`: the row's first number says how many follow. With `tags`, its first word decides. */
  width: Count | "counted" | "any" | { tags: Map<string, number> };
}

export interface Layout {
  parts: Part[];
  /** The first line is T, and the parts come T times. */
  isRepeated: boolean;
  /** What follows the last row. */
  ending: string;
}

/** The rows of each part. */
export type Instance = Row[][];

const MOST_PARTS = 8;

const MOST_TAGS = 6;
/** Each try allows more. `N + 1` rows would also fit a number and then N rows, so it is not in the first. */
const TRIES = ["plain", "any-count", "no-count"] as const;
type Try = (typeof TRIES)[number];
// biome-ignore format: a table
const FORMS = [[1, 0], [1, -1], [2, 0], [1, 1], [2, -1]] as const;

export const isInteger = (word: string) => /^(0|-?[1-9]\d{0,19})$/.test(word);
export const isTagged = (width: Part["width"]) => typeof width === "object" && "tags" in width;
export const isScalars = ({ rows, width }: Part) => rows === 1 && typeof width === "number";
export const counterOf = (count: Part["rows"] | Part["width"]) =>
  typeof count === "object" && "of" in count ? count : undefined;

/** The values that play one role share a field: `0.1` is the second of part 0, and `2.*` any of a list. */
export function fieldOf({ width }: Part, part: number, row: Row, column: number): string {
  if (typeof width === "number") return `${part}.${column}`;
  if (isTagged(width)) return column === 0 ? `${part}.tag` : `${part}.${column}.${row[0]}`;
  return width === "counted" && column === 0 ? `${part}.count` : `${part}.*`;
}

export function scalarOf(instance: Instance, field: string): number {
  const [part = 0, column = 0] = field.split(".").map(Number);
  return Number(instance[part]?.[0]?.[column]);
}

export const countIn = (instance: Instance, count: Count) =>
  typeof count === "number" ? count : count.times * scalarOf(instance, count.of) + count.plus;

export function widthOf({ width }: Part, instance: Instance, row: Row): number | undefined {
  if (width === "any") return row.length;
  if (width === "counted") return Number(row[0]) + 1;
  return isTagged(width) ? width.tags.get(row[0] ?? "") : countIn(instance, width);
}

export const rowsOf = (text: string): Row[] =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => line.match(/\S+/g) ?? []);

/** An empty list at the very end has no line. */
function blockAt(rows: Row[], at: number, height: Part["rows"], instance: Instance): Row[] | undefined {
  const count = height === "rest" ? rows.length - at : countIn(instance, height);
  if (!Number.isInteger(count) || count < 0 || at + count > rows.length + Number(height === 1))
    return undefined;
  return height === 1 ? [rows[at] ?? []] : rows.slice(at, at + count);
}

/** One instance, or T of them. Undefined if the rows do not fit the layout. */
export function parseRows({ parts, isRepeated }: Layout, rows: Row[]): Instance[] | undefined {
  const times = isRepeated ? Number(rows[0]?.join(" ")) : 1;
  const instances: Instance[] = [];
  let at = Number(isRepeated);
  while (instances.length < times) {
    const instance: Instance = [];
    for (const part of parts) {
      const block = blockAt(rows, at, part.rows, instance);
      if (!block?.every((row) => row.length === widthOf(part, instance, row))) return undefined;
      instance.push(block);
      at += block.length;
    }
    instances.push(instance);
  }
  return at >= rows.length && instances.length === times ? instances : undefined;
}

export function formatInput({ isRepeated, ending }: Layout, instances: Instance[]): string {
  const lines = instances.flat(2).map((row) => row.join(" "));
  return [...(isRepeated ? [String(instances.length)] : []), ...lines].join("\n") + ending;
}

/** A case that has been read up to row `at`. */
interface Reading {
  rows: Row[];
  at: number;
  instance: Instance;
}

/** The numbers read so far that could be a length. A small one that never changes fits by chance. */
function countsFrom(parts: Part[], readings: Reading[], allows: Try): Count[] {
  const fields = parts.flatMap((part, index) =>
    isScalars(part) ? Array.from({ length: Number(part.width) }, (_, column) => `${index}.${column}`) : [],
  );
  const telling = fields.filter((field) => {
    const values = new Set(readings.map(({ instance }) => scalarOf(instance, field)));
    return [...values].every(Number.isInteger) && (values.size > 1 || Math.max(...values) > 2);
  });
  return FORMS.slice(0, allows === "plain" ? 2 : undefined).flatMap(([times, plus]) =>
    telling.slice(0, 8).map((of) => ({ of, times, plus })),
  );
}

/** Orders such as `+ 5` and `?`. Rows of one width that start with a number need more evidence. */
function tagsOf(rows: Row[]): Part["width"][] {
  const tags = new Map(rows.map((row) => [row[0] ?? "", row.length]));
  const isPlain = new Set(tags.values()).size === 1;
  const isEvident =
    !isPlain || (rows.length >= ([...tags.keys()].every(isInteger) ? 30 : 2 * tags.size) && !tags.has(""));
  return tags.size > 1 && tags.size <= MOST_TAGS && isEvident && Math.max(...tags.values()) > 1
    ? [{ tags }]
    : [];
}

/** A number and then rows of words, in every case, are two parts. */
function startWithHeader(blocks: (Row[] | undefined)[]): boolean {
  const long = blocks.flatMap((block) => (block && block.length > 1 ? [block] : []));
  const isNumeric = (row: Row = []) => row.every(isInteger);
  return long.length > 0 && long.every((block) => isNumeric(block[0]) && !block.slice(1).some(isNumeric));
}

/** Every list of `length` parts that fits the start of each case. */
function* partLists(parts: Part[], readings: Reading[], length: number, allows: Try): Generator<Part[]> {
  if (parts.length === length) return yield parts;
  const counts = countsFrom(parts, readings, allows);
  const isLoose = allows === "no-count";
  for (const rows of [...counts, 1, ...(isLoose ? ["rest" as const] : [])]) {
    const blocks = readings.map((one) => blockAt(one.rows, one.at, rows, one.instance));
    const all = blocks.flatMap((block) => block ?? []);
    if (blocks.includes(undefined) || !all[0] || (rows !== "rest" && startWithHeader(blocks))) continue;
    const widths = [
      ...counts,
      ...(rows === 1 ? [] : tagsOf(all)),
      all[0].length,
      "counted" as const,
      ...(isLoose ? ["any" as const] : []),
    ];
    const fits = (width: Part["width"]) =>
      readings.every(({ instance }, index) =>
        blocks[index]?.every((row) => row.length === widthOf({ rows, width }, instance, row)),
      );
    const next = readings.map((one, index) => ({
      ...one,
      at: one.at + (blocks[index]?.length ?? 0),
      instance: [...one.instance, blocks[index] ?? []],
    }));
    for (const width of widths.filter(fits).slice(0, 2))
      yield* partLists([...parts, { rows, width }], next, length, allows);
  }
}

/** The layout with the fewest parts that reads all these inputs, and writes them back as they are. */
export function learnLayout(inputs: string[]): Layout | undefined {
  const cases = inputs.map(rowsOf);
  const ending = inputs.some((input) => input.endsWith("\n")) ? "\n" : "";
  // Where spaces at the start of a line or in a row may mean something, words are not the whole input.
  if (inputs.some((input) => /^ +\S|\S {2,}\D/m.test(input))) return undefined;

  for (const allows of TRIES) {
    for (let length = 1; length <= MOST_PARTS; length++) {
      for (const isRepeated of length > 2 ? [false, true] : [false]) {
        const readings = cases.map((rows) => ({ rows, at: Number(isRepeated), instance: [] }));
        for (const parts of partLists([], readings, length - Number(isRepeated), allows)) {
          const layout = { parts, isRepeated, ending };
          if (cases.every((rows) => parseRows(layout, rows))) return layout;
        }
      }
    }
  }
  return undefined;
}
