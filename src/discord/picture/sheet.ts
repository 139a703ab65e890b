import { promisify } from "node:util";
import { constants, crc32, deflate } from "node:zlib";
import type { Mask } from "./masks.js";

// A picture is stamped together from cached masks, one palette byte a pixel. Painting and encoding
// a full-colour canvas for each reply costs several times what all the rest of the reply does.

type Colour = readonly [red: number, green: number, blue: number];

const PAPER: Colour = [247, 248, 250];
const WHITE: Colour = [255, 255, 255];
const DARK: Colour = [35, 40, 52];
const GREY: Colour = [108, 114, 126];
const GREEN: Colour = [22, 112, 62];
const BLUE: Colour = [42, 82, 200];

/** Each ink is a colour on a background, with the shades between them for smooth edges. */
const INKS = {
  dark: [DARK, PAPER],
  dim: [GREY, PAPER],
  cash: [GREEN, PAPER],
  miles: [BLUE, PAPER],
  "on-dark": [WHITE, DARK],
  "on-cash": [WHITE, GREEN],
  "on-miles": [WHITE, BLUE],
} as const;

export type Ink = keyof typeof INKS;

const SHADES = 32;
const INK_ORDER = Object.keys(INKS);
const PALETTE = Buffer.from(
  Object.values(INKS).flatMap(([colour, background]) =>
    Array.from({ length: SHADES }, (_, shade) =>
      ([0, 1, 2] as const).map((i) =>
        Math.round(background[i] + ((colour[i] - background[i]) * shade) / (SHADES - 1)),
      ),
    ).flat(),
  ),
);

const compress = promisify(deflate);

function pngChunk(type: string, data: Buffer): Buffer {
  const chunk = Buffer.alloc(data.length + 12);
  chunk.writeUInt32BE(data.length);
  chunk.write(type, 4, "latin1");
  data.copy(chunk, 8);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

export class Sheet {
  /** Rows as PNG stores them: a filter byte, 0 for none, and then the pixels. */
  readonly #rows: Buffer;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.#rows = Buffer.alloc((width + 1) * height);
  }

  /** Places a mask by its left edge and its vertical middle. */
  stamp({ width, height, coverage }: Mask, left: number, middle: number, ink: Ink): void {
    const rows = this.#rows;
    const firstShade = INK_ORDER.indexOf(ink) * SHADES;
    const top = Math.round(middle - height / 2);
    const start = Math.round(left);
    const visible = Math.min(width, this.width - start);
    for (let y = 0; y < height; y++) {
      const row = (top + y) * (this.width + 1) + 1 + start;
      for (let x = 0; x < visible; x++) {
        const shade = (coverage[y * width + x] ?? 0) >> 3;
        if (shade > 0) rows[row + x] = firstShade + shade;
      }
    }
  }

  /** Compresses off the main thread. */
  async png(): Promise<Buffer> {
    const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 3, 0, 0, 0]); // 8 bits a pixel, from a palette
    header.writeUInt32BE(this.width, 0);
    header.writeUInt32BE(this.height, 4);
    const pixels = await compress(this.#rows, { strategy: constants.Z_RLE, chunkSize: 64 * 1024 });
    return Buffer.concat([
      Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
      pngChunk("IHDR", header),
      pngChunk("PLTE", PALETTE),
      pngChunk("IDAT", pixels),
      pngChunk("IEND", Buffer.alloc(0)),
    ]);
  }
}
