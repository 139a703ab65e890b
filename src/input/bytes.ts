// A program sees bytes, and we handle strings. Bytes that are not UTF-8 are kept as the lone surrogates
// U+DC80 to U+DCFF, as Python's "surrogateescape" does, so that they reach the program unchanged.

import { isAscii, isUtf8 } from "node:buffer";
import { decodeText, wideEncoding } from "./decode.js";

const ESCAPE = 0xdc00;
const ESCAPED_BYTES = /([\udc80-\udcff]+)/u;

export const escapedByte = (byte: number) => String.fromCharCode(ESCAPE + byte);

/** `toBytes` gives the same bytes back. */
export function toText(bytes: Buffer): string {
  if (isAscii(bytes)) return bytes.toString("latin1");
  if (isUtf8(bytes)) return bytes.toString();
  const units = new Uint16Array(bytes).map((byte) => (byte < 0x80 ? byte : ESCAPE + byte));
  return Buffer.from(units.buffer).toString("utf16le");
}

export function toBytes(text: string): Buffer {
  if (!ESCAPED_BYTES.test(text)) return Buffer.from(text);
  // Latin-1 keeps the low byte of each character, which is the byte that was escaped.
  if (!/[^\0-\x7f\udc80-\udcff]/u.test(text)) return Buffer.from(text, "latin1");
  const pieces = text.split(ESCAPED_BYTES);
  return Buffer.concat(pieces.map((piece, index) => Buffer.from(piece, index % 2 ? "latin1" : "utf8")));
}

/** For showing: escaped bytes become the letters that they most likely stand for. */
export function readable(text: string): string {
  return text.replace(new RegExp(ESCAPED_BYTES, "gu"), (bytes) => decodeText(toBytes(` ${bytes}`)).slice(1));
}

/** An input or an answer, less what Windows adds on saving: UTF-16, a byte-order mark and CRLF. */
export function dataOfFile(bytes: Buffer): string {
  const hasMark = bytes.toString("hex", 0, 3) === "efbbbf";
  const text = wideEncoding(bytes) ? decodeText(bytes) : toText(bytes.subarray(hasMark ? 3 : 0));
  return text.replaceAll("\r\n", "\n");
}
