import type { Language } from "../locales/wording.js";

/** Something that went wrong and is no bug: the user is told, and gets no apology or reference. */
export class ExpectedError extends Error {
  constructor(
    reason: string,
    readonly explain: (language: Language) => string,
  ) {
    super(reason);
  }
}
