import { isUtf8 } from "node:buffer";

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  const read = littleEndian ? "readUInt32LE" : "readUInt32BE";
  const characters: string[] = [];
  for (let at = 0; at < bytes.length; at += 4) {
    const point = at + 4 <= bytes.length ? bytes[read](at) : Infinity;
    characters.push(String.fromCodePoint(point <= 0x10ffff ? point : 0xfffd));
  }
  return characters.join("");
}

/** Without a byte-order mark, the zero bytes of ASCII characters give a wide encoding away. */
export function wideEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  if (start === "fffe0000") return "utf-32le";
  if (start === "0000feff") return "utf-32be";
  if (start.startsWith("fffe")) return "utf-16le";
  if (start.startsWith("feff")) return "utf-16be";
  const sample = bytes.subarray(0, 256);
  const zeroAt = (offset: number) => {
    const lane = sample.filter((_, index) => index % 4 === offset);
    return lane.filter((byte) => byte === 0).length > lane.length * 0.7 ? "0" : "x";
  };
  const patterns: Record<string, string> = {
    x000: "utf-32le",
    "000x": "utf-32be",
    x0x0: "utf-16le",
    "0x0x": "utf-16be",
  };
  return patterns[[0, 1, 2, 3].map(zeroAt).join("")];
}

/**
 * Digits are ASCII in every legacy code page. Only the no-break space and the dashes beside them
 * differ, so those bytes choose the page. A wrong guess garbles a title or gives an error, never a digit.
 */
function decodeLegacy(bytes: Buffer): string {
  const raw = bytes.toString("latin1");
  if (/\d\xff[\d-]/.test(raw)) return raw.replaceAll("\xff", " "); // DOS code pages 437 and 850
  const encoding = /\d\xca[\d\xd0\xd1-]|[\s,;][\xd0\xd1]\d/.test(raw) ? "macintosh" : "windows-1252";
  // Without `stream`, Node 20 decodes windows-1252 as Latin-1 and loses its dashes.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

export function decodeText(bytes: Buffer): string {
  const wide = wideEncoding(bytes);
  if (wide?.startsWith("utf-32")) return decodeUtf32(bytes, wide === "utf-32le").replace(/^\ufeff/, "");
  if (wide) return new TextDecoder(wide).decode(bytes);
  return isUtf8(bytes) ? new TextDecoder().decode(bytes) : decodeLegacy(bytes);
}
