import { z } from "zod";
import { BRACKETS } from "./brackets.js";
import { HABITS } from "./habits.js";
import { HEADERS_AND_DIRECTIVES } from "./headers.js";
import { NAMES, UNKNOWN_NAMES } from "./names.js";
import { PUNCTUATION, SYNTAX_ERRORS } from "./punctuation.js";
import { TYPES, WRONG_TYPES } from "./types.js";

/** Tried from top to bottom: first the errors that make the compiler misread the rest, last those that only restate its message. */
export const CAUSES = {
  ...HEADERS_AND_DIRECTIVES,
  ...BRACKETS,
  ...HABITS,
  ...PUNCTUATION,
  ...NAMES,
  ...TYPES,
  ...UNKNOWN_NAMES,
  ...WRONG_TYPES,
  ...SYNTAX_ERRORS,
};

/** The last two are for what Clang takes and g++ does not. */
export type CauseId = keyof typeof CAUSES | "missing-include" | "narrowing";

export function isCauseId(id: unknown): id is CauseId {
  return (
    id === "missing-include" || id === "narrowing" || (typeof id === "string" && Object.hasOwn(CAUSES, id))
  );
}

// What leaves the sandbox's child. It is checked like any other input, hence the schema.

const CAUSE = z.object({
  id: z.custom<CauseId>(isCauseId),
  line: z.number(),
  values: z.array(z.union([z.string(), z.number()])),
});

export const EXPLANATION = z.object({
  /** The first errors. Each but the last had a certain mend. Lines are those of the original. */
  causes: z.array(CAUSE).min(1),
  /** Whole programs that compile, each with a mend for every one of those. */
  mended: z.array(z.string()),
  /** Otherwise they are guesses, and only count if they score 100. */
  isCertain: z.boolean(),
});

export type Explanation = z.output<typeof EXPLANATION>;
