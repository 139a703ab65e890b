import { inputErrorText } from "../locales/input-errors.js";
import type { Language } from "../locales/wording.js";
import type { InputError, InputWarning, Place } from "../millas/reader/input-errors.js";

export function describePlace(language: Language, { line, column, flight }: Place): string | undefined {
  if (line !== undefined) return inputErrorText[language].line(line, column);
  return flight === undefined ? undefined : inputErrorText[language].flight(flight);
}

function placed(language: Language, place: Place, message: string): string {
  const where = describePlace(language, place);
  return where ? `${where}: ${message}` : message;
}

export function describeError(language: Language, error: InputError): string {
  return placed(language, error, inputErrorText[language].error(error));
}

export function describeWarning(language: Language, warning: InputWarning): string {
  return placed(language, warning, inputErrorText[language].warning(warning));
}
