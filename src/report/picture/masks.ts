import { createRequire } from "node:module";
import { createCanvas, GlobalFonts, type SKRSContext2D } from "@napi-rs/canvas";
import { LRUCache } from "lru-cache";

/** How much of each pixel a shape or a piece of text covers, from 0 to 255. */
export interface Mask {
  width: number;
  height: number;
  coverage: Uint8Array;
}

export interface Font {
  size: number;
  family: "DejaVuSans" | "DejaVuSans-Bold";
}

// From a package, because a slim image has no system fonts.
for (const family of ["DejaVuSans", "DejaVuSans-Bold"]) {
  const path = createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${family}.ttf`);
  if (!GlobalFonts.registerFromPath(path, family)) throw new Error(`Could not load the font ${family}.`);
}

const masks = new LRUCache<string, Mask>({ max: 500 });
const ruler = createCanvas(1, 1).getContext("2d");

function render(key: string, width: number, height: number, draw: (context: SKRSContext2D) => void): Mask {
  const known = masks.get(key);
  if (known) return known;
  const context = createCanvas(width, height).getContext("2d");
  draw(context);
  const { data } = context.getImageData(0, 0, width, height);
  const coverage = Uint8Array.from({ length: width * height }, (_, i) => data[4 * i + 3] ?? 0);
  masks.set(key, { width, height, coverage });
  return { width, height, coverage };
}

export function boxMask(width: number, height: number, radius: number): Mask {
  return render(`box ${width} ${height} ${radius}`, width, height, (context) => {
    context.roundRect(0, 0, width, height, radius);
    context.fill();
  });
}

/** An arrow pointing down. */
export function arrowMask(height: number): Mask {
  return render(`arrow ${height}`, 16, height, (context) => {
    context.fillRect(6, 0, 4, height - 8);
    context.moveTo(0, height - 11);
    context.lineTo(16, height - 11);
    context.lineTo(8, height);
    context.fill();
  });
}

const SOLID = new Uint8Array(256).fill(255);

/** A piece of a line, of up to 256 pixels. */
export function solidMask(width: number, height: number): Mask {
  return { width, height, coverage: SOLID };
}

/** A quarter of a circle around the mask's centre, on the side that `x` and `y`, each -1 or 1, point to. */
export function cornerMask(radius: number, thickness: number, x: number, y: number): Mask {
  const half = radius + thickness;
  return render(`corner ${radius} ${thickness} ${x} ${y}`, 2 * half, 2 * half, (context) => {
    context.setTransform(x, 0, 0, y, half, half);
    context.lineWidth = thickness;
    context.arc(0, 0, radius, 0, Math.PI / 2);
    context.stroke();
  });
}

/** An arrow's head, pointing down if `y` is 1 and up if it is -1. */
export function headMask(size: number, y: number): Mask {
  return render(`head ${size} ${y}`, size, size, (context) => {
    context.setTransform(size / 2, 0, 0, (y * size) / 2, size / 2, size / 2);
    context.moveTo(-1, -1);
    context.lineTo(1, -1);
    context.lineTo(0, 1);
    context.fill();
  });
}

function pieceMask(piece: string, { size, family }: Font): Mask {
  const font = `${size}px ${family}`;
  const key = `${font} ${piece}`;
  const known = masks.get(key);
  if (known) return known;
  ruler.font = font;
  return render(key, Math.round(ruler.measureText(piece).width), Math.round(size * 1.3), (context) => {
    context.font = font;
    context.fillText(piece, 0, size);
  });
}

/** Words are kept whole, for their kerning. Numbers go digit by digit, so that few masks serve every case. */
export function textMasks(text: string, font: Font): Mask[] {
  return (text.match(/\d|\D+/g) ?? []).map((piece) => pieceMask(piece, font));
}

export function measure(text: string, font: Font): number {
  return textMasks(text, font).reduce((sum, { width }) => sum + width, 0);
}
