import type { Typo } from "./input-errors.js";

/**
 * Zero-width characters. The soft hyphen is not here, because PDF readers put it for a minus,
 * and neither are the overrides, which show digits in another order.
 */
export const INVISIBLE = /[\u200b-\u200f\u202a-\u202c\u2060-\u2069\ufeff]|\u034f|[\ufe00-\ufe0f]/g;

/** The same number in ASCII. Superscripts and circled digits are not plain digits, and stay. */
function toAscii(text: string): string {
  return text
    .replace(INVISIBLE, "")
    .replace(/^\\?[\u2010-\u2015\u2212\u02d7\ufe58\ufe63\uff0d-]/, "-")
    .replace(/[^\P{Nd}0-9]/gu, (digit) => digit.normalize("NFKC"));
}

export function parseInteger(text: string): number | undefined {
  const ascii = /^-?\d+$/.test(text) ? text : toAscii(text);
  // Adding 0 turns -0 into 0.
  return /^[+-]?\d+$/.test(ascii) ? Number(ascii) + 0 : undefined;
}

export function guessTypo(text: string): Typo {
  const ascii = toAscii(text.slice(0, 30));
  if (/^-?[1-9]\d{0,2}([.,'\s]\d{3})+$/.test(ascii)) {
    return { kind: "thousands", meant: ascii.replace(/[.,'\s]/g, "") };
  }
  const formatted = /^-?\d+(\.0+|,00|([.,]\d+)?e\+?\d+)$/i.test(ascii) && Number(ascii.replace(",", "."));
  if (Number.isSafeInteger(formatted)) return { kind: "formatted", meant: String(formatted) };
  if (/^-?\d*[.,]\d+$/.test(ascii)) return { kind: "decimal" };
  if (/^(-+|--\d+|\d+-|\(\d+\)|\xad\d+)$/.test(ascii)) return { kind: "sign" };
  const meant = ascii.replace(/[oO\u041e\u043e\u039f\u03bf]/g, "0").replace(/[lI]/g, "1");
  const letter = ascii.replace(/[\d-]/g, "").charAt(0);
  return /^-?\d+$/.test(meant) && ascii.length < 12
    ? { kind: "look-alike", meant, letter }
    : { kind: "other" };
}
