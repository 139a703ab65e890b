import { readable } from "../input/bytes.js";
import type { Cost } from "../millas/case.js";

export const LANGUAGES = ["es", "en"] as const;

export type Language = (typeof LANGUAGES)[number];

/** From `en`, `en-US`, `es-419` or `es_AR.UTF-8`. Undefined for any other language. */
export function languageOf(locale: string | null | undefined): Language | undefined {
  return LANGUAGES.find((language) => locale?.split(/[-_.]/)[0] === language);
}

/** Spanish sets the shape, so a message that English lacks does not compile. */
export function inBothLanguages<Messages>(es: Messages, en: NoInfer<Messages>): Record<Language, Messages> {
  return { es, en };
}

/** The first two state only what was observed. Whatever is a guess goes in the step. */
export type ClueWording = [title: string, seen: string, step: string];

export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount} ${Math.abs(amount) === 1 ? one : many}`;
}

export function shortened(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

export const capitalised = (sentence: string) => sentence.charAt(0).toUpperCase() + sentence.slice(1);

function joinWith(conjunction: string, items: readonly (string | number)[]): string {
  return items.length > 1
    ? `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`
    : items.join("");
}

/** Shows control and invisible characters, which could otherwise drive a terminal or reorder a line. */
export function visible(text: string): string {
  return readable(text).replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (character) => {
    const point = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
    return { "\n": "↵", "\r": "", "\t": "⇥" }[character] ?? `<U+${point}>`;
  });
}

/** The user's text as inline code that it cannot leave. Long text keeps its two ends. */
export function quote(text: string, limit = 48): string {
  // The middle goes first, since escaping takes many times a text's size.
  const ends = text.length > 8 * limit ? `${text.slice(0, 4 * limit)}…${text.slice(-4 * limit)}` : text;
  const characters = [...visible(ends).replaceAll("`", "ˋ").replace(/\\$/, "\\ ")];
  const half = Math.floor(limit / 2);
  const kept =
    characters.length > limit
      ? [...characters.slice(0, half), "…", ...characters.slice(1 - half)]
      : characters;
  return `\`${kept.join("").trim() === "" ? "∅" : kept.join("")}\``;
}

export const words = inBothLanguages(
  {
    pesos: (amount: number) => count(amount, "peso"),
    miles: (amount: number) => count(amount, "milla"),
    cost: ({ pesos, miles }: Cost) => `${count(pesos, "peso")} y ${count(miles, "milla")}`,
    flight: (number: number) => `vuelo ${number}`,
    list: (items: readonly (string | number)[]) => joinWith("y", items),
    yes: "sí",
    no: "no",
    andMore: (amount: number) => `… y ${amount} más.`,
  },
  {
    pesos: (amount) => count(amount, "peso"),
    miles: (amount) => count(amount, "mile"),
    cost: ({ pesos, miles }) => `${count(pesos, "peso")} and ${count(miles, "mile")}`,
    flight: (number) => `flight ${number}`,
    list: (items) => joinWith("and", items),
    yes: "yes",
    no: "no",
    andMore: (amount) => `… and ${amount} more.`,
  },
);
