import { createReadStream } from "node:fs";

/** Stops as soon as the stream passes `cap` bytes. A result longer than `cap` means that it did. */
export async function readCapped(stream: AsyncIterable<Buffer>, cap: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > cap) break;
  }
  return Buffer.concat(chunks);
}

export function readFileCapped(path: string, cap: number): Promise<Buffer> {
  return readCapped(createReadStream(path), cap);
}
