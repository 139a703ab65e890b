import { isUtf8 } from "node:buffer";
import { escapedByte } from "../bytes.js";
import { between } from "../code-blocks.js";
import { decodeText } from "../decode.js";
import { joinBlocks } from "./blocks.js";
import { withoutLineNumbers } from "./line-numbers.js";
import { withTokens } from "./source.js";
import { type Token, tokenize } from "./tokens.js";

export type ProgramLanguage = "cpp" | "java" | "python" | "other";

/** What had to be done to the text to make it one program that compiles. */
export type Cleaning =
  "odd-spaces" | "odd-bars" | "line-numbers" | "long-fence" | "joined-blocks" | "last-version";

export interface ProgramText {
  cleanings: Cleaning[];
  /** The rest of the message, which may hold a case. */
  outside: string;
  language: ProgramLanguage;
  source: string;
  /** Its line breaks were lost, and a comment or a directive would swallow the rest. */
  isFlattened?: boolean;
  /** It was sent as a spoiler. */
  isCovered?: boolean;
}

/** Pages, PDFs and chats indent with spaces that no compiler takes. */
export function cleanSource(text: string): string {
  return text
    .replace(/\r\r\n|\r\n?/g, "\n")
    .replace(/[\xa0\u2000-\u200a\u202f\u3000]/g, " ")
    .replaceAll("∣", "|")
    .replace(/[\u200b-\u200f\u2060\ufeff]|\cZ$/g, "");
}

/** In the code itself, where g++ refuses them. */
export function oddCharactersIn(text: string): Cleaning[] {
  const isInCode = (odd: RegExp) =>
    odd.test(text) && tokenize(text.replace(odd, "\u2423")).some((token) => token.text === "\u2423");
  return [
    ...(isInCode(/[\xa0\u2000-\u200f\u202f\u2060\u3000]/g) ? (["odd-spaces"] as const) : []),
    ...(isInCode(/∣/g) ? (["odd-bars"] as const) : []),
  ];
}

/** In a file that is not Unicode, `'ñ'` is one byte to g++. So the literals keep their bytes. */
export function decodeProgram(bytes: Buffer): string {
  const text = decodeText(bytes);
  if (isUtf8(bytes) || text.length !== bytes.length || text.length > MOST_CHECKED) return text;
  const isLiteral = ({ kind }: Token) => kind === "string" || kind === "character";
  const asBytes = ({ text: literal, start }: Token) =>
    literal.replace(/[^\0-\x7f]/g, (_, at: number) => escapedByte(bytes[start + at] ?? 0));
  return withTokens(text, isLiteral, asBytes);
}

export const decodeSource = (bytes: Buffer) => cleanSource(decodeProgram(bytes));

