import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { formatCase, graderLine } from "../../src/millas/case.js";
import { readCase } from "../../src/millas/reader/read-case.js";
import { tokenize } from "../../src/millas/reader/tokens.js";
import { solve } from "../../src/millas/solver.js";
import { chain, EXAMPLE, forAll, SAMPLES, sample, smallCases } from "../support/helpers.js";

const read = (input) => readCase(Buffer.from(input));
const rows = EXAMPLE.trim().split("\n");
const eachRow = (change, end = "\n") => rows.map(change).join(end);
const latin1 = (text) => Buffer.from(text, "latin1");
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (c) => c.codePointAt(0)).buffer);
const fence = "```";

test.each(SAMPLES)("%s gets its expected result", (name, expected) => {
  const reading = readCase(sample(name));
  expect(reading.ok).toBe(!expected.error);
  if (reading.ok) {
    expect(graderLine(solve(reading.trip))).toBe(expected.answer);
    expect(reading.warnings.length > 0).toBe(expected.warns ?? false);
  } else if (expected.line) {
    expect(reading.errors[0].line).toBe(expected.line);
  }
});

describe("reads the example exactly, with no warning", () => {
  test.each(
    Object.entries({
      "UTF-16 LE, no mark": Buffer.from(EXAMPLE, "utf16le"),
      "UTF-16 BE": Buffer.from(`\ufeff${EXAMPLE}`, "utf16le").swap16(),
      "UTF-16 BE, no mark": Buffer.from(EXAMPLE, "utf16le").swap16(),
      "UTF-32 LE": utf32(`\ufeff${EXAMPLE}`),
      "UTF-32 BE, no mark": utf32(EXAMPLE).swap32(),
      "Windows-1252": latin1(`Alejandr\xeda\n${EXAMPLE.replaceAll("-", "\x96").replaceAll(" ", "\xa0")}`),
      "Mac Roman": latin1(EXAMPLE.replaceAll("-", "\xd0").replaceAll(" ", "\xca")),
      "DOS, with its end mark": latin1(`${EXAMPLE.replaceAll(" ", "\xff")}\x1a`),
      "a mark saved twice": `ï»¿${EXAMPLE}`,
      CR: rows.join("\r"),
      "CR CR LF": rows.join("\r\r\n"),
      "line separators": rows.join("\u2028"),
      "a string literal": JSON.stringify(EXAMPLE),
      tabs: EXAMPLE.replaceAll(" ", "\t"),
      "commas and spaces": EXAMPLE.replaceAll(" ", ", "),
      "quoted cells": eachRow((row) => `"${row.replaceAll(" ", '","')}"`),
      "quoted rows": eachRow((row) => `"${row.replaceAll(" ", ",")}"`),
      "Excel's separator line": `sep=;\n${EXAMPLE.replaceAll(" ", ";")};;;\n`,
      JSON: JSON.stringify(rows.map((row) => row.split(" ").map(Number))),
      tuples: eachRow((row) => `(${row.replaceAll(" ", ", ")})`),
      arrows: eachRow((row, i) => (i ? row.replace(" ", i % 2 ? " → " : "->") : row)),
      labels: eachRow((row, i) =>
        row
          .split(" ")
          .map((n, j) => `${(i ? "abdm" : "NM")[j]} = ${n}`)
          .join(", "),
      ),
      "one number a line": EXAMPLE.replaceAll(" ", "\n"),
      "N and M on two lines": EXAMPLE.replace(" ", "\n"),
      "one line, wrapped": "4 5 1 2 10 -1 3 4 7\n-1 4 1 31 -1 2 4 8 -1 2\n3 11 5",
      "one line of CSV": eachRow((row) => row.replaceAll(" ", ","), " "),
      "one line with slashes": rows.join(" / "),
      "one line with a title": sample("titled.txt").toString().replaceAll("\n", " "),
      "one line with a numbered title": `Caso 1: ${rows.join(" ")}`,
      "one line, fenced": `${fence}txt ${rows.join(" ")}${fence}`,
      "one line of a table": sample("example-as-table.md")
        .toString()
        .replace("13 | 1", "1 | 31")
        .replaceAll("\n", " "),
      "a fence on the first number": `${fence}${EXAMPLE}${fence}`,
      "an open fence": `${fence}\n${EXAMPLE}`,
      "a block amid prose": `me da 17 6 en el caso 2\n${fence}text\n${EXAMPLE}${fence}\npor qué?`,
      "a block beside code": `${fence}cpp\nint main() { int a[] = {1,2,3,4,5,6}; }\n${fence}\n${fence}\n${EXAMPLE}${fence}`,
      "inline code amid prose": `probé 3 veces \`${rows.join(" ")}\` y nada`,
      "a quote": eachRow((row) => `> ${row}`),
      "a spoiler in bold": `||**${EXAMPLE.trim()}**||`,
      bullets: eachRow((row) => `- ${row}`),
      "a numbered list": eachRow((row, i) => `${i + 1}. ${row}`),
      "escaped Markdown": EXAMPLE.replaceAll("-", "\\-"),
      "titles with numbers": `OIA 2026 - nivel 1\n20/12/2026\n## Caso 3\n=====\n${EXAMPLE}`,
      "a title before the header": `Entrada: ${EXAMPLE}`,
      "column names on top": `origen,destino,pesos,millas\n${EXAMPLE.replaceAll(" ", ",")}`,
      comments: eachRow((row, i) => `${row} ${i % 2 ? "#" : "//"} fila ${i}`),
      "full-width digits": EXAMPLE.replace(/\d/g, (digit) => String.fromCodePoint(0xff10 + Number(digit))),
      "zero-width characters": eachRow((row) => `\u200e${row.replaceAll(" ", "\u200b \ufeff")} \u2060`),
    }),
  )("%s", (_, input) => {
    const reading = read(input);
    expect(reading).toMatchObject({ ok: true, warnings: [] });
    expect(formatCase(reading.trip)).toBe(EXAMPLE);
  });
});

