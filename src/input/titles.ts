import { countIntegers, hasDigits, isRow, isWord, type Row, type Token } from "./tokens.js";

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

/** The part of a line of prose that is the case's start, as in "Entrada: 4 5 1 2 10 -1 …". */
function numbersAfterTitle(row: Row, next: Row | undefined): Token[] {
  const tokens = dropInlineColumnNames(row);
  const isInteger = (index: number) => tokens[index]?.value !== undefined;
  const start = isInteger(0) ? 0 : tokens.findIndex((_, index) => isInteger(index) && isInteger(index + 1));
  if (start < 0) return [];
  const tail = tokens.slice(start);
  const isWholeCase = countIntegers(tail) >= 6 && countIntegers(tail.slice(0, 8)) >= 6;
  const isHeader =
    tail.length === 2 && tokens[start - 1]?.text.endsWith(":") && countIntegers(next ?? []) === 4;
  return isWholeCase || isHeader ? tail : [];
}

/**
 * The rows from the header on. A mistyped header that is taken for a title cannot go unnoticed:
 * what is left has 4M numbers, and a case has 2 + 4M.
 */
export function dropTitles(rows: Row[]): Row[] {
  for (const [index, row] of rows.entries()) {
    if (countIntegers(row) === 0) continue;
    const start = row.some(isWord) ? numbersAfterTitle(row, rows[index + 1]) : dropInlineColumnNames(row);
    if (isRow(start)) return [start, ...rows.slice(index + 1)];
  }
  return [];
}
