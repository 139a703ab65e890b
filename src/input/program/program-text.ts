import { between } from "../code-blocks.js";
import { decodeText } from "../decode.js";
import { withoutLineNumbers } from "./line-numbers.js";
import { tokenize } from "./tokens.js";

export type ProgramLanguage = "cpp" | "java" | "python" | "other";

/** What had to be taken out of the text for it to compile. */
export type Cleaning = "odd-spaces" | "line-numbers" | "long-fence";

export interface ProgramText {
  cleanings: Cleaning[];
  /** The rest of the message, which may hold a case. */
  outside: string;
  language: ProgramLanguage;
  source: string;
  /** Its line breaks were lost, and a comment or a directive would swallow the rest. */
  isFlattened?: boolean;
}

/** Pages, PDFs and chats indent with spaces that no compiler takes. */
export function cleanSource(text: string): string {
  return text
    .replace(/\r\r\n|\r\n?/g, "\n")
    .replace(/[\xa0\u2000-\u200a\u202f\u3000]/g, " ")
    .replace(/[\u200b-\u200f\u2060\ufeff]|\cZ$/g, "");
}

/** In the code itself, where g++ refuses them. */
export function hasOddSpaces(text: string): boolean {
  const odd = /[\xa0\u2000-\u200f\u202f\u2060\u3000]/g;
  const marked = odd.test(text) ? tokenize(text.replace(odd, "\u2423")) : [];
  return marked.some((token) => token.text === "\u2423");
}

export function decodeSource(bytes: Buffer): string {
  return cleanSource(decodeText(bytes));
}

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
  return (last < 0 ? lines : lines.slice(0, last + 1))
    .join("\n")
    .replace(/(?<=\n\};?) +[\p{L}¿][^;{}\n]*$/u, "");
}

/** The program in a message, a form or a file. Its lines count from the start of its code block. */
export function findProgram(raw: string, fileName = ""): ProgramText | undefined {
  const cleaned = cleanSource(raw);
  const unnumbered = cleaned.length > MOST_CHECKED ? undefined : withoutLineNumbers(cleaned);
  const text = unnumbered ?? cleaned;
  const named = languageOfFile(fileName);
  const fenced = named && !/^\s*```/.test(text) ? [] : between(text, /`{3,}(?:[a-z][\w+#]{0,19}(?=\s))?/gi);
  const [block] = (fenced.length > 0 || named ? fenced : between(text, /`+/g))
    .map(({ start, end }) => text.slice(start, end).replace(/^ *\n/, ""))
    .filter((body) => programLanguage(body) && (fenced.length > 0 || body.includes("{")))
    .sort((a, b) => b.length - a.length);
  // A file's name is believed unless its text is plainly something else.
  const language = programLanguage(block ?? text) ?? named;
  if (!language) return undefined;
  const source = block ?? (named ? text : withoutChatter(text));
  const cleanings: Cleaning[] = [];
  if (hasOddSpaces(raw.slice(0, MOST_CHECKED))) cleanings.push("odd-spaces");
  if (unnumbered !== undefined) cleanings.push("line-numbers");
  if (block && text.includes("````")) cleanings.push("long-fence");
  const found = { language, cleanings, outside: text.replace(source, "\n") };
  if (source.trim().includes("\n")) return { ...found, source };
  const restored = source.replace(/(#\s?include\s?[<"][^>"]{1,60}[>"]) */g, "$1\n");
  const swallowsCode = (line: string) => /^[^;{}]*[;{}]/.test(line.split("//").slice(1).join(""));
  const isFlattened = restored.split("\n").some(swallowsCode) || /#(?!\s?include)/.test(restored);
  return { ...found, source: restored, isFlattened };
}
