import { z } from "zod";
import { LANGUAGES, type Language } from "../locales/wording.js";

// `version:action:language:values…`. Old messages keep their ids for good: add actions, never change one.
const VERSION = "1";

export function customId(action: string, language: Language, ...values: (string | number)[]): string {
  return [VERSION, action, language, ...values].join(":");
}

const PARTS = z
  .tuple([z.literal(VERSION), z.string(), z.enum(LANGUAGES)], z.string())
  .transform(([, action, language, ...values]) => ({ action, language, values }));

export type CustomId = z.output<typeof PARTS>;

/** Undefined for an id that is malformed or of another version. */
export function parseCustomId(id: string): CustomId | undefined {
  return PARTS.safeParse(id.split(":")).data;
}
