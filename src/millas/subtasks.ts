import { breaches } from "./bounds.js";
import { CASH_ONLY, type Trip } from "./case.js";

export interface Subtask {
  id: number;
  points: number;
  /** The statement's condition, in symbols that need no translation. */
  rule: string;
  holds(trip: Trip): boolean;
}

const sized = ({ cities, flights }: Trip, n: number, m: number) => cities === n && flights.length === m;
const cashOnly = ({ flights }: Trip) => flights.every(({ miles }) => miles === CASH_ONLY);

export const SUBTASKS: readonly Subtask[] = [
  { id: 1, points: 12, rule: "N=2, M=1, m=-1", holds: (c) => sized(c, 2, 1) && cashOnly(c) },
  { id: 2, points: 12, rule: "N=2, M=1, m≥0", holds: (c) => sized(c, 2, 1) && !cashOnly(c) },
  { id: 3, points: 12, rule: "N=2", holds: (c) => c.cities === 2 },
  { id: 4, points: 12, rule: "N=3, M=2", holds: (c) => sized(c, 3, 2) },
  { id: 5, points: 12, rule: "N=3", holds: (c) => c.cities === 3 },
  { id: 6, points: 12, rule: "M=N-1", holds: (c) => c.flights.length === c.cities - 1 },
  { id: 7, points: 12, rule: "m=-1", holds: cashOnly },
  { id: 8, points: 16, rule: "N≤100, M≤200", holds: () => true },
];

/** A case outside the contest bounds belongs to no subtask. */
export function subtasksOf(trip: Trip): number[] {
  if (breaches(trip).length > 0) return [];
  return SUBTASKS.filter(({ holds }) => holds(trip)).map(({ id }) => id);
}
