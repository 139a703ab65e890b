// The data that a problem gives the tutor. problem.ts puts it together.

export interface Case {
  input: string;
  answer: string;
  subtasks: number[];
}

export interface CaseSet {
  /** A subtask counts only if it has cases and all of them pass. */
  subtasks: readonly { id: number; points: number }[];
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
export interface Probe extends Pick<Case, "input" | "answer"> {
  /** Where the problem has an excuse for this case: each number may be anything from the answer's up to this one's. */
  excusedUpTo?: string;
}

/** A common flaw that would hide every other bug. A repair may leave it in, and then says so. */
export interface Excuse {
  /** A program has the flaw if it prints `output` for this case. */
  sign: Probe & { output: string };
  /** One that passes these is free of it. */
  clear: Probe[];
  /** More cases for the proof, in place of those that are excused. */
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
  excuse?: Excuse;
  /** The loop rounds and calls that any case may need, however short it is. */
  leastFuel?: number;
  /** Some cases are too large for the search, so a repair is also judged on the whole set. */
  isPartial?: boolean;
  /** They are too few to prove a change. Only its line is told. */
  areFew?: boolean;
}
