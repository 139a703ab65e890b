import { excerpt, type Findings, type InputWarning, type Place } from "./input-errors.js";
import { guessTypo } from "./integer.js";
import { countIntegers, hasDigits, isRow, isWord, longestRun, type Row, type Token } from "./tokens.js";

/** Which token stands for which variable. A flight whose row is broken has other than four tokens. */
export interface Layout {
  header: Token[];
  flights: Row[];
}

export type Locate = (token: Token, flight?: number) => Place;

export function textOf(tokens: Token[]): string {
  const shown = tokens
    .slice(0, 30)
    .map(({ gap, text }, index) => (index > 0 ? gap.replace(/\s+/g, " ") : "") + text);
  return excerpt(shown.join(""));
}

function groupRows(tokens: Token[], startsRow: (token: Token, index: number) => boolean): Row[] {
  const rows: Row[] = [];
  tokens.forEach((token, index) => {
    const last = rows.at(-1);
    if (last && !startsRow(token, index)) last.push(token);
    else rows.push([token]);
  });
  return rows;
}

const inFours = (tokens: Token[]) => groupRows(tokens, (_, index) => index % 4 === 0);

/** One line may still show its rows, as in "4,5 1,2,10,-1" or "4 5 / 1 2 10 -1". */
function rowsWithinLine(line: Row): Row[] {
  const marks = (token?: Token) => token?.gap.replace(/\s/g, " ") ?? "";
  const rowMark = [...new Set(marks(line[2]))].find(
    (mark) => !(marks(line[1]) + marks(line[3])).includes(mark),
  );
  if (rowMark === undefined) return [line];
  const rows = groupRows(line, (token) => marks(token).includes(rowMark));
  return rows.filter((row) => row.length === 4).length >= (rows.length - 1) / 2 ? rows : [line];
}

/** Line breaks say nothing of flights when there is one number a line, or a long line was wrapped. */
function isStream(rows: Row[]): boolean {
  const numeric = rows.filter(hasDigits);
  if (numeric.length > 2 && numeric.every((row) => row.length === 1)) return true;
  return (rows[0]?.length ?? 0) > 4 && numeric.slice(0, -1).every((row) => row.length > 6);
}

export function ignored(tokens: Row): InputWarning {
  const { line, column } = tokens[0];
  return { code: "ignored-text", line, column, text: textOf(tokens) };
}

/** Deals with what follows the announced flights. Returns false if it could be a flight, or a value of one. */
function settleTrailer(tokens: Row, isOwnLine: boolean, findings: Findings, locate: Locate): boolean {
  const integers = countIntegers(tokens);
  if (integers === 2 && tokens.length === 2) {
    findings.error({ code: "trailing-answer", ...locate(tokens[0]), text: textOf(tokens) });
    return true;
  }
  const [{ value, text }] = tokens;
  const startsWithNumber = value !== undefined || (/^-?\d/.test(text) && guessTypo(text).kind !== "other");
  const isTalk = startsWithNumber
    ? isOwnLine && longestRun(tokens) < 3 && tokens.some(isWord)
    : longestRun(tokens) < 4;
  if (!isTalk || (tokens.length === 4 && integers === 3)) return false;
  findings.warnings.push(ignored(tokens));
  return true;
}

function streamLayout(rows: Row[], findings: Findings, locate: Locate): Layout | undefined {
  const tokens = rows.filter(hasDigits).flat();
  const header = tokens.slice(0, 2);
  const [cities = Infinity, announced] = header.map(({ value }) => value);
  const body = tokens.slice(2);
  if (announced === undefined || announced < 1) return { header, flights: inFours(body) };

  const [extra, ...rest] = body.slice(4 * announced);
  const isOwnLine = extra?.line !== body[4 * announced - 1]?.line;
  if (extra && settleTrailer([extra, ...rest], isOwnLine, findings, locate)) body.length = 4 * announced;
  const flights = inFours(body);
  if (body.length % 4 === 0) return { header, flights };

  // After a lost number everything shifts, so the first impossible flight is the best clue to where.
  const isCity = (token?: Token) => token?.value !== undefined && token.value >= 1 && token.value <= cities;
  const odd = flights.findIndex(([a, b, d]) => !isCity(a) || !isCity(b) || (d?.value ?? -1) < 0);
  const suspect = odd < 0 ? flights.length - 1 : odd;
  const place = flights[suspect] ? locate(flights[suspect][0], suspect + 1) : {};
  findings.error({ code: "number-count", ...place, expected: 2 + 4 * announced, found: tokens.length });
  return undefined;
}

/** A row of two numbers with a flight under it starts a case. */
const countCases = (rows: Row[]) =>
  rows.filter((row, index) => countIntegers(row) === 2 && countIntegers(rows[index + 1] ?? []) === 4).length;

function rowLayout(rows: Row[], findings: Findings, locate: Locate): Layout | undefined {
  const [first, second] = rows;
  let header: Token[] = [];
  let body = rows.slice(1);
  if (first && first.length % 4 === 2) {
    header = first.slice(0, 2);
    body = [...inFours(first.slice(2)), ...body];
  } else if (first?.length === 1 && second?.length === 1) {
    header = [first[0], second[0]];
    body = rows.slice(2);
  } else if (first?.length === 1 && countCases(rows) > 1) {
    findings.error({ code: "several-cases", ...locate(first[0]), found: countCases(rows) });
    return undefined;
  } else if (first) {
    findings.error({ code: "bad-header", ...locate(first[0]), text: textOf(first), found: first.length });
    if (first.length === 4) body = rows;
  }

  const announced = header[1]?.value ?? Infinity;
  const flights: Row[] = [];
  for (const [index, row] of body.entries()) {
    if (flights.length === 0 && !hasDigits(row)) continue; // column names
    if (flights.length >= announced) {
      if (countIntegers(row) === 2 && row.length === 2 && countIntegers(body[index + 1] ?? []) === 4) {
        findings.error({ code: "several-cases", ...locate(row[0]) });
        break;
      }
      if (settleTrailer(row, true, findings, locate)) continue;
    }
    // Talk may follow a whole flight on its line. Only after the last flight may it hold numbers.
    const whole = row.findIndex(({ value }) => value === undefined);
    const talk = whole > 0 && whole % 4 === 0 ? row.slice(whole) : [];
    const mayBeTalk = flights.length + whole / 4 === announced || (!hasDigits(talk) && talk.some(isWord));
    const own =
      isRow(talk) && mayBeTalk && settleTrailer(talk, false, findings, locate) ? row.slice(0, whole) : row;
    for (const flight of own.length % 4 === 0 ? inFours(own) : [row]) flights.push(flight);
  }
  return { header, flights };
}

/** Returns undefined, with an error, when the numbers cannot be told apart into flights. */
export function arrange(lines: Row[], findings: Findings, locate: Locate): Layout | undefined {
  const rows = lines.length === 1 && lines[0] ? rowsWithinLine(lines[0]) : lines;
  return isStream(rows) ? streamLayout(rows, findings, locate) : rowLayout(rows, findings, locate);
}
