// CMS's own format, as its italy_yaml loader reads it. OIA's judge is CMS too, and shares the score types.

import { z } from "zod";
import type { ArchiveFile } from "../../input/archive/archive-file.js";
import { withinSeconds } from "../../tutor/runners/wasm/time-limit.js";
import { type Contents, type Group, matching, type StoredCase, Unusable } from "../package.js";
import { parseYaml, readText, refuse, settingsOf } from "../reading.js";
import { checkerAmong, graderAmong, labelledByName, namedFiles } from "./shared.js";

const points = z.number().nonnegative();
export const SCORE_PARAMETERS = z.union([
  points,
  z.array(z.tuple([points, z.union([z.int(), z.string()])], z.unknown())),
]);

const limit = z.coerce.number().positive().optional();
const TASK = z.object({
  title: z.coerce.string().nullish(),
  nome: z.coerce.string().nullish(),
  time_limit: limit,
  timeout: limit,
  memory_limit: limit,
  memlimit: limit,
  infile: z.string().nullable().default("input.txt"),
  outfile: z.string().nullable().default("output.txt"),
  n_input: z.coerce.number().int().optional(),
  score_type: z.string().optional(),
  score_type_parameters: SCORE_PARAMETERS.optional(),
  output_only: z.union([z.boolean(), z.stringbool()]).nullish(),
  output_only_testcases: z.unknown().optional(),
});

const PATTERN_SECONDS = 1;

/** `cases` are by their names in CMS. A subtask is so many of them, in the order of those names, or a pattern. */
export function cmsGroups(
  type: string,
  parameters: z.output<typeof SCORE_PARAMETERS> | undefined,
  cases: Map<string, StoredCase>,
): Group[] {
  if (type === "Sum") return [...cases.values()].map((one) => ({ points: 1, cases: [one] }));
  if (!["GroupMin", "GroupMul"].includes(type) || typeof parameters !== "object")
    throw new Unusable("scoring", `score_type: ${type}`);
  const left = [...cases.keys()].sort();
  function namesOf(which: number | string): string[] {
    const fitting = () => [...cases.keys()].filter((name) => new RegExp(`^(?:${which})`).test(name));
    const names =
      typeof which === "string" ? withinSeconds(PATTERN_SECONDS, fitting)?.result : left.splice(0, which);
    if (!names || (typeof which === "number" && names.length < which))
      throw new Unusable("scoring", `${type}: ${which}`);
    return names;
  }
  return parameters.map(([points, which]): Group => {
    const own = namesOf(which).flatMap((name) => cases.get(name) ?? []);
    if (type === "GroupMin") return { points, cases: own };
    const share: Group["share"] = (shareOf) => own.reduce((product, one) => product * shareOf(one), 1);
    return { points, cases: own, share };
  });
}

/** Each line of gen/GEN is a case, and `# ST: 30` opens a subtask of 30 points. */
async function readGen(file: ArchiveFile): Promise<{ subtasks: [number, number][]; count: number }> {
  const subtasks: [number, number][] = [];
  let count = 0;
  for (const line of (await readText(file)).split("\n")) {
    const [command = "", comment = ""] = line.split("#").map((part) => part.trim());
    if (comment.startsWith("STDEP")) throw new Unusable("scoring", `${file.path}: STDEP`);
    if (comment.startsWith("ST:")) subtasks.push([Number(comment.slice(3)), 0]);
    if (!command && !comment.startsWith("COPY:")) continue;
    count++;
    const open = subtasks.at(-1);
    if (open) open[1]++;
  }
  const listed = subtasks.reduce((sum, [points, cases]) => sum + (points >= 0 ? cases : Number.NaN), 0);
  if (subtasks.length > 0 && listed !== count) throw new Unusable("scoring", file.path);
  return { subtasks, count };
}

function numberedCases(files: ArchiveFile[], count: number): Map<string, StoredCase> {
  const left = new Map(matching(files, /^(in|out)put\//).map((file) => [file.path, file]));
  const take = (path: string) => {
    const file = left.get(path);
    if (!left.delete(path) || !file) throw new Unusable("missing-tests", path);
    return file;
  };
  const cases = new Map<string, StoredCase>();
  for (let index = 0; index < count; index++) {
    const one = { input: take(`input/input${index}.txt`), answer: take(`output/output${index}.txt`) };
    cases.set(String(index).padStart(3, "0"), one);
  }
  refuse([...left.values()], /put\d+\.txt$/i, "stray-case");
  return cases;
}

export async function readCms(taskFile: ArchiveFile, files: ArchiveFile[]): Promise<Contents> {
  const task = await settingsOf(taskFile, parseYaml, TASK);
  if (task.output_only || task.output_only_testcases) throw new Unusable("output-only", taskFile.path);
  refuse(files, /^(check|cor)\/(manager|controller|interactor)(\.\w+)?$/, "interactive");
  const { score_type: type, score_type_parameters: parameters, n_input } = task;
  const hasOwnScoring = type !== undefined && parameters !== undefined && n_input !== undefined;
  const [genFile] = hasOwnScoring ? [] : matching(files, /^gen\/GEN$/);
  const gen = genFile && (await readGen(genFile));
  const count = gen?.count ?? n_input ?? Math.max(1, matching(files, /^input\//).length);
  const cases = numberedCases(files, count);
  // task-maker turns these into gen/GEN. Without that, the subtasks are not known.
  if (!hasOwnScoring && !gen) refuse(files, /^gen\/(cases\.gen|gen\.toml)$/, "scoring");
  const genType = gen?.subtasks.length ? "GroupMin" : "Sum";
  return {
    format: "CMS",
    title: task.title ?? task.nome ?? undefined,
    cases: [...cases.values()],
    groups: hasOwnScoring ? cmsGroups(type, parameters, cases) : cmsGroups(genType, gen?.subtasks, cases),
    comparison: { by: "lines" },
    checker: checkerAmong(matching(files, /^(check\/checker|cor\/correttore)(\.\w+)?$/), "cms"),
    grader: graderAmong(matching(files, /^sol\/grader\.\w+$/)),
    files: namedFiles(task.infile ?? "", task.outfile ?? ""),
    timeLimit: task.time_limit ?? task.timeout,
    memoryMib: task.memory_limit ?? task.memlimit,
    solutions: labelledByName(matching(files, /^sol\//)),
  };
}
