export interface SubtaskScore {
  id: number;
  /** What the subtask is worth, whether or not it was passed. */
  points: number;
  /** Zero means that the subtask was not tested. */
  cases: number;
  accepted: number;
  passed: boolean;
  /** Between none and all of its points, where a checker or a sum of cases gives a part. */
  earned: number;
}

export interface Score {
  points: number;
  subtasks: SubtaskScore[];
}

export const inHundredths = (points: number) => Math.round(points * 100) / 100;

/** A subtask counts only if it has cases and all of them pass, unless `shares` has the part of it that was earned. */
export function scoreOf(
  worths: readonly { id: number; points: number }[],
  results: readonly { subtasks: number[]; accepted: boolean }[],
  shares?: Map<number, number>,
): Score {
  const subtasks = worths.map(({ id, points }) => {
    const own = results.filter((result) => result.subtasks.includes(id));
    const accepted = own.filter((result) => result.accepted).length;
    const share = shares?.get(id) ?? Number(own.length > 0 && accepted === own.length);
    return { id, points, cases: own.length, accepted, passed: share > 1 - 1e-9, earned: points * share };
  });
  return { points: inHundredths(subtasks.reduce((sum, { earned }) => sum + earned, 0)), subtasks };
}