// biome-ignore format: a table
test.each([
  ["2 1\n1 2 1O -1", { code: "not-integer", line: 2, column: 5, typo: { meant: "10" } }],
  ["2 1\n1 2 1,5", { code: "row-length", line: 2, found: 3 }],
  ["2 1\n1 2 1,000 -1", { code: "not-integer", typo: { kind: "thousands", meant: "1000" } }],
  ["2 1\n1 2 1 000", { code: "row-length", line: 2 }],
  ["2 1\n1 2 1\u202f500", { code: "row-length", line: 2 }],
  ["2;1\n1;2;1 500;", { code: "row-length", line: 2 }],
  ["2;1\n1;2;1,5;", { code: "row-length", line: 2 }],
  ['2,1\n1,2,"1,5"', { code: "row-length", line: 2 }],
  ["2 1\n1, 2, 1,5", { code: "row-length", line: 2 }],
  ["2 1 1 2 1,5", { code: "number-count" }],
  ["2 1\n1 2 5 (1)", { code: "not-integer", typo: { kind: "sign" } }],
  ["2 1\n1 2 5 \u00ad1", { code: "not-integer", typo: { kind: "sign" } }],
  ["2 1\n1 2 5 - 1", { code: "row-length", found: 5 }],
  ["2\n1\n1\n2\n5\n- 1", { code: "row-length" }],
  ["2 1\n1 2 10² 1", { code: "not-integer" }],
  ["2 1\n1 2 \u202e01 1", { code: "not-integer" }],
  ["2 1\n1 2 1e3 1", { code: "not-integer" }],
  ["2 1\n1 2 0x10 1", { code: "not-integer" }],
  ["2 1\n1 2 ~~5~~ 1", { code: "not-integer" }],
  ["2 1\na=1 b=2 m=5 d=0", { code: "not-integer" }],
  ["2 1\na b m d\n1 2 5 0", { code: "column-order", line: 2 }],
  ["3 2\n1 2 10\n5 2 3 7 -1", { code: "row-length", line: 2 }],
  ["3 2 / 1 2 1 1 / 2 3 4 / 2 3 1 1", { code: "row-length", flight: 2 }],
  ["3 3 1 2 10 -1 2 3 -1 1 2 4 4", { code: "number-count", flight: 2, expected: 14, found: 13 }],
  ["3 2 1 2 10 -1 2 3 x -1", { code: "not-integer", flight: 2 }],
  ["2 1 1 2 0 1 0 0", { code: "trailing-answer" }],
  ["2 1\n1 2 5 1\n1 2 0 1", { code: "too-many-flights", line: 3 }],
  [`${fence}\n2 1\n1 2 5 1\n${fence}\n1 2 0 1`, { code: "too-many-flights", line: 5 }],
  ["2 1\n1 2 5 1\n2 1\n1 2 0 1", { code: "several-cases", line: 3 }],
  [`${fence}2 1 1 2 5 1${fence} ${fence}2 1 1 2 0 1${fence}`, { code: "several-cases" }],
  ["1 2 5 1\n2 3 1 1", { code: "bad-header", line: 1 }],
  ["7", { code: "bad-header", found: 1 }],
  ["1 1\n1 2 5 1", { code: "below-minimum", variable: "N" }],
  ["2 1\n1 2 -5 1", { code: "below-minimum", variable: "d" }],
  ["2 1\n1 2 1000000001 1", { code: "past-limit", variable: "d", limit: 1e9 }],
  ["10001 1\n1 2 1 1", { code: "past-limit", variable: "N" }],
  ["2 20001 1 2 1 1 1", { code: "past-limit", variable: "M" }],
  ["3 2\n1 2 1 1\n3 2 1 1", { code: "missing-leg", from: 2, clue: "backwards", line: 3 }],
  ["3 2\n0 1 1 1\n1 2 1 1", { code: "missing-leg", clue: "from-zero" }],
  ["millas(2, [1], [2], [0], [1])", { code: "function-arguments" }],
  ["hola, no me anda", { code: "no-numbers" }],
  [" \n\t\n", { code: "empty" }],
])("refuses %j", (input, error) => {
  expect(read(input).errors).toEqual(expect.arrayContaining([expect.objectContaining({ code: error.code })]));
  expect(read(input).errors.find(({ code }) => code === error.code)).toMatchObject(error);
});

