import { BYTE_LIMITS } from "../input/limits.js";
import { inputErrorText } from "../locales/input-errors.js";
import { type Language, words } from "../locales/wording.js";
import { graderLine } from "../millas/case.js";
import { type Reading, readCase } from "../millas/reader/read-case.js";
import { solve } from "../millas/solver.js";
import { describeError, describeWarning } from "../report/input-errors.js";
import { EXIT } from "./failure.js";
import { readSource } from "./source.js";

const WARNINGS_SHOWN = 20;

export function printInputErrors(language: Language, reading: Reading): void {
  const t = inputErrorText[language];
  const warnings = reading.ok ? reading.warnings.slice(0, WARNINGS_SHOWN) : [];
  const lines = reading.ok
    ? warnings.map((warning) => `${t.warningLabel} · ${describeWarning(language, warning)}`)
    : reading.errors.map((error) => `${t.errorLabel} · ${describeError(language, error)}`);
  const omitted = reading.ok ? reading.warnings.length - lines.length : reading.omitted;
  if (omitted > 0) lines.push(words[language].andMore(omitted));
  if (lines.length > 0) console.error(lines.join("\n"));
}

export async function solveCommand(language: Language, path: string | undefined): Promise<number> {
  const reading = readCase(await readSource(language, path, BYTE_LIMITS.case));
  printInputErrors(language, reading);
  if (!reading.ok) return EXIT.badInput;
  process.stdout.write(`${graderLine(solve(reading.trip))}\n`);
  return EXIT.ok;
}
