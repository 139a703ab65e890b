export interface SubtaskScore {
  id: number;
  /** What the subtask is worth, whether or not it was passed. */
  points: number;
  /** Zero means that the subtask was not tested. */
  cases: number;
  accepted: number;
  passed: boolean;
}

export interface Score {
  points: number;
  subtasks: SubtaskScore[];
}

export const inHundredths = (points: number) => Math.round(points * 100) / 100;

/** A subtask counts only if it has cases and all of them pass. */
export function scoreOf(
  worths: readonly { id: number; points: number }[],
  results: readonly { subtasks: number[]; accepted: boolean }[],
): Score {
  const subtasks = worths.map(({ id, points }) => {
    const own = results.filter((result) => result.subtasks.includes(id));
    const accepted = own.filter((result) => result.accepted).length;
    return { id, points, cases: own.length, accepted, passed: own.length > 0 && accepted === own.length };
  });
  const points = subtasks.reduce((sum, { passed, points }) => sum + (passed ? points : 0), 0);
  return { points: inHundredths(points), subtasks };
}