test.each([
  ["pdf", "%PDF-1.7\n2 1 1 2 0 1"],
  ["image", latin1("\x89PNG\r\n\x1a\n")],
  ["image", latin1("\xff\xd8\xff\xe0")],
  ["word", zipSync({ "[Content_Types].xml": strToU8(""), "word/document.xml": strToU8(EXAMPLE) })],
  ["word", latin1("\xd0\xcf\x11\xe0\xa1\xb1")],
  ["spreadsheet", zipSync({ "[Content_Types].xml": strToU8(""), "xl/workbook.xml": strToU8("") })],
  ["zip", zipSync({ "a.in": strToU8(EXAMPLE) })],
  ["other-archive", "Rar!\x1a\x07"],
  ["rtf", sample("textedit.rtf")],
  ["html", "<!DOCTYPE html><p>2 1"],
  ["source", "#include <vector>\nint x = 2;"],
  ["source", "n, m = map(int, input().split())"],
  ["source", `${fence}java\npublic class Millas {}\n${fence}`],
  ["binary", "\x7fELF\x02\x01\x01\0\0\0\x03abc"],
])("names a file of kind %s", (kind, input) => {
  expect(read(input).errors).toEqual([{ code: "not-a-case", kind }]);
});

test("a broken bound is a warning with line, variable, value and range", () => {
  expect(readCase(sample("example-as-printed.in")).warnings).toEqual([
    { code: "out-of-bounds", line: 4, column: 3, flight: 3, variable: "b", value: 13, min: 1, max: 4 },
  ]);
  expect(read(chain(201)).warnings.map(({ variable }) => variable)).toEqual(["N", "M"]);
  expect(read("2 2\n1 2 1 1\n2 2 1 1").warnings).toMatchObject([{ code: "same-city", line: 3 }]);
});

