// The pieces that a reply is made of.

import { shortened, visible } from "../locales/wording.js";
import type { BuildFailure } from "../tutor/runners/program.js";

/** A titled piece of prose. Discord shows it as a field and the terminal as a paragraph. */
export interface Section {
  title: string;
  body: Part[];
}

/** `own` marks the student's code. A `secret` stays covered until they ask for it. */
export type Part = string | { code: string; own?: boolean } | { label: string; secret: string };

export const isCode = (part: Part) => typeof part === "object" && "code" in part;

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

/** What a problem has to add where a program cannot be judged. */
export interface BuildAdvice {
  /** What its function must return. */
  returnType?: string;
  /** In place of the general steps. */
  steps?: Partial<Record<BuildFailure["kind"], string>>;
  /** For a function that the grader cannot find or call. */
  describeMismatch?(failure: BuildFailure): string;
}

/** The start of a text, small enough for a phone. */
export function firstRows(text: string, most: number): string[] {
  const rows = text.trimEnd().split("\n", most + 1);
  return rows.map((row, index) => (index < most ? shortened(row, 60) : "…"));
}

/** The start of what a program or a compiler wrote. It can neither leave its block nor drive a terminal. */
export function outputBlock(output: string, mostLines: number): { code: string }[] {
  const safe = (line: string) =>
    `${shortened(visible(line.slice(0, 201).replaceAll("\t", "  ")).replaceAll("`", "ˋ"), 200)}\n`;
  return output.trim() ? [{ code: output.trimEnd().split("\n").slice(0, mostLines).map(safe).join("") }] : [];
}

/** One line of the student's program, if there is such a line. */
export function sourceLine(source: string, line: number | undefined): { code: string; own: true }[] {
  const text = source.split("\n")[(line ?? 0) - 1]?.trim() ?? "";
  return outputBlock(shortened(text, 100), 1).map(({ code }) => ({ code, own: true }));
}

/** Sections for a terminal or a text file. */
export function plainText(sections: Section[]): string {
  const lineOf = (part: Part) => {
    if (typeof part === "string") return `  ${part}`;
    return "code" in part ? part.code.trimEnd().replace(/^/gm, "      ") : `  ${part.label}: ${part.secret}`;
  };
  return sections.map((section) => `${[section.title, ...section.body.map(lineOf)].join("\n")}\n`).join("\n");
}
