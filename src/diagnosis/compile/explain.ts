// Says why a program does not compile, and tries the mend. It runs in the sandbox's child.

import { type Splice, spliced } from "../../input/program/splice.js";
import { readCompilerOutput } from "../../runners/cpp/compiler-output.js";
import type { CompilerMessage } from "../../runners/program.js";
import { compileMended } from "../../runners/sandbox/build.js";
import { gppWouldRefuse } from "../../runners/sandbox/gpp-notes.js";
import { CAUSES, isCauseId } from "./causes.js";
import type { Explanation } from "./explanation.js";
import { type Cause, sceneOf } from "./scene.js";

const MOST_TRIES = 8;

const check = (source: string) =>
  readCompilerOutput(compileMended(source, ["-fsyntax-only", "-fdiagnostics-parseable-fixits"]).messages);

/** For the g++ route, where Clang finds nothing wrong. */
function explainForGpp(source: string, warnings: CompilerMessage[]): Explanation | undefined {
  const notes = gppWouldRefuse(source, warnings);
  const headers = notes.flatMap((note) =>
    note.kind === "missing-include" ? [`#include <${note.header}>`] : [],
  );
  if (headers.length > 0)
    return {
      id: "missing-include",
      line: 1,
      values: headers.slice(0, 1),
      mended: [`${headers.join("\n")}\n${source}`],
      isCertain: true,
    };
  const line = notes.find((note) => note.kind === "narrowing")?.line;
  return line ? { id: "narrowing", line, values: [], mended: [], isCertain: true } : undefined;
}

/** A program may have more errors. A mend has cured this one if the next lies further down, and it brought no new ones. */
function isProgress(first: CompilerMessage, before: CompilerMessage[], after: CompilerMessage[]): boolean {
  const [next] = after;
  // After a header that is missing, Clang reports nothing.
  if (first.text.includes("file not found")) return next?.text !== first.text;
  return !next || ((next.line ?? 0) > (first.line ?? 0) && after.length <= before.length);
}

/** Pauses after each compile. */
export function* explainErrors(source: string): Generator<void, Explanation | undefined> {
  const { errors, warnings } = check(source);
  const [first] = errors;
  if (!first) return explainForGpp(source, warnings);
  if (!first.line) return undefined;
  const scene = sceneOf(source, first);
  let tries = 0;
  function* attempt(splices: Splice[]) {
    const mended = spliced(source, splices);
    if (mended === source || ++tries > MOST_TRIES) return undefined;
    yield;
    return { mended, errors: check(mended).errors };
  }

  const causes: [string, Cause][] = Object.entries(CAUSES);
  for (const [id, { pattern, find }] of causes) {
    const suspicion = pattern.test(first.text) ? find(scene) : undefined;
    if (!suspicion || !isCauseId(id)) continue;
    const { line, values = [], mend, guesses = [] } = suspicion;
    const mended: string[] = [];
    const proof = mend && (yield* attempt(mend));
    if (mend && !(proof && isProgress(first, errors, proof.errors))) continue;
    if (proof?.errors.length === 0) mended.push(proof.mended);
    for (const guess of guesses) {
      const result = yield* attempt(guess);
      if (result?.errors.length === 0) mended.push(result.mended);
    }
    return { id, line, values, mended, isCertain: mend !== undefined };
  }
  return undefined;
}
