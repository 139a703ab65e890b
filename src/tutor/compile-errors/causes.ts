import { BRACKETS } from "./brackets.js";
import { HABITS } from "./habits.js";
import { HEADERS_AND_DIRECTIVES } from "./headers.js";
import { NAMES, UNKNOWN_NAMES } from "./names.js";
import { BROKEN_SENTENCES, PUNCTUATION } from "./punctuation.js";
import { TYPES, WRONG_TYPES } from "./types.js";

/** Tried from top to bottom: first what would derail the compiler, last what only restates its message. */
export const CAUSES = {
  ...HEADERS_AND_DIRECTIVES,
  ...BRACKETS,
  ...HABITS,
  ...PUNCTUATION,
  ...NAMES,
  ...TYPES,
  ...UNKNOWN_NAMES,
  ...WRONG_TYPES,
  ...BROKEN_SENTENCES,
};

/** The last two are for what Clang takes and g++ does not. */
export type CauseId = keyof typeof CAUSES | "missing-include" | "narrowing";

export function isCauseId(id: unknown): id is CauseId {
  return (
    typeof id === "string" && (Object.hasOwn(CAUSES, id) || id === "missing-include" || id === "narrowing")
  );
}
