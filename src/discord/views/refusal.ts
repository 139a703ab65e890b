import { botText } from "../../locales/bot.js";
import { inputErrorText } from "../../locales/input-errors.js";
import type { Language } from "../../locales/language.js";
import type { InputError, Refusal } from "../../millas/reader/input-errors.js";
import { describePlace } from "../../report/input-errors.js";
import { fitLines, type View, withNote } from "./view.js";

const ERRORS_SHOWN = 10;

export function refusalView(language: Language, { errors, omitted }: Refusal): View {
  const t = inputErrorText[language];
  const describe = (error: InputError) => {
    const place = describePlace(language, error);
    return `- ${place ? `**${place}:** ` : ""}${t.error(error)}`;
  };
  const total = errors.length + omitted;
  const list = fitLines(language, errors.slice(0, ERRORS_SHOWN).map(describe), 1600, total);
  return withNote({ content: `❌ **${t.cannotSolve(total)}**\n${list}` }, botText[language].errorsFooter);
}
