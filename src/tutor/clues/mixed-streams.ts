import { codeOnly, lineOf } from "../../input/program/source.js";
import { spliced, swap } from "../../input/program/splice.js";
import { codeTokens, type Token } from "../../input/program/tokens.js";
import { didOtherwise } from "../judge/runner.js";
import type { Detector } from "./clue.js";

const UNSYNC = /\bsync_with_stdio\s{0,9}\(\s{0,9}(?:0|false|NULL|nullptr)\s{0,9}\)/;

/** Each stream, and the C functions that share its input or output. */
const RIVALS = [
  [/^cin$/, /^(scanf|getchar(_unlocked)?|gets|stdin)$/],
  [/^cout$/, /^(printf|puts|putchar|stdout)$/],
] as const;

/** The first use of a stream and of its rival, in a program that has parted the two. */
export function mixedUses(source: string): Token[][] {
  const code = codeOnly(source);
  const tokens = UNSYNC.test(code) ? codeTokens(code) : [];
  const isSetUp = ({ previous, next }: Token) =>
    next?.next?.text === "tie" || /^(freopen|fflush)$/.test(previous?.previous?.text ?? "");
  const firstUse = (name: RegExp) => tokens.find((token) => name.test(token.text) && !isSetUp(token)) ?? [];
  return RIVALS.map((names) => names.flatMap(firstUse)).filter((pair) => pair.length === 2);
}

/** The mix may be harmless, so it is only blamed if the program does otherwise with its streams in step. */
export const mixedStreams: Detector = async ({ source, runner, smallest }) => {
  const [pair] = mixedUses(source);
  const call = pair && UNSYNC.exec(codeOnly(source));
  if (!call) return [];
  const place = { start: call.index, end: call.index + call[0].length };
  const synced = spliced(source, [swap(place, "sync_with_stdio(true)")]);
  const inStep = await runner.program.rebuilt?.(synced, false);
  const other = inStep && (await runner.runAfresh(smallest.case, inStep));
  if (!didOtherwise(other, smallest)) return [];
  const uses = pair.map(({ text, line }) => ({ name: text, line }));
  return [{ id: "mixed-streams", line: lineOf(source, place.start), uses }];
};
