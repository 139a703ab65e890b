import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatCase } from "../../src/millas/case.js";
import { readCaseText } from "../../src/millas/reader/read-case.js";
import { readTypedAnswer } from "../../src/millas/reader/typed-answer.js";
import { forAll, smallCases } from "../support/helpers.js";

const CASE = "2 1\n1 2 7 -1";
const fence = "```";
const paste = (name) => readFileSync(new URL(`../fixtures/faults/pastes/${name}`, import.meta.url), "utf8");

function warningsOn(text) {
  const reading = readCaseText(text);
  expect(reading.errors).toBeUndefined();
  expect(formatCase(reading.trip)).toBe(`${CASE}\n`);
  return reading.warnings;
}

// biome-ignore format: a table
test.each([
  [paste("chatter-before.txt"), ["no me da"]],
  [paste("emoji.txt"), ["<:llora:100000000000000009>"]],
  [`hola, alguien sabe?\n${CASE}`, ["hola, alguien sabe?"]],
  [`me da 3 5 con este: ${CASE}`, []],
  [`me da 3 5 y no entiendo\n${CASE}`, ["me da 3 5 y no entiendo"]],
  [`me da 3 5 en 2 1 1 2 7 -1`, ["me da 3 5 en"]],
  [`😭 ${CASE}`, ["😭"]],
  [`¿${CASE}?`, ["¿", "?"]],
  ["2 1 es el caso\n1 2 7 -1", ["es el caso"]],
  [`${CASE} por qué?`, ["por qué?"]],
  [`${CASE} ??`, ["??"]],
  [`${CASE}.`, ["."]],
  [`${CASE}😭😭`, ["😭😭"]],
  [`${CASE} xD`, ["xD"]],
  [`${CASE} :(`, [":("]],
  [`${CASE}\n<3`, ["<3"]],
  [`${CASE} me da 8 0 y debería dar 7 0`, ["me da 8 0 y debería dar 7 0"]],
  [`${CASE}\n3 horas llevo con esto`, ["3 horas llevo con esto"]],
  [`${CASE.replace("\n", " ")} gracias!`, ["gracias!"]],
  [`<@100000000000000004> ${CASE} <t:1766000000:R>`, ["<@100000000000000004>", "<t:1766000000:R>"]],
  [`${CASE}\nhttps://example.com/1/2/3,4,5,6`, ["https://example.com/1/2/3,4,5,6"]],
  [`la respuesta de ${CASE}`, ["la respuesta de"]],
])("solves %j and quotes what it left out", (text, quoted) => {
  expect(warningsOn(text)).toMatchObject(quoted.map((text) => ({ code: "ignored-text", text })));
});

test.each([
  [paste("entrada-salida.txt"), "7 0"],
  [`Si se invoca con:\n${CASE}\nLa salida correcta es:\n9 9`, "9 9"],
  [`${CASE}\nUna solución correcta escribirá:\n7, 0`, "7 0"],
  [`Sample Input 1\n${CASE}\nSample Output 1\n7 0\n`, "7 0"],
  [`Input ${CASE.replace("\n", " ")} Output 7 -1`.replace("Input", "Input:"), "7 -1"],
  [`Entrada\n${fence}\n${CASE}\n${fence}\n**Salida**\n${fence}\n7 0\n${fence}`, "7 0"],
  [`Salida esperada: 7 0\nEntrada:\n${CASE}`, "7 0"],
])("compares the labelled output of %j", (text, output) => {
  expect(warningsOn(text)).toMatchObject([{ code: "pasted-output", text: output, expected: "7 0" }]);
});

test.each([
  `${CASE} 5`,
  `${CASE} 5?`,
  `${CASE} 1.000`,
  `${CASE} 3 veces`,
  `${CASE}\n1 2 0 1 también`,
  `${CASE} y 1 2 0 1`,
  `${CASE}\n1 2 x 1`,
  `${CASE}\n1 2 0`,
  `${CASE}\nSalida: 1 2 0 1`,
  "2 1\n1 2 <@100000000000000004> -1",
  "2 1\n1 2 7 ayuda",
  "2 2\n1 2 7 -1\nSalida: 7 0",
])("%j is still an error", (text) => {
  expect(readCaseText(text).ok).toBe(false);
});

test("talk around any case leaves it the same, and one more flight is never dropped in silence", () => {
  const talk = fc.constantFrom(
    "",
    "no me da",
    "probé 3 veces",
    "<@123456789012345678>",
    "😭",
    "ayuda!!",
    "me da 4 5 y",
    "https://a.b/1/2",
  );
  const gap = fc.constantFrom(" ", "\n");
  forAll(
    fc.tuple(smallCases, talk, gap, gap, gap, talk),
    ([trip, before, first, rowGap, last, after]) => {
      const text = before + first + formatCase(trip).trim().replaceAll("\n", rowGap) + last;
      expect(readCaseText(text + after).trip).toEqual(trip);
      const extra = readCaseText(`${text}${after} 1 2 0 0`);
      expect(extra.ok && !extra.warnings.some(({ text }) => text.includes("1 2 0 0"))).toBe(false);
    },
    3000,
  );
});

describe("a typed answer", () => {
  // biome-ignore format: a list
  test.each([
    "18 6", "18-6", "18 - 6", "18,6", "(18, 6)", "18/6", "18 pesos y 6 millas", "6 millas y 18 pesos", "6 MILLAS, 18 PESOS",
    "millas: 6, pesos: 18", "miles=6 pesos=18", "6 miles and $18", "$18 pesos con 6 millas", "6 millas y $18 pesos", "6m 18p", "m=6 d=18",
    "6 millas y 18", "18 y 6 millas", "18 millas: 6", "pesos y millas: 18 6", "millas y pesos: 6 18", "18 pesos-6 millas",
    "mi respuesta es 18 y 6", "I'm sure: 18 6",
  ])("%j is 18 pesos and 6 miles", (typed) => {
    expect(readTypedAnswer(typed)).toMatchObject({ numbers: { pesos: "18", miles: "6" }, wellFormed: typed === "18 6" });
  });

  test.each(["18 pesos y 6 pesos", "millas: 18 6", "18 6 pesos", "18.6", "1.000 6", "18"])(
    "%j is not guessed at",
    (typed) => {
      expect(readTypedAnswer(typed).numbers).toBeUndefined();
    },
  );

  test("keeps a minus that stands apart", () => {
    expect(readTypedAnswer("18 -6").numbers).toEqual({ pesos: "18", miles: "-6" });
  });
});
