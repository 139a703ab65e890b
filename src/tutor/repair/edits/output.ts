import { distance } from "fastest-levenshtein";
import { isNumber, loopOf, type Node, nodesIn, textWith } from "../../syntax/node.js";
import { variablesIn } from "../../syntax/variables.js";
import { type Editor, edit, remove, replace, rewording } from "../edit.js";
import { NUMBER } from "../probes.js";

const isText = ({ type, text }: Node) => /^char\b/.test(type) || /^(std::)?endl$/.test(text);

/** What goes between, before or after the values. */
export const separator: Editor = (node, workshop) => {
  const [stream, item] = node.children;
  if (node.kind !== "binary" || node.name !== "<<" || !node.type.includes("stream") || !stream || !item)
    return [];
  const withText = (text: string) => edit("output", 2, item, replace(workshop, node, text));
  if (!isText(item)) return withText(`${stream.text} << " " << ${item.text}`);
  if (/^["'] ["']$/.test(item.text)) return [];
  return [...withText(`${stream.text} << " "`), ...withText(stream.text)];
};

/** Every "Ingrese N:" at once, with or without the blank lines that set the prompts apart. */
export const prompts: Editor = (program, workshop) => {
  if (program.parent) return [];
  const isPrint = ({ kind, text }: Node) => kind === "simple" && /^(std::)?(cout|printf|puts)\b/.test(text);
  const prints = nodesIn(program).filter(isPrint);
  const asks = ({ text }: Node) => /^[^"]*"[^"%]*\p{L}{3}/u.test(text);
  const isFixed = (node: Node) => variablesIn(node).length === 0 && !loopOf(node);
  const firstResult = prints.findIndex((one) => !isFixed(one));
  const beforeResults = prints.slice(0, Math.max(0, firstResult));
  const removal = (cost: number, [first, ...others]: Node[]) =>
    first ? edit("output", cost, first, ...[first, ...others].map((one) => remove(workshop, one))) : [];
  return [
    ...removal(2.2, prints.filter(asks)),
    ...removal(2.3, beforeResults.some(asks) ? beforeResults : []),
  ];
};

const PLACEHOLDER = /%[\d.]*l{0,2}[a-z]/g;
const MOST_LINES = 6;

/** One of each shape that the answers' lines have, the commonest first. */
function usualLines(answers: string[]): string[] {
  const byShape = new Map<string, string[]>();
  const lines = answers.flatMap((answer) => answer.trim().split("\n", 5));
  for (const line of lines.filter((one) => /^[^"\\%]{1,80}$/.test(one))) {
    const shape = line.replace(NUMBER, "0");
    byShape.set(shape, [...(byShape.get(shape) ?? []), line]);
  }
  return [...byShape.values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_LINES)
    .flatMap((lines) => lines.slice(0, 1));
}

/** What a text would be if it were to print that line, with its own placeholders for the numbers. */
function textsFor(line: string, text: string): string[] {
  const placeholders = text.match(PLACEHOLDER) ?? [];
  if (placeholders.length === 0) return line.split(NUMBER).filter((piece) => /\p{L}/u.test(piece));
  if (placeholders.length !== line.match(NUMBER)?.length) return [];
  const placeholderFor = (number: string) =>
    (placeholders.shift() ?? "").replace(/%[\d.]*(?=l?f)/, `%.${number.split(".")[1]?.length ?? 0}`);
  return [line.replace(NUMBER, placeholderFor)];
}

/** A message that is not quite the statement's, a wrong number of decimals, or a line break too many or too few. */
export const otherText: Editor = (node, workshop) => {
  const [, start = "", text, end = ""] = /^"((?:\\n)*)((?:[^"\\]|\\.)*?)((?:\\n| )*)"$/.exec(node.text) ?? [];
  if (node.kind !== "literal" || !text || node.parent?.name === "scanf") return [];
  const worded = usualLines(workshop.answers ?? []).flatMap((line) => textsFor(line, text));
  const padded = worded.map((other) => start + other + (other.endsWith(" ") ? "" : end));
  const others = new Set([...padded, `${text}\\n`, `${text} `, text]);
  others.delete(start + text + end);
  return [...others].flatMap((other) => {
    const unlikeness = distance(other, start + text + end) / Math.max(other.length, text.length);
    return rewording(workshop, "output", 1.2 + 2 * Math.min(1, unlikeness), node, `"${other}"`);
  });
};

/** `scanf("%d", n)`, or a placeholder for another type. */
export const scanfArguments: Editor = (call, workshop) => {
  const [, format, ...places] = call.kind === "call" && call.name === "scanf" ? call.children : [];
  const wanted: Record<string, string> = { int: "%d", "long long": "%lld", float: "%f", double: "%lf" };
  const types = places.map(({ type }) => wanted[type.replace(" *", "")]);
  const mended = format?.text.replace(PLACEHOLDER, (own) => types.shift() ?? own) ?? "";
  const addresses = places.filter(isNumber).map((place): [Node, string] => [place, `&${place.text}`]);
  if (!format || (mended === format.text && addresses.length === 0)) return [];
  return rewording(workshop, "scanf", 1, call, textWith(call, [format, mended], ...addresses));
};
