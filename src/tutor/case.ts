// The data that a problem gives the tutor. problem.ts puts it together.

export interface Case {
  input: string;
  answer: string;
  subtasks: number[];
  /** For a checker: more arguments, and the score that it gives to a perfect output. */
  marking?: { args: string[]; fullScore?: number };
}

export interface Subtask {
  id: number;
  points: number;
  /** How much of its points the cases earn, from 0 to 1. Without this, it is as much as its worst case earns. */
  share?(shareOf: (one: Case) => number): number;
}

export interface CaseSet {
  subtasks: readonly Subtask[];
  /** The smallest first. */
  cases: readonly Case[];
  /** They count like the others, but a slow program that never gets to them keeps its score. */
  extraCases?: readonly Case[];
  /** For a program that fails somewhere: more cases for those of these subtasks that it still has. */
  closerLook?: { subtasks: number[]; cases: readonly Case[] };
}

/** What a program is built and run with. */
export interface Harness {
  grader?: Grader;
  /** No case takes a right program many steps, so a long, regular run may be taken for an endless one. */
  hasSmallCases?: boolean;
  /** What the source may include, by name. */
  headers?: Record<string, string>;
  /** The files that take the place of standard input and output, if the problem names any. */
  files?: { input?: string; output?: string };
  /** As on a contest's judge: no run-time check stops the program, and unset variables start at 0. */
  isUnchecked?: boolean;
  /** In place of the usual limits. */
  memoryMib?: number;
  outputBytes?: number;
}

/** Supplies `main` where the student writes only a function. */
export interface Grader {
  functionName: string;
  /** Goes before the student's source. It defines `__millas_grader`, which runs if they have no `main`. */
  header?: string;
  /** Or else a file with `main`, which is compiled apart and linked with the student's. */
  source?: string;
}

/** A case, as the repair search runs it. */
export interface Probe extends Pick<Case, "input" | "answer" | "marking"> {
  /** Where the problem's tolerated flaw shows on this case: each number may be anything from the answer's up to this one's. */
  toleratedUpTo?: string;
}

/** A common flaw that would hide every other bug. A repair may leave it in, and then says so. */
export interface ToleratedFlaw {
  /** A program has the flaw if it prints `output` for this case. */
  sign: Probe & { output: string };
  /** One that passes these is free of it. */
  clear: Probe[];
  /** More cases for the proof, in place of those on which the flaw shows. */
  proof: Probe[];
}

export interface Probes {
  /** The smallest first. */
  search: Probe[];
  /** Some of these are new to the search. */
  proof: Probe[];
  /** Those that may be shown with a hint, the plainest first. */
  showable: Case[];
  /** The most that a case has of anything, which is how many items an array may have to hold. */
  mostItems: number;
  toleratedFlaw?: ToleratedFlaw;
  /** The loop rounds and calls that any case may need, however short it is. */
  leastFuel?: number;
  /** Cases that are too large for the search. A repair is judged on them afterwards. */
  large?: Case[];
  /** They are too few to prove a change. Only its line is told. */
  areFew?: boolean;
}
