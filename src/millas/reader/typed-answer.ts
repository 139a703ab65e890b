import { type Printed, readOutput } from "./read-output.js";

/** A letter is a unit only right after a number or as a label. */
const unit = (words: string, letters: string) =>
  String.raw`(?<!\p{L})(?:${words})(?!\p{L})|(?<=\d ?)[${letters}](?!\p{L})|(?<![\p{L}'])[${letters}](?= ?[:=])`;

const PIECE = new RegExp(
  String.raw`(?<number>\d+)|(?<pesos>\$|${unit("pesos?|plata|dinero|ars|cash|money", "pd")})|✈|${unit("mill?as?|miles?", "m")}`,
  "giu",
);

function symbolOf({ groups }: RegExpExecArray): string {
  if (groups?.number) return "#";
  return groups?.pesos ? "p" : "m";
}

/** Undefined where the units do not settle which number is which. */
function namesMilesFirst(typed: string): boolean | undefined {
  const text = typed.replace(/\$(?= ?\d+ ?pesos?)/gi, "");
  const pieces = [...text.matchAll(PIECE)];
  const shape = pieces.map(symbolOf).join("");
  const units = shape.replaceAll("#", "");
  if (units === "mp") return true;
  if (["", "pm"].includes(units) || ["p##", "##m"].includes(shape)) return false;
  const [, middle] = pieces;
  if (!middle || !/^#[pm]#$/.test(shape)) return undefined;
  // Between the numbers, it is the second one's if it is written as a label.
  const isLabel = /^(\$\d|\p{L}+ ?[:=])/u.test(text.slice(middle.index));
  return (units === "m") !== isLabel;
}

/**
 * Reads an answer that a person typed: units and labels say which number is which, and "17-5" is two
 * numbers. `wellFormed` still says whether a judge would take that same text from a program.
 */
export function readTypedAnswer(typed: string): Printed {
  const asOutput = readOutput(typed);
  const { numbers } = readOutput(typed.replace(/(?<=[\d\p{L}])[-−–]+(?=\d)/gu, " "));
  const isMilesFirst = numbers && namesMilesFirst(typed);
  if (!numbers || isMilesFirst === undefined) return { text: asOutput.text, wellFormed: false };
  return { ...asOutput, numbers: isMilesFirst ? { pesos: numbers.miles, miles: numbers.pesos } : numbers };
}
