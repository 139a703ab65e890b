import type { FileKind } from "../../input/file-kind.js";
import type { Breach, Variable } from "../bounds.js";

/** Text on one line is located by flight alone; everything else has a line and a column, from 1. */
export interface Place {
  line?: number;
  column?: number;
  flight?: number;
}

/** What a token that is no integer was probably meant to be. */
export type Typo =
  | { kind: "thousands" | "formatted"; meant: string }
  | { kind: "look-alike"; meant: string; letter: string }
  | { kind: "decimal" | "sign" | "other" };

/** Why a case has no answer. */
export type InputError = Place &
  (
    | { code: "empty" | "too-large" | "too-many-values" | "function-arguments" }
    | { code: "several-cases"; found?: number }
    | { code: "not-a-case"; kind: FileKind }
    | { code: "no-numbers" | "column-order" | "trailing-answer"; text: string }
    | { code: "not-integer"; text: string; typo: Typo }
    | { code: "bad-header" | "row-length"; text: string; found: number }
    | { code: "too-few-flights" | "too-many-flights" | "number-count"; expected: number; found: number }
    | { code: "below-minimum" | "past-limit"; variable: Variable; text: string; limit: number }
    | { code: "missing-leg"; from: number; clue?: "backwards" | "from-zero" }
  );

export type InputWarning = Place &
  (
    | Breach
    | { code: "ignored-text"; text: string }
    | { code: "pasted-output"; text: string; expected: string }
  );

export interface Refusal {
  ok: false;
  errors: InputError[];
  /** How many more errors there are, past the cap. */
  omitted: number;
}

const MAX_ERRORS = 20;

/** Collects errors and warnings, keeping a bounded number of errors however many the input has. */
export class Findings {
  readonly errors: InputError[] = [];
  readonly warnings: InputWarning[] = [];
  #omitted = 0;

  error(error: InputError): void {
    if (this.errors.length < MAX_ERRORS) this.errors.push(error);
    else this.#omitted++;
  }

  refusal(): Refusal {
    const order = ({ line, flight }: InputError) => line ?? flight ?? Number.MAX_SAFE_INTEGER;
    return { ok: false, errors: this.errors.toSorted((a, b) => order(a) - order(b)), omitted: this.#omitted };
  }
}

export function refuse(error: InputError): Refusal {
  return { ok: false, errors: [error], omitted: 0 };
}

/** Enough of the user's text to recognise it. */
export function excerpt(text: string): string {
  const limit = 40;
  const characters = [...text.slice(0, 2 * limit + 2)];
  return characters.length > limit ? `${characters.slice(0, limit - 1).join("")}…` : text;
}