const SIGNS: [ProgramLanguage, RegExp][] = [
  [
    "cpp",
    /#\s?include\s?[<"]|\busing namespace\b|\b(int|signed) main ?\(|\bvector ?<[\w ]{1,20}>[ &]{0,3}\w{1,40} ?[(;=,]/,
  ],
  ["java", /\bpublic (static|class)\b|^import java|\bSystem\.out\b/m],
  ["python", /^[ \t]{0,16}(def \w{1,40}\(|import \w{1,40}$|from [\w.]{1,40} import )|\b(input|print)\(/m],
  ["cpp", /\b(scanf|printf|void main) ?\(|\bcin ?>>|\bcout ?<</],
  [
    "other",
    /\b(fn|func) main ?\(|^[ \t]{0,16}(import [\w.{*]|program \w{1,40};)|\bconsole\.log\(|\bfunction \w{1,40}\(/m,
  ],
];

/** Undefined if the text is no program. */
export function programLanguage(text: string): ProgramLanguage | undefined {
  return SIGNS.find(([, sign]) => sign.test(text))?.[0];
}

export function languageOfFile(name: string): ProgramLanguage | undefined {
  if (/\.(cpp|cc|cxx|c\+\+|c)(\.txt)?$/i.test(name)) return "cpp";
  if (/\.java$/i.test(name)) return "java";
  return /\.py$/i.test(name) ? "python" : undefined;
}

/** More than any program that is judged. */
const MOST_CHECKED = 100_000;

const CODE_START =
  /#\s?(include|define|pragma)\b|^[ \t]*(\/[/*]|#|(using|typedef|const|static|struct|class|template|namespace|void|int|long|bool|auto|vector|std|pair)\b)/m;

/** What a chat message says before and after its code. */
function withoutChatter(text: string): string {
  const start = text.search(CODE_START);
  const lines = (text.slice(0, start).trim() === "" || start < 0 ? text : text.slice(start)).split("\n");
  const last = lines.findLastIndex((line) => /^\s*#|[{};]\s*(\/\/.*)?$|\*\/|^\s*}/.test(line.slice(0, 500)));
  const code = last < 0 ? lines : lines.slice(0, last + 1);
  return code.join("\n").replace(/(?<=\n\};?) +[\p{L}¿][^;{}\n]*$/u, "");
}

const OPENING_BARS =
  /(?<=^|[\n:?.!,] ?|\p{L} )\|\|(?=\s{0,9}(?:`|#|\/\/|(?:using|typedef|const|struct|void|int|vector)\b))/u;

/** Bars around the code, each after or before what no `||` of C++ stands beside. */
function withoutSpoilerBars(text: string): string {
  const opening = OPENING_BARS.exec(text);
  const closing = text.lastIndexOf("||");
  if (!opening || closing <= opening.index) return text;
  if (!/[`};]\s{0,9}$/.test(text.slice(Math.max(0, closing - 10), closing))) return text;
  const pieces = [
    text.slice(0, opening.index),
    text.slice(opening.index + 2, closing),
    text.slice(closing + 2),
  ];
  return pieces.join("\n").replace(/^\n/, "");
}

function codeBlocksIn(text: string, isNamedSource: boolean): string[] {
  const fenced =
    isNamedSource && !/^\s*```/.test(text) ? [] : between(text, /`{3,}(?:[a-z][\w+#]{0,19}(?=\s))?/gi);
  const bodyOf = ({ start, end }: { start: number; end: number }) =>
    text.slice(start, end).replace(/^ *\n/, "");
  if (fenced.length > 0 || isNamedSource) return fenced.map(bodyOf);
  const inline = between(text, /`+/g).map(bodyOf);
  return inline.filter((body) => body.includes("{"));
}

/** A text option may lose its line breaks. Those after an `#include` can be put back, and no others. */
function withLineBreaks(source: string): Pick<ProgramText, "source" | "isFlattened"> {
  if (source.trim().includes("\n")) return { source };
  const restored = source.replace(/(#\s?include\s?[<"][^>"]{1,60}[>"]) */g, "$1\n");
  const swallowsCode = (line: string) => /^[^;{}]*[;{}]/.test(line.split("//").slice(1).join(""));
  const isFlattened = restored.split("\n").some(swallowsCode) || /#(?!\s?include)/.test(restored);
  return { source: restored, isFlattened };
}

/** The program in a message, a form or a file. Its lines count from the start of its code block. */
export function findProgram(raw: string, fileName = ""): ProgramText | undefined {
  const cleaned = cleanSource(raw);
  const uncovered = withoutSpoilerBars(cleaned);
  const unnumbered = uncovered.length > MOST_CHECKED ? undefined : withoutLineNumbers(uncovered);
  const text = unnumbered ?? uncovered;
  const named = languageOfFile(fileName);
  const blocks = codeBlocksIn(text, named !== undefined);
  const [longest] = blocks.filter(programLanguage).sort((a, b) => b.length - a.length);
  // A file's name is believed unless its text is plainly something else.
  const language = programLanguage(longest ?? text) ?? named;
  if (!language) return undefined;
  const joined =
    longest && language === "cpp" && text.length <= MOST_CHECKED ? joinBlocks(blocks) : undefined;
  const source = joined?.source ?? longest ?? (named ? text : withoutChatter(text));
  const cleanings = [...oddCharactersIn(raw.slice(0, MOST_CHECKED)), ...(joined?.cleanings ?? [])];
  if (unnumbered !== undefined) cleanings.push("line-numbers");
  if (longest && text.includes("````")) cleanings.push("long-fence");
  return {
    ...withLineBreaks(source),
    language,
    cleanings,
    outside: (joined?.parts ?? [source]).reduce((left, part) => left.replace(part, "\n"), text),
    isCovered: uncovered !== cleaned || fileName.startsWith("SPOILER_"),
  };
}
