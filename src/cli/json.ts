import type { Language } from "../locales/wording.js";
import type { Breach } from "../millas/bounds.js";
import type { Diagnosis } from "../millas/diagnosis/diagnose.js";
import type { InputError, InputWarning } from "../millas/reader/input-errors.js";
import type { Reading } from "../millas/reader/read-case.js";
import { millasClueMessage } from "../report/clues/millas.js";
import { describeError, describeWarning } from "../report/input-errors.js";
import { Failure } from "./failure.js";

// Scripts rely on the JSON, so commands spell out its fields rather than print their own data.

export function printJson(value: object): void {
  // JSON.stringify leaves DEL, the C1 controls and the bidirectional marks raw, and terminals obey them.
  const asEscape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const json = JSON.stringify(value, undefined, 2);
  console.log(json.replace(/[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, asEscape));
}

export function errorJson(language: Language, error: InputError) {
  const { code, line = null, column = null, flight = null } = error;
  return { code, line, column, flight, message: describeError(language, error) };
}

export function warningJson(language: Language, warning: InputWarning) {
  const { code, line = null, column = null, flight = null } = warning;
  const boundOf = ({ variable, value, min, max }: Breach) => ({ variable, value, min, max });
  const bound = "variable" in warning && boundOf(warning);
  return { code, line, column, flight, ...bound, message: describeWarning(language, warning) };
}

export function inputErrorsJson(language: Language, reading: Reading) {
  return {
    errors: reading.ok ? [] : reading.errors.map((error) => errorJson(language, error)),
    omittedErrors: reading.ok ? 0 : reading.omitted,
    warnings: reading.ok ? reading.warnings.map((warning) => warningJson(language, warning)) : [],
  };
}

/** The one clue that needs no program. */
export function impossibleClues(language: Language, diagnosis: Diagnosis | undefined) {
  const clue = diagnosis?.impossible && ({ id: "impossible-number", ...diagnosis.impossible } as const);
  return clue ? [{ id: clue.id, line: null, message: millasClueMessage(language, clue) }] : [];
}

/** With `--json`, input that cannot even be opened still gets JSON. */
export async function withJsonFailure(json: boolean | undefined, command: Promise<number>): Promise<number> {
  try {
    return await command;
  } catch (error) {
    if (!json || !(error instanceof Failure)) throw error;
    const errors = [{ code: error.code, line: null, column: null, flight: null, message: error.message }];
    printJson({ ok: false, errors, omittedErrors: 0, warnings: [] });
    return error.exitCode;
  }
}
