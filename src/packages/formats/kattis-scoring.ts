// The points of a Kattis package: in the legacy format as problemtools gives them, and in that of 2025-09.

import { z } from "zod";
import { type Group, type StoredCase, Unusable } from "../package.js";

export const WORDS = z
  .union([z.string(), z.array(z.coerce.string())])
  .nullish()
  .transform((flags) => [flags ?? []].flat().join(" ").split(/\s+/).filter(Boolean));

export const FOLDER_SETTINGS = z.object({
  on_reject: z.enum(["break", "continue"]).default("break"),
  grading: z.string().default("default"),
  grader_flags: WORDS,
  accept_score: z.coerce.number().nonnegative().default(1),
  reject_score: z.coerce.number().default(0),
  range: WORDS,
  max_score: z.union([z.number().nonnegative(), z.literal("unbounded")]).optional(),
  score_aggregation: z.enum(["pass-fail", "sum", "min"]).optional(),
  require_pass: WORDS,
  args: WORDS,
  output_validator_flags: WORDS,
  output_validator_args: WORDS,
  input_validator_flags: WORDS.catch([]),
  input_validator_args: WORDS.catch([]),
  /** Keys that we do not follow. */
  scoring: z.undefined().optional(),
  static_validation_score: z.undefined().optional(),
});

export interface Folder {
  path: string;
  /** Each that it lacks is that of the folder above. */
  settings: z.output<typeof FOLDER_SETTINGS>;
  /** Only what its own file says. */
  own?: z.output<typeof FOLDER_SETTINGS>;
  /** In the order in which they are run. */
  items: (Folder | StoredCase)[];
}

type Item = Folder["items"][number];
type ShareOf = (one: StoredCase) => number;

export const casesIn = (item: Item): StoredCase[] => ("items" in item ? item.items.flatMap(casesIn) : [item]);
export const foldersIn = (folder: Folder): Folder[] => [
  folder,
  ...folder.items.flatMap((item) => ("items" in item ? foldersIn(item) : [])),
];

const idOf = ({ path }: Folder) => Number(/^data\/secret\/\D*(\d+)[^/]*\/$/.exec(path)?.[1]) || undefined;
const sum = (numbers: number[]) => numbers.reduce((total, one) => total + one, 0);
const operationOf = ({ settings }: Folder) =>
  settings.grader_flags.findLast((flag) => /^(min|max|sum|avg)$/.test(flag)) ?? "sum";
const isIgnored = (item: Item, { settings }: Folder) =>
  "items" in item && item.path === "data/sample/" && settings.grader_flags.includes("ignore_sample");

/** The verdict and the score that problemtools' default grader gives an item of that folder. */
function grade(item: Item, parent: Folder, shareOf: ShareOf): { isAccepted: boolean; score: number } {
  if (!("items" in item)) {
    const fullScore = item.marking?.fullScore ?? parent.settings.accept_score;
    return { isAccepted: shareOf(item) > 0, score: shareOf(item) * fullScore };
  }
  const results = [];
  for (const inner of item.items) {
    const result = grade(inner, item, shareOf);
    if (!isIgnored(inner, item)) results.push(result);
    if (!result.isAccepted && item.settings.on_reject === "break") break;
  }
  const has = (flag: string) => item.settings.grader_flags.includes(flag);
  const [verdicts, scores] = [results.map(({ isAccepted }) => isAccepted), results.map(({ score }) => score)];
  const byOperation: Record<string, number> = {
    sum: sum(scores),
    avg: sum(scores) / scores.length,
    min: Math.min(...scores),
    max: Math.max(...scores),
  };
  const passes = has("accept_if_any_accepted") ? verdicts.includes(true) : !verdicts.includes(false);
  const score = scores.length > 0 ? (byOperation[operationOf(item)] ?? 0) : 0;
  return { isAccepted: passes || has("always_accept"), score };
}

/** Under `break`, an average is of the items that ran, so none has points of its own. */
const addsUp = (folder: Folder) =>
  operationOf(folder) === "sum" ||
  (operationOf(folder) === "avg" && folder.settings.on_reject === "continue");

