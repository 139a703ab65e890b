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
  const context = createCanvas(width, height).getContext("2d");
  draw(context);
  const { data } = context.getImageData(0, 0, width, height);
  const mask = {
    width,
    height,
    coverage: Uint8Array.from({ length: width * height }, (_, i) => data[4 * i + 3] ?? 0),
  };
  masks.set(key, mask);
  return mask;
}

export function boxMask(width: number, height: number, radius: number): Mask {
  const key = `box ${width} ${height} ${radius}`;
  return (
    masks.get(key) ??
    render(key, width, height, (context) => {
      context.roundRect(0, 0, width, height, radius);
      context.fill();
    })
  );
}

/** An arrow pointing down. */
export function arrowMask(height: number): Mask {
  const key = `arrow ${height}`;
  return (
    masks.get(key) ??
    render(key, 16, height, (context) => {
      context.fillRect(6, 0, 4, height - 8);
      context.moveTo(0, height - 11);
      context.lineTo(16, height - 11);
      context.lineTo(8, height);
      context.fill();
    })
  );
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
