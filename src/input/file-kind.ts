export type FileKind =
  "pdf" | "word" | "spreadsheet" | "rtf" | "html" | "image" | "source" | "zip" | "other-archive" | "binary";

const SIGNATURES: [FileKind, RegExp][] = [
  ["pdf", /^.{0,3}%PDF-/s],
  [
    "image",
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP|....ftyp(hei|mif|avif)|BM....\0\0|II\*\0|MM\0\*)/s,
  ],
  ["other-archive", /^(Rar!|7z\xbc\xaf|.\x8b.[\0-\b]|\xfd7zXZ|BZh\d1AY|.{257}ustar)/s],
];

/** What a file is by its bytes, if it is not text. Names and declared types are often wrong or absent. */
export function binaryKind(bytes: Buffer): FileKind | undefined {
  const start = bytes.toString("latin1", 0, 300);
  if (start.startsWith("PK\x03\x04") || start.startsWith("PK\x05\x06")) {
    // Office documents are zips too. These names stand uncompressed in their index.
    const has = (...names: string[]) => names.some((name) => bytes.includes(name));
    const isOffice = /^.{30}(\[Content_Types\]|_rels\/|docProps\/|word\/|xl\/|mimetype)/s.test(start);
    if (isOffice && has("xl/workbook", "opendocument.spreadsheet")) return "spreadsheet";
    if (isOffice && has("word/document", "opendocument.text")) return "word";
    return "zip";
  }
  if (start.startsWith("\xd0\xcf\x11\xe0")) {
    return bytes.includes("Workbook", 0, "utf16le") ? "spreadsheet" : "word";
  }
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
}

/** What decoded text is, if it is not plain text. */
export function documentKind(text: string): FileKind | undefined {
  const start = text.trimStart().slice(0, 2000);
  if (start.startsWith("{\\rtf")) return "rtf";
  if (/^<svg|^<\?xml[^>]*>\s*<svg/i.test(start)) return "image";
  if (/^<(!doctype|html|\?xml|table|meta)/i.test(start)) return "html";
  const controls = start.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  return controls > 2 && controls > start.length / 20 ? "binary" : undefined;
}
