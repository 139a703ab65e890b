import type { Cost } from "../millas/case.js";
import type { BuildFailure } from "../tutor/runners/program.js";
import { inBothLanguages } from "./language.js";

/** A titled piece of prose. Discord shows it as a field and the terminal as a paragraph. */
export interface Section {
  title: string;
  body: Part[];
}

/** `own` marks the student's code. A `secret` stays covered until they ask for it. */
export type Part = string | { code: string; own?: boolean } | { label: string; secret: string };

/** A cause, and the one thing to try about it. */
export interface Finding extends Section {
  step: string;
  /** The compiler's own words, to go last and small. */
  smallPrint?: string;
  /** In one sentence, where the title is not enough. */
  gist?: string;
  /** It only restates the verdict. */
  isLastResort?: boolean;
  /** It prints the failing case itself. */
  showsCase?: boolean;
}

/** The first two state only what was observed. Whatever is a guess goes in the step. */
export type ClueWording = [title: string, seen: string, step: string];

export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount} ${Math.abs(amount) === 1 ? one : many}`;
}

export function shortened(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

export const capitalised = (sentence: string) => sentence.charAt(0).toUpperCase() + sentence.slice(1);

/** The start of a text, small enough for a phone. */
export function firstRows(text: string, most: number): string[] {
  return text
    .trimEnd()
    .split("\n", most + 1)
    .map((row, index) => (index < most ? shortened(row, 60) : "…"));
}

function joinWith(conjunction: string, items: readonly (string | number)[]): string {
  return items.length > 1
    ? `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`
    : items.join("");
}

/** Shows control and invisible characters, which could otherwise drive a terminal or reorder a line. */
export function visible(text: string): string {
  return text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (character) => {
    const point = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
    return { "\n": "↵", "\r": "", "\t": "⇥" }[character] ?? `<U+${point}>`;
  });
}

/** The user's text as inline code that it cannot leave. Long text keeps its two ends. */
export function quote(text: string, limit = 48): string {
  const characters = [...visible(text).replaceAll("`", "ˋ").replace(/\\$/, "\\ ")];
  const half = Math.floor(limit / 2);
  const kept =
    characters.length > limit
      ? [...characters.slice(0, half), "…", ...characters.slice(1 - half)]
      : characters;
  return `\`${kept.join("").trim() === "" ? "∅" : kept.join("")}\``;
}

/** The start of what a program or a compiler wrote. It can neither leave its block nor drive a terminal. */
export function outputBlock(output: string, mostLines: number): { code: string }[] {
  const safe = (line: string) =>
    `${visible(line.replaceAll("\t", "  ").slice(0, 200)).replaceAll("`", "ˋ").slice(0, 200)}\n`;
  return output.trim() ? [{ code: output.trimEnd().split("\n").slice(0, mostLines).map(safe).join("") }] : [];
}

/** One line of the student's program, if there is such a line. */
export function sourceLine(source: string, line: number | undefined): { code: string; own: true }[] {
  const text = source.split("\n")[(line ?? 0) - 1]?.trim() ?? "";
  return outputBlock(shortened(text, 100), 1).map(({ code }) => ({ code, own: true }));
}

export const words = inBothLanguages(
  {
    pesos: (amount: number) => count(amount, "peso"),
    miles: (amount: number) => count(amount, "milla"),
    cost: ({ pesos, miles }: Cost) => `${count(pesos, "peso")} y ${count(miles, "milla")}`,
    flight: (number: number) => `vuelo ${number}`,
    list: (items: readonly (string | number)[]) => joinWith("y", items),
    yes: "sí",
    no: "no",
    andMore: (amount: number) => `… y ${amount} más.`,
  },
  {
    pesos: (amount) => count(amount, "peso"),
    miles: (amount) => count(amount, "mile"),
    cost: ({ pesos, miles }) => `${count(pesos, "peso")} and ${count(miles, "mile")}`,
    flight: (number) => `flight ${number}`,
    list: (items) => joinWith("and", items),
    yes: "yes",
    no: "no",
    andMore: (amount) => `… and ${amount} more.`,
  },
);

/** Sections for a terminal or a text file. */
export function plainText(sections: Section[]): string {
  const lineOf = (part: Part) => {
    if (typeof part === "string") return `  ${part}`;
    return "code" in part ? part.code.trimEnd().replace(/^/gm, "      ") : `  ${part.label}: ${part.secret}`;
  };
  return sections.map((section) => `${[section.title, ...section.body.map(lineOf)].join("\n")}\n`).join("\n");
}

/** What a problem has to add where a program cannot be judged. */
export interface BuildAdvice {
  /** What its function must return. */
  returnType?: string;
  /** In place of the general steps. */
  steps?: Partial<Record<BuildFailure["kind"], string>>;
  /** For a function that the grader cannot find or call. */
  describeMismatch?(failure: BuildFailure): string;
}
