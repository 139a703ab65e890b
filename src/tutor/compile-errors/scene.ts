// What an explanation of a compile error gets to look at, and what it gives back.

import { offsetOf } from "../../input/program/source.js";
import type { Splice } from "../../input/program/splice.js";
import { codeTokens, type Token } from "../../input/program/tokens.js";
import type { CompilerMessage } from "../runners/program.js";

export interface Scene {
  source: string;
  /** With no comments. */
  tokens: Token[];
  /** Clang's first error. */
  message: string;
  line: number;
  /** The tokens of that line. */
  row: Token[];
  /** The token that Clang points at, or else the next one, and the one before it. */
  here?: Token;
  before?: Token;
  /** The first name that the message quotes. */
  name: string;
  fixIt: Splice[];
  /** Names that the statement has and the function is not given, each with what to write for it. */
  statementNames: Record<string, string>;
}

export interface Suspicion {
  /** Where the student must type. */
  line: number;
  /** For the text: their own names, and the numbers of other lines. */
  values?: (string | number)[];
  /** The cause is only believed if this cures the error. */
  mend?: Splice[];
  /** Possible mends, for a cause that is certain without them. One is only shown if it scores 100. */
  guesses?: Splice[][];
  /** Its advice is only true if one of the guesses cures the error. */
  needsProof?: boolean;
}

export interface Cause {
  /** Of Clang's first error. */
  pattern: RegExp;
  find(scene: Scene): Suspicion | undefined;
}

export const ANY = /./;

/** Whether the token comes before the one that Clang points at. */
export const isBefore = ({ start }: Token, { here }: Scene) => start < (here?.start ?? 0);

/** For a cause that needs only the error's line and the name in its message. */
export const asReported = ({ line, name }: Scene): Suspicion => ({ line, values: [name] });

/** The same, about the token that Clang points at. */
export const aboutToken = ({ line, here }: Scene): Suspicion => ({ line, values: [here?.text ?? ""] });

/** Finds text on the error's line, and mends it by a replacement. The values are the old text and the new. */
export function rewriting(pattern: RegExp, replacement: string): Cause["find"] {
  return ({ source, row, line }) => {
    const [start = 0, end] = [row[0]?.start, row.at(-1)?.end ?? 0];
    const text = source.slice(start, end);
    const once = new RegExp(pattern.source, pattern.flags.replace("g", ""));
    const found = once.exec(text);
    if (!found) return undefined;
    const [changed, rest] = [text.replace(once, replacement), text.length - found.index - found[0].length];
    const values = [found[0], changed.slice(found.index, changed.length - rest)];
    return { line, values, mend: [{ start, end, text: text.replace(pattern, replacement) }] };
  };
}

export function sceneOf(
  source: string,
  error: CompilerMessage,
  statementNames: Record<string, string>,
): Scene {
  const { text: message, line = 1, column = 1, fixIts = [] } = error;
  const at = (place: [number, number]) => offsetOf(source, ...place);
  const tokens = codeTokens(source);
  const offset = offsetOf(source, line, column);
  return {
    source,
    tokens,
    message,
    statementNames,
    line,
    row: tokens.filter((token) => token.line === line),
    here: tokens.find(({ end }) => end > offset),
    before: tokens.findLast(({ end }) => end <= offset),
    name: /'([^']*)'/.exec(message)?.[1] ?? "",
    fixIt: fixIts.map(({ from, to, text }) => ({ start: at(from), end: at(to), text })),
  };
}