test("prose with numbers after the case is left out, and the user is told", () => {
  expect(read(`${EXAMPLE}a mí me da 18, por qué?`).warnings).toMatchObject([
    { code: "ignored-text", line: 7 },
  ]);
});

test.each([
  ["1 2 5.0 -1", "5.0", { kind: "formatted", meant: "5" }],
  ["1;2;0,00;-1", "0,00", { kind: "formatted", meant: "0" }],
  ["1;2;1,50E+03;-1", "1,50E+03", { kind: "formatted", meant: "1500" }],
  ["1 2 1.25e1 -1", "1.25e1", { kind: "other" }],
  ["1;2;1 200;2 500", "1 200", { kind: "thousands", meant: "1200" }],
  ["1\t2\t7\t2 500", "2 500", { kind: "thousands", meant: "2500" }],
  ["#N/A,2,5,-1", "#N/A", { kind: "other" }],
  ["1 2 5 #¡REF!", "#¡REF!", { kind: "other" }],
])("names what a spreadsheet did to %j", (row, text, typo) => {
  expect(read(`2 1\n${row}`).errors.at(-1)).toMatchObject({ code: "not-integer", line: 2, text, typo });
});

test("reports every error up to a cap, and counts the rest", () => {
  const { errors, omitted } = read(chain(50, () => "x -1"));
  expect([errors.length, omitted, errors[19].line]).toEqual([20, 30, 21]);
});

test("accepts a case at the hard limits and refuses one byte more", () => {
  const largest = chain(9999, () => "1000000000 -1").padEnd(2 ** 20);
  expect(solve(read(largest).trip).pesos).toBe(9999e9);
  expect(read(`${largest} `).errors).toEqual([{ code: "too-large" }]);
});

test("gives up early on a megabyte of values, and still names a header past the limits", () => {
  for (const flood of ["1 ", "1\n", "x\n", "1 2 3 4\n"]) {
    expect(read(`2 1\n${flood.repeat(130_000)}`).errors).toEqual([{ code: "too-many-values" }]);
  }
  expect(read(`2 40000\n${"1 2 3 4\n".repeat(40_000)}`).errors).toMatchObject([
    { code: "past-limit", variable: "M", line: 1, column: 3 },
  ]);
  const numbered = Array.from({ length: 20_000 }, (_, i) => `${i + 1}. 1 2 3 4\n`);
  expect(read(`2 20000\n${numbered.join("")}`).trip.flights).toHaveLength(20_000);
});

test("a plain line is split as the general rules would split it", () => {
  const cell = fc.constantFrom("0", "1", "12", "007", "000", "500", "-1", "-0");
  forAll(fc.array(cell, { minLength: 1, maxLength: 5 }), (cells) => {
    expect(tokenize(cells.join(" "))).toEqual(tokenize(`${cells.join(" ")} `));
  });
});

describe("on any case", () => {
  const styles = fc.tuple(
    fc.constantFrom(" ", "\t", ",", ";", ", ", " | ", "\u00a0"),
    fc.constantFrom("\n", "\r\n", " "),
  );
  const restyle = (text, [cell, row]) => text.replace(/[ \n]/g, (gap) => (gap === " " ? cell : row));

  test("separators and line ends change nothing", () => {
    forAll(fc.tuple(smallCases, styles), ([trip, style]) => {
      expect(read(restyle(formatCase(trip), style)).trip).toEqual(trip);
    });
  });

  test("a stray character or a lost number gives an error or the same case, never another", () => {
    const stray = fc.constantFrom(..."Ol.,;'\"/*_()$%x#>|:=`");
    forAll(
      fc.tuple(smallCases, styles, fc.nat(), stray),
      ([trip, style, position, character]) => {
        const text = restyle(formatCase(trip), style);
        const at = position % text.length;
        const typo = read(text.slice(0, at) + character + text.slice(at));
        if (typo.ok) expect(typo.trip).toEqual(trip);
        const numbers = [...text.matchAll(/-?\d+/g)];
        const lost = numbers[position % numbers.length];
        expect(read(text.slice(0, lost.index) + text.slice(lost.index + lost[0].length)).ok).toBe(false);
      },
      4000,
    );
  });
});
