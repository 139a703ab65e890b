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
