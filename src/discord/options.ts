// The names and the options that commands are defined with.

import type { APIApplicationCommandBasicOption, LocalizationMap } from "discord.js";
import { ApplicationCommandOptionType } from "discord.js";

export function inEnglish(text: string): LocalizationMap {
  return { "en-US": text, "en-GB": text };
}

type Naming = [name: string, description: string];

/** Spanish is the default, and the only name that interactions carry. */
export function named([name, description]: Naming, [englishName, englishDescription]: Naming) {
  return {
    name,
    description,
    name_localizations: inEnglish(englishName),
    description_localizations: inEnglish(englishDescription),
  };
}

export function option<Kind extends keyof typeof ApplicationCommandOptionType>(
  kind: Kind,
  es: Naming,
  en: Naming,
) {
  return { type: ApplicationCommandOptionType[kind], ...named(es, en) };
}

/** The router reads it, for any command that offers it. */
export const LANGUAGE_OPTION = {
  ...option("String", ["idioma", "El idioma de la respuesta"], ["language", "The language of the reply"]),
  choices: [
    { name: "Español", value: "es" },
    { name: "English", value: "en" },
  ],
} satisfies APIApplicationCommandBasicOption;

/** For a command whose reply shows a program, and so is private unless this says otherwise. */
export const PRIVATE_OPTION = option(
  "Boolean",
  ["privado", "Poné False para que el canal vea el resultado y tu programa"],
  ["private", "Set it to False to let the channel see the result and your program"],
);

export const PROGRAM_OPTION = option(
  "Attachment",
  ["archivo", "Tu programa; sin archivo, lo podés pegar"],
  ["file", "Your program; with no file, you can paste it"],
);
