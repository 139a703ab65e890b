// The detectors that every problem gets, and the order in which their clues are shown.

import { neverStarts } from "../judge/run-set.js";
import type { Run, Runner } from "../judge/runner.js";
import type { Investigation } from "../problem.js";
import { unlessInterrupted } from "../runners/program.js";
import type { Clue, Detector, Evidence } from "./clue.js";
import { failedRead } from "./failed-read.js";
import { endlessLoop, fatalFaultHere, faultElsewhere, overflow } from "./faults.js";
import { mixedStreams } from "./mixed-streams.js";
import { extraText, outputMismatch } from "./output-mismatch.js";
import { unsetVariable } from "./unset-variable.js";
import { needsFiles, usesFiles } from "./uses-files.js";
import { compilerWarnings, onlyFirstItem } from "./warnings.js";

/** Where one of these holds, nothing else that the program does means anything. */
const WHOLE_STORIES: Detector[] = [needsFiles, usesFiles, mixedStreams];

/** The most telling first. */
const DETECTORS: Detector[] = [
  unsetVariable,
  fatalFaultHere,
  extraText,
  outputMismatch,
  compilerWarnings,
  onlyFirstItem,
  overflow,
  endlessLoop,
  failedRead,
];

/** What a problem adds. Its detectors follow the general ones. */
export interface OwnClues<Facts, Own> {
  wholeStories?: Detector<Facts & { found: (Clue | Own)[] }, Clue | Own>[];
  detectors?: Detector<Facts & { found: (Clue | Own)[] }, Clue | Own>[];
  /** Gives a general clue the problem's own name, or drops it. */
  adapt?(clue: Clue, facts: Facts): Clue | Own | undefined;
}

export async function findClues<Facts extends Omit<Evidence, "found">, Own extends { id: string } = never>(
  facts: Facts,
  { wholeStories = [], detectors = [], adapt = (clue) => clue }: OwnClues<Facts, Own> = {},
): Promise<{ clues: (Clue | Own)[]; isWholeStory: boolean }> {
  const found: (Clue | Own)[] = [];
  const evidence = { ...facts, found };
  for (const detect of [...WHOLE_STORIES, ...wholeStories]) {
    const clues = await detect(evidence);
    if (clues.length > 0) return { clues, isWholeStory: true };
  }
  const adapted = (detect: Detector) => async () =>
    (await detect(evidence)).flatMap((clue) => adapt(clue, facts) ?? []);
  for (const detect of [...DETECTORS.map(adapted), ...detectors, faultElsewhere]) {
    for (const clue of await detect(evidence)) {
      if (!found.some(({ id }) => id === clue.id)) found.push(clue);
    }
  }
  return { clues: found, isWholeStory: false };
}

export interface Observed extends Investigation {
  clues: Clue[];
}

export async function lookForClues(
  runner: Runner,
  smallest: Run,
  runs: Run[],
  own?: OwnClues<Omit<Evidence, "found">, never>,
): Promise<Observed> {
  const { source } = runner.program;
  if (source === undefined && neverStarts(runs)) return { smallest, clues: [], neverStarts: true };
  const facts = { runner, source: source ?? "", smallest, runs, isExplained: false };
  return { clues: [], ...(await unlessInterrupted(findClues(facts, own))), smallest };
}
