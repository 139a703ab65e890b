import { countIntegers, hasDigits, isRow, isWord, longestRun, type Row, type Token } from "./tokens.js";

const COLUMN_NAMES = [
  /^(a|origen|desde|from|origin|source)$/,
  /^(b|destino|hasta|to|destination)$/,
  /^(d|pesos|dinero|precio|costo|price|cash|money|cost)$/,
  /^(m|millas|miles)$/,
];

function columnsNamed(tokens: Token[]): string {
  const columnOf = ({ text }: Token) => COLUMN_NAMES.findIndex((names) => names.test(text.toLowerCase()));
  return tokens.map((token) => "abdm"[columnOf(token)] ?? "?").join("");
}

/** Column names in an order other than a b d m: reading on by position would give another answer. */
export function namesColumnsOutOfOrder(row: Row): boolean {
  if (row.length !== 4 || hasDigits(row)) return false;
  const named = [...columnsNamed(row)];
  const known = named.filter((name) => name !== "?");
  return new Set(known).size >= 2 && named.some((name, index) => name !== "?" && name !== "abdm"[index]);
}

/** Column names that a slash option left in the middle of the one line. */
function dropInlineColumnNames(tokens: Token[]): Token[] {
  const at = tokens.findIndex(
    (token, i) => i < 40 && !hasDigits([token]) && columnsNamed(tokens.slice(i, i + 4)) === "abdm",
  );
  return at < 0 ? tokens : tokens.toSpliced(at, 4);
}

/** Where the case starts and ends on a line that also has talk, as in "no me da 4 5" or "Entrada: 4 5 1 2 10 -1 …". */
function spanOfCase(tokens: Token[], next: Row | undefined): [start: number, end: number] | undefined {
  const isInteger = (index: number) => tokens[index]?.value !== undefined;
  const pairs = [...tokens.slice(0, 200).keys()].filter((index) => isInteger(index) && isInteger(index + 1));
  const starts = [...(isInteger(0) ? [0] : []), ...pairs.filter((index) => !isInteger(index - 1))];
  const integersFrom = (start: number, count: number) => countIntegers(tokens.slice(start, start + count));
  const whole =
    starts.find((start) => integersFrom(start, 6) === 6) ??
    starts.find((start) => integersFrom(start, 8) >= 6);
  if (whole !== undefined) return [whole, tokens.length];
  const header = pairs.at(-1);
  const startsWithFlight = (row: Row) =>
    countIntegers(row.slice(0, 4)) >= 3 && countIntegers(row.slice(0, 6)) < 6;
  const isFlightNext = next?.[0].value !== undefined && startsWithFlight(next);
  return header !== undefined && isFlightNext && longestRun(tokens) < 4 ? [header, header + 2] : undefined;
}

const isTalk = (token: Token) => isWord(token) || /^[¿¡?!:]|\p{Extended_Pictographic}/u.test(token.text);

/** A title, a label such as "Entrada:" and column names are expected above a case, and need no warning. */
function isChatter(tokens: Token[], isOwnLine: boolean): boolean {
  const text = tokens.map((token) => token.text).join(" ");
  if (text.endsWith(":") || text.startsWith("sep=") || !columnsNamed(tokens).includes("?")) return false;
  return !isOwnLine || /^\p{Ll}|[?!]|\p{Extended_Pictographic}/u.test(text);
}

/**
 * The rows from the header on, and the talk that was left out. A mistyped header that is taken for a title
 * cannot go unnoticed: what is left has 4M numbers, and a case has 2 + 4M.
 */
export function dropTitles(rows: Row[]): { rows: Row[]; chatter: Row[] } {
  const chatter: Token[][] = [];
  for (const [index, row] of rows.entries()) {
    const tokens = dropInlineColumnNames(row);
    const next = rows.slice(index + 1, index + 3).find(hasDigits);
    const numbers = row.some(isTalk) ? spanOfCase(tokens, next) : [0, tokens.length];
    const span = countIntegers(row) === 0 ? undefined : numbers;
    const start = span ? tokens.slice(...span) : [];
    if (!span || !isRow(start)) {
      if (isChatter(row, true)) chatter.push(row);
      continue;
    }
    const around = [tokens.slice(0, span[0]), tokens.slice(span[1])];
    chatter.push(...around.filter((part) => isChatter(part, false)));
    return { rows: [start, ...rows.slice(index + 1)], chatter: chatter.filter(isRow) };
  }
  return { rows: [], chatter: [] };
}
