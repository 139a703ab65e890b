import { toBytes, toText } from "../../input/bytes.js";
import { codeOnly, lineOf } from "../../input/program/source.js";
import { codeTokens, type Token } from "../../input/program/tokens.js";
import type { Detector } from "./clue.js";

const LONGEST_WORD = 40;

/** Whether the program looks at how that read went, as `while (cin >> x)` does. */
function expectsTheEnd(source: string, line: number): boolean {
  if (/\.(eof|fail|good)\s{0,9}\(|\bfeof\b|[!(]\s{0,9}(std::)?cin\s{0,9}[)&|]/.test(codeOnly(source)))
    return true;
  const onLine = codeTokens(source).filter((token) => token.line === line);
  const reads = onLine.filter(({ text }) => /^(cin|scanf|getline)$/.test(text));
  const isUsed = ({ previous }: Token) => {
    const before = previous?.text === "::" ? previous.previous?.previous : previous;
    return before?.previous?.text !== "getline" && !/^([;{}),]|else|do)$/.test(before?.text ?? ";");
  };
  return reads.length === 0 || reads.some(isUsed);
}

/** The word of the input at which reading stopped: the one that starts or goes on there, or one too large to fit. */
function wordAt(input: Buffer, offset: number): string | undefined {
  const before =
    /[^\t-\r ]*$/.exec(input.toString("latin1", Math.max(0, offset - LONGEST_WORD), offset))?.[0] ?? "";
  const after = /^[^\t-\r ]*/.exec(input.toString("latin1", offset, offset + LONGEST_WORD))?.[0] ?? "";
  const isCause = after !== "" || offset < input.length || /\d{10}/.test(before);
  return (isCause && toText(Buffer.from(before + after, "latin1"))) || undefined;
}

/** After a read fails, `cin` reads nothing more, and variables keep whatever they had. */
export const failedRead: Detector = async ({ runner, source, smallest }) => {
  const { value, addresses } = smallest.execution.faults.find(({ kind }) => kind === "failed-read") ?? {};
  const line = addresses && (await runner.program.lineAt?.(addresses));
  if (!line || /\bcin\.clear\b/.test(source)) return [];
  const input = toBytes(smallest.case.input);
  const word = wordAt(input, Number(value));
  const inputLine = lineOf(input.toString("latin1"), Number(value));
  if (word) return [{ id: "failed-read", line, stuckAt: { word, line: inputLine } }];
  return Number(value) < input.length || expectsTheEnd(source, line) ? [] : [{ id: "failed-read", line }];
};
