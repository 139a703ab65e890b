// What the bot's thread and the judging thread say to each other. Each job has a channel of its own.

import type { ProgramText } from "../input/program/program-text.js";
import type { Language } from "../locales/wording.js";
import type { Trip } from "../millas/case.js";
import type { Report } from "../report/reports.js";

/** What a program is run on. */
export type Target =
  | { kind: "millas"; ownTrip?: Trip }
  | { kind: "package"; key: string }
  | { kind: "run"; input: Uint8Array; expected?: Uint8Array };

export interface Submission extends Pick<ProgramText, "source" | "cleanings"> {
  target: Target;
  language: Language;
  user: string;
}

export type Job =
  | ({ kind: "judge" } & Submission)
  | ({ kind: "trace"; input: Uint8Array; answer: Uint8Array; hasRepair: boolean } & Submission)
  | { kind: "list" | "stop-hints" | "close" };

export interface Listed {
  key: string;
  name: string;
  title: string;
  isUsable: boolean;
}

export type Update =
  /** To show in place of "thinking…". */
  | { progress: string }
  /** The job ends with these words, and no result. */
  | { refusal: string }
  /** The second, if there is one, has the first verdict's case. It is for when uploads fail. */
  | { reports: Report[] }
  | { steps: string[] }
  | { problems: Listed[] }
  | { bug: string };

export interface Settings {
  workers?: number;
  problemsFolder?: string;
  hints: "change" | "line" | "off";
}

export interface LogLine {
  level: "info" | "warn" | "error";
  message: string;
  fields?: object;
}