/** A folder that adds up its items gives a subtask for each. `gates` are the items that must be accepted before it runs. */
function legacySubtasks(item: Item, parent: Folder, gates: [Item, Folder][], scale: number): Group[] {
  if ("items" in item && addsUp(item)) {
    const counted = item.items.filter((inner) => !isIgnored(inner, item));
    const innerScale = operationOf(item) === "avg" ? scale / counted.length : scale;
    const stops = (inner: Item) =>
      item.settings.on_reject === "break" &&
      !("items" in inner && inner.settings.grader_flags.includes("always_accept"));
    return counted.flatMap((inner) => {
      const earlier = item.items.slice(0, item.items.indexOf(inner)).filter(stops);
      const own = earlier.map((gate): [Item, Folder] => [gate, item]);
      return legacySubtasks(inner, item, [...gates, ...own], innerScale);
    });
  }
  const full = grade(item, parent, () => 1).score;
  const share = (shareOf: ShareOf) =>
    gates.every((gate) => grade(...gate, shareOf).isAccepted) ? grade(item, parent, shareOf).score / full : 0;
  const cases = [...gates.flatMap(([gate]) => casesIn(gate)), ...casesIn(item)];
  return [{ id: "items" in item ? idOf(item) : undefined, points: full * scale, cases, share }];
}

function giveFullScore(cases: StoredCase[], fullScore: number): void {
  for (const one of cases) one.marking = { args: one.marking?.args ?? [], fullScore };
}

/** A checker that gives scores gives them on its folder's `range`. */
export function legacyGroups(root: Folder, checkerGivesScores: boolean): Group[] {
  for (const folder of foldersIn(root)) {
    const { grading, reject_score, range } = folder.settings;
    const cases = folder.items.flatMap((item) => ("items" in item ? [] : [item]));
    const isScored = checkerGivesScores && cases.length > 0 && folder.path !== "data/sample/";
    if (grading !== "default" || reject_score !== 0 || (isScored && !(Number(range[1]) < Infinity)))
      throw new Unusable("scoring", `${folder.path}testdata.yaml`);
    if (isScored) giveFullScore(cases, Number(range[1]) / (operationOf(folder) === "sum" ? cases.length : 1));
    else if (checkerGivesScores) giveFullScore(cases, 0);
  }
  return legacySubtasks(root, root, [], 1);
}

function currentGroup(folder: Folder, usual: { aggregation: string; points?: number }, all: Folder[]): Group {
  const { max_score: points = usual.points, score_aggregation: aggregation = usual.aggregation } =
    folder.own ?? {};
  const names = all
    .filter(({ path }) => folder.path.startsWith(path))
    .flatMap(({ own }) => own?.require_pass ?? []);
  const required = names.map((name) => all.find(({ path }) => path === `data/${name}/`));
  if (typeof points !== "number" || required.includes(undefined))
    throw new Unusable("scoring", `${folder.path}test_group.yaml`);
  // A group that is not run has not passed either, so what it requires is required too.
  const before = required.flatMap((one) => (one && one.path < folder.path ? [one] : []));
  const earlier = before.flatMap(
    (one) => currentGroup(one, { aggregation: "pass-fail", points: 0 }, all).cases,
  );
  const own = casesIn(folder);
  if (aggregation !== "pass-fail") giveFullScore(own, aggregation === "sum" ? points / own.length : points);
  const share = (shareOf: ShareOf) => {
    if (!earlier.every(shareOf)) return 0;
    return aggregation === "sum" ? sum(own.map(shareOf)) / own.length : Math.min(...own.map(shareOf));
  };
  return { id: idOf(folder), points, cases: [...new Set([...earlier, ...own])], share };
}

export function currentGroups(root: Folder): Group[] {
  const all = foldersIn(root);
  const secret = all.find(({ path }) => path === "data/secret/");
  if (!secret) return [];
  const folders = secret.items.flatMap((item) => ("items" in item && item.own ? [item] : []));
  const { score_aggregation: aggregation = "sum", max_score: most = 100 } = secret.own ?? {};
  if (folders.length === 0 || aggregation === "pass-fail")
    return [currentGroup(secret, { aggregation, points: 100 }, all)];
  if (folders.length < secret.items.length || most === "unbounded")
    throw new Unusable("scoring", secret.path);
  const groups = folders.map((folder) => currentGroup(folder, { aggregation: "pass-fail" }, all));
  if (aggregation === "sum") return groups;
  const points = Math.min(...groups.map((group) => group.points));
  const share = (shareOf: ShareOf) =>
    Math.min(...groups.map((group) => group.points * (group.share?.(shareOf) ?? 0))) / points;
  return [{ points, cases: groups.flatMap(({ cases }) => cases), share }];
}
