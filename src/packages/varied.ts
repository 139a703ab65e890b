import { Random } from "../random.js";

// Inputs like a package's own, for its right solution to answer. They may break the problem's bounds, so they
// may refute a repair and never cost a point.

const PIECE = /-?\d+(?:\.\d+)?|[a-z]+/gi;
const isNumeral = (piece: string) => /\d/.test(piece);
const piecesOf = (text: string): string[] => text.match(PIECE) ?? [];

/** What the inputs have in common, which a variation had better keep. */
function habitsOf(inputs: string[]) {
  const numbers = inputs.flatMap(piecesOf).filter(isNumeral).map(Number);
  const words = inputs.flatMap((input) => [...new Set(piecesOf(input))]);
  // A word that comes in several cases is likely an order, such as ADD.
  const isKeyword = (word: string) => word.length > 1 && words.indexOf(word) !== words.lastIndexOf(word);
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  const letters = words.filter((word) => !isNumeral(word)).join("");
  // Between a few small numbers there is no room to vary.
  return { least, most: numbers.length < 20 ? Math.max(most, 20) : most, letters, isKeyword };
}

function vary(input: string, habits: ReturnType<typeof habitsOf>, random: Random): string {
  const pick = <T>(items: T[]) => items[random.int(0, items.length - 1)];
  const lines = input.split("\n");
  const hasHeading = input.trim().includes("\n");
  const pool = piecesOf(lines.slice(Number(hasHeading)).join("\n"));
  const ownLetters = pool.filter((piece) => !isNumeral(piece)).join("");
  const letters = [...(ownLetters.length > 1 ? ownLetters : habits.letters)];

  function other(piece: string): string {
    if (!isNumeral(piece))
      return habits.isKeyword(piece)
        ? piece
        : piece.replace(/./g, (letter) => (random.oneIn(3) ? (pick(letters) ?? letter) : letter));
    const decimals = piece.split(".")[1]?.length ?? 0;
    const alike = pool.filter((one) => isNumeral(one) && (decimals > 0 || !one.includes(".")));
    const value =
      alike.length > 2 && random.oneIn(2)
        ? Number(pick(alike))
        : Number(piece) + random.int(-1, 1) * random.int(1, pool.length > 3 ? 2 : 20);
    const isUsual =
      value >= habits.least && value <= habits.most && Math.abs(value) < Number.MAX_SAFE_INTEGER;
    return isUsual ? value.toFixed(decimals) : piece;
  }

  return lines
    .map((line, index) => {
      const own = piecesOf(line);
      const next = piecesOf(lines[index + 1] ?? "");
      const counts = [own.length - 1, ...(own.length === 1 ? [next.length, lines[index + 1]?.length] : [])];
      let at = -1;
      return line.replace(PIECE, (piece) => {
        const isCount = ++at === 0 && own.length + next.length > 1 && counts.includes(Number(piece));
        const isKept = isCount || (index === 0 && hasHeading && isNumeral(piece));
        return isKept || !random.oneIn(pool.length > 3 ? 3 : 1) ? piece : other(piece);
      });
    })
    .join("\n");
}

/** The same ones every time. */
export function variedInputs(inputs: string[], most: number): string[] {
  const [random, habits] = [new Random(1), habitsOf(inputs)];
  const varied = new Set(inputs);
  for (let tries = 0; inputs.length > 0 && tries < 4 * most && varied.size < inputs.length + most; tries++)
    varied.add(vary(inputs[tries % inputs.length] ?? "", habits, random));
  return [...varied].slice(new Set(inputs).size);
}
