// Says why a program does not compile, and tries the mend. It runs in the sandbox's child.

import { lineOf } from "../../input/program/source.js";
import { type Splice, spliced } from "../../input/program/splice.js";
import type { Harness } from "../case.js";
import { readCompilerOutput } from "../runners/cpp/compiler-output.js";
import type { CompilerMessage, Note } from "../runners/program.js";
import { compileMended } from "../runners/wasm/build.js";
import { gppWouldRefuse } from "../runners/wasm/gpp-notes.js";
import type { Steps } from "../runners/wasm/time-limit.js";
import { CAUSES, type CauseId, type Explanation, isCauseId } from "./causes.js";
import { SYNTAX_ERRORS } from "./punctuation.js";
import { type Cause, sceneOf } from "./scene.js";

const MOST_TRIES = 8;
const MOST_ERRORS = 3;

function check(source: string, { headers }: Harness) {
  const output = compileMended(source, ["-fsyntax-only", "-fdiagnostics-parseable-fixits"], { headers });
  return { ...readCompilerOutput(output.messages), asCompiled: output.source };
}

/** For the g++ route, where Clang finds nothing wrong. */
function explainForGpp(source: string, notes: Note[]): Explanation | undefined {
  const only = (id: CauseId, line: number, values: string[], mended: string[]) => ({
    causes: [{ id, line, values }],
    mended,
    isCertain: true,
  });
  const headers = notes.flatMap((note) =>
    note.kind === "missing-include" ? [`#include <${note.header}>`] : [],
  );
  if (headers.length > 0)
    return only("missing-include", 1, headers.slice(0, 1), [`${headers.join("\n")}\n${source}`]);
  const [note] = notes;
  if (note?.kind === "library-name") return only(note.kind, note.line, [note.name], []);
  return note?.kind === "narrowing" ? only(note.kind, note.line, [], []) : undefined;
}

/** A program may have more errors. A mend has cured this one if the next lies further down, and it brought no new ones. */
function isProgress(before: CompilerMessage[], after: CompilerMessage[], splices: Splice[]): boolean {
  const [[first], [next]] = [before, after];
  const isRemoval = splices.every(({ text }) => text === "");
  // After a header that is missing, Clang reports nothing. A name that is unknown now may have come from it.
  const lacksNames = isRemoval && after.some(({ text }) => /undeclared|unknown|no template/.test(text));
  if (first?.text.includes("file not found")) return next?.text !== first.text && !lacksNames;
  if (!next) return true;
  // One error may have hidden others further down, but not on its own line.
  const isFurtherOn = (next.line ?? 0) > (first?.line ?? 0);
  const wasKnown = before.slice(1).some(({ line, text }) => line === next.line && text === next.text);
  if (isFurtherOn) return wasKnown || after.length <= before.length + 1;
  return wasKnown && after.length < before.length;
}

interface Attempt {
  splices: Splice[];
  source: string;
  errors: CompilerMessage[];
}

/** The cause of the first error, with each of its mends that cures it. */
function* explainFirst(
  source: string,
  errors: CompilerMessage[],
  statementNames: Record<string, string>,
  harness: Harness,
) {
  const [first] = errors;
  if (!first?.line) return undefined;
  const scene = sceneOf(source, first, statementNames);
  let tries = 0;
  const causes: [string, Cause][] = Object.entries(CAUSES);
  for (const [id, { pattern, find }] of causes) {
    const suspicion = pattern.test(first.text) ? find(scene) : undefined;
    if (!suspicion || !isCauseId(id)) continue;
    const { line, values = [], mend, guesses = [], needsProof } = suspicion;
    const cures: Attempt[] = [];
    for (const splices of mend ? [mend] : guesses) {
      const mended = spliced(source, splices);
      if (mended === source || ++tries > MOST_TRIES) continue;
      yield;
      const after = check(mended, harness).errors;
      if (isProgress(errors, after, splices)) cures.push({ splices, source: mended, errors: after });
    }
    if (cures.length > 0 || !(mend || needsProof))
      return { cause: { id, line, values }, cures, isCertain: !!mend };
  }
  return undefined;
}

/** The line that this one was before the mend, which may have added some. */
function lineBefore(line: number, source: string, splices: Splice[]): number {
  const added = splices
    .filter(({ start }) => lineOf(source, start) < line)
    .map(({ start, end, text }) => text.split("\n").length - source.slice(start, end).split("\n").length);
  return added.reduce((left, lines) => left - lines, line);
}

/** Pauses after each compile. Where a mend is certain, it is made and the next error is explained too. */
export function* explainErrors(
  original: string,
  statementNames: Record<string, string> = {},
  harness: Harness = {},
): Steps<Explanation | undefined> {
  const { errors, warnings, asCompiled } = check(original, harness);
  if (errors.length === 0) return explainForGpp(original, gppWouldRefuse(original, warnings, asCompiled));
  const causes: Explanation["causes"] = [];
  const earlier: { source: string; splices: Splice[] }[] = [];
  const originalLine = (line: number) =>
    earlier.reduceRight((later, { source, splices }) => lineBefore(later, source, splices), line);
  for (let left = { source: original, errors }; causes.length < MOST_ERRORS; ) {
    const found = yield* explainFirst(left.source, left.errors, statementNames, harness);
    if (!found) break;
    const { cause, cures, isCertain } = found;
    // A later error that has no cause of its own may only follow from a mend.
    if (causes.length > 0 && Object.hasOwn(SYNTAX_ERRORS, cause.id) && cures.length === 0) break;
    const values = cause.values.map((value) => (typeof value === "number" ? originalLine(value) : value));
    const line = originalLine(cause.line);
    if (!causes.some((known) => known.id === cause.id && known.line === line))
      causes.push({ ...cause, line, values });
    const mended = cures.filter((cure) => cure.errors.length === 0).map(({ source }) => source);
    const [cure] = cures;
    if (mended.length > 0 || !isCertain || !cure || earlier.length > MOST_ERRORS)
      return { causes, mended, isCertain };
    earlier.push({ source: left.source, splices: cure.splices });
    left = cure;
  }
  return causes.length > 0 ? { causes, mended: [], isCertain: false } : undefined;
}
