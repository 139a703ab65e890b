import { setImmediate as yieldToOthers } from "node:timers/promises";
import { crc32, deflateSync } from "node:zlib";
import pLimit from "p-limit";
import { type Font, type Mask, textMasks } from "./masks.js";

// A picture is stamped together from cached masks, one palette byte a pixel. Painting and encoding
// a full-colour canvas for each reply costs several times what all the rest of the reply does.

/** A phone shows a picture about 300 points wide, so sizes here are twice what the reader gets. */
export const WIDTH = 600;

type Colour = readonly [red: number, green: number, blue: number];

const PAPER: Colour = [247, 248, 250];
const WHITE: Colour = [255, 255, 255];
const DARK: Colour = [35, 40, 52];
const GREY: Colour = [108, 114, 126];
const GREEN: Colour = [22, 112, 62];
const BLUE: Colour = [42, 82, 200];
const RED: Colour = [200, 36, 40];
const CARD: Colour = [226, 229, 235];

/** Each ink is a colour on a background, with the shades between them for smooth edges. */
const INKS = {
  dark: [DARK, PAPER],
  dim: [GREY, PAPER],
  cash: [GREEN, PAPER],
  miles: [BLUE, PAPER],
  "on-dark": [WHITE, DARK],
  "on-cash": [WHITE, GREEN],
  "on-miles": [WHITE, BLUE],
  wrong: [RED, PAPER],
  card: [CARD, PAPER],
  "card-on-wrong": [CARD, RED],
  "plain-on-card": [DARK, CARD],
  "faded-on-card": [GREY, CARD],
  "mistaken-on-card": [RED, CARD],
} as const;

export type Ink = keyof typeof INKS;

const SHADES = 16;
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

function pngChunk(type: string, data: Buffer): Buffer {
  const chunk = Buffer.alloc(data.length + 12);
  chunk.writeUInt32BE(data.length);
  chunk.write(type, 4, "latin1");
  data.copy(chunk, 8);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

/** Places a mask by its left edge and its vertical middle. */
export type Stamp = (mask: Mask, left: number, middle: number, ink: Ink) => void;

/** Returns where the text ends. */
export function write(stamp: Stamp, text: string, font: Font, left: number, middle: number, ink: Ink) {
  return textMasks(text, font).reduce((x, mask) => {
    stamp(mask, x, middle, ink);
    return x + mask.width;
  }, left);
}

/** Rows as PNG stores them: a filter byte, 0 for none, and then the pixels. Every picture reuses them. */
let scratch = Buffer.alloc(0);

function encode(width: number, height: number, paint: (stamp: Stamp) => void): Buffer {
  const stride = width + 1;
  if (scratch.length < stride * height) scratch = Buffer.alloc(stride * height);
  const rows = scratch.subarray(0, stride * height).fill(0);

  paint((mask, left, middle, ink) => {
    const { coverage } = mask;
    const firstShade = INK_ORDER.indexOf(ink) * SHADES;
    const top = Math.round(middle - mask.height / 2);
    const start = Math.round(left);
    const visible = Math.min(mask.width, width - start);
    for (let y = 0; y < mask.height; y++) {
      const from = y * mask.width;
      const to = (top + y) * stride + 1 + start;
      for (let x = 0; x < visible; x++) {
        const shade = (coverage[from + x] ?? 0) >> 4;
        if (shade > 0) rows[to + x] = firstShade + shade;
      }
    }
  });

  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 3, 0, 0, 0]); // 8 bits a pixel, from a palette
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    pngChunk("IHDR", header),
    pngChunk("PLTE", PALETTE),
    pngChunk("IDAT", deflateSync(rows, { level: 2 })),
    pngChunk("IEND", Buffer.alloc(0)),
  ]);
}

const oneAtATime = pLimit(1);

/** Waits for its turn, so that acknowledgements get through between one picture and the next. */
export function paintPng(height: number, paint: (stamp: Stamp) => void): Promise<Buffer> {
  return oneAtATime(async () => {
    await yieldToOthers();
    return encode(WIDTH, height, paint);
  });
}
