import { z } from "zod";
import { readCaseText } from "../input/read-case.js";
import { LANGUAGES, type Language } from "../locales/language.js";
import { type Case, formatCase } from "../problem/case.js";
import { isMistakeId, type MistakeId } from "../teaching/mistakes.js";

// `version:action:language:values…`. Old messages keep their ids for good: add actions, never change one.
const VERSION = "1";

export type Control = { language: Language } & (
  | { action: "previous" | "next" | "jump"; owner: string; page: number; answer: string }
  | { action: "why" | "another" }
  | { action: "solve"; isPrivate: boolean; nonce: string }
  | { action: "try" | "check" | "hint" | "reveal"; trap: MistakeId; problem: Case }
);

function values(control: Control): (string | number)[] {
  if ("owner" in control) return [control.owner, control.page, control.answer.replace(" ", ",")];
  if ("nonce" in control) return [Number(control.isPrivate), control.nonce];
  if ("trap" in control) return [control.trap, formatCase(control.problem).trim().replace(/\s/g, ",")];
  return [];
}

export function customId(control: Control): string {
  return [VERSION, control.action, control.language, ...values(control)].join(":");
}

const version = z.literal(VERSION);
const language = z.enum(LANGUAGES);
const digits = z.string().regex(/^\d+$/);
const page = z
  .string()
  .regex(/^-?\d+$/)
  .transform(Number);
const answer = z
  .string()
  .regex(/^(-?\d+,-?\d+)?$/)
  .transform((text) => text.replace(",", " "));
const trap = z.custom<MistakeId>((id) => typeof id === "string" && isMistakeId(id));
const smallCase = z.string().transform((text) => {
  const reading = readCaseText(text);
  return reading.ok ? reading.problem : undefined;
});

const CONTROL = z.union([
  z
    .tuple([version, z.enum(["previous", "next", "jump"]), language, digits, page, answer])
    .transform(([, action, language, owner, page, answer]) => ({ action, language, owner, page, answer })),
  z
    .tuple([version, z.enum(["why", "another"]), language])
    .transform(([, action, language]) => ({ action, language })),
  z
    .tuple([version, z.literal("solve"), language, z.enum(["0", "1"]), digits])
    .transform(([, action, language, flag, nonce]) => ({ action, language, isPrivate: flag === "1", nonce })),
  z
    .tuple([version, z.enum(["try", "check", "hint", "reveal"]), language, trap, smallCase])
    .transform(([, action, language, trap, problem]) => problem && { action, language, trap, problem }),
]);

/** Undefined for an id that is malformed or of another version. */
export function parseCustomId(id: string): Control | undefined {
  return CONTROL.safeParse(id.split(":")).data;
}
