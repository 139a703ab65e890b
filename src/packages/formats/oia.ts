// OIA's packages, as its judge's loader for CMS reads them.

import { z } from "zod";
import type { ArchiveFile } from "../../input/archive/archive-file.js";
import { type Contents, type Group, matching, type StoredCase, Unusable } from "../package.js";
import { parseYaml, refuse, settingsOf } from "../reading.js";
import { cmsGroups, SCORE_PARAMETERS } from "./cms.js";
import { CHECKER_NAME } from "./plain.js";
import { checkerAmong, graderAmong, labelledByName, namedFiles, nameOfCase, pairedBy } from "./shared.js";

const CONFIG = z.object({
  name: z.string().optional(),
  title: z.string().optional(),
  time_limit: z.number().positive().default(1),
  memory_limit: z.coerce.number().positive().default(512),
  task_type: z.string().default("Batch"),
  task_type_parameters: z.unknown().optional(),
  score_type: z.string().default("GroupMin"),
  score_parameters: SCORE_PARAMETERS.optional(),
  subtask_scores: z.record(z.string().regex(/^\d+$/), z.number().nonnegative()).optional(),
  subtask_dependencies: z
    .record(z.string(), z.union([z.literal("all"), z.array(z.coerce.number())]))
    .default({}),
});

type Config = z.output<typeof CONFIG>;

/** `S137E01` is in subtasks 1, 3 and 7. But where any name is like `S01E…`, each number is one subtask. */
function groupsByName(
  { subtask_scores: scores = {}, subtask_dependencies }: Config,
  cases: StoredCase[],
): Group[] {
  const isOneEach = cases.some((one) => /^S0[1-9]E/.test(nameOfCase(one)));
  const subtasksOf = (one: StoredCase) => {
    const digits = /S(\d+)E/.exec(nameOfCase(one))?.[1] ?? "";
    return (isOneEach ? [digits] : [...digits]).map(Number);
  };
  const ids = Object.keys(scores).map(Number);
  const stray = cases.find(
    (one) => !/S\d+E/.test(nameOfCase(one)) || subtasksOf(one).some((id) => !ids.includes(id)),
  );
  if (stray) throw new Unusable("scoring", stray.input.path);
  const needs = new Map(Object.entries(subtask_dependencies).map(([id, others]) => [Number(id), others]));
  return Object.values(scores).map((points, index) => {
    const id = ids[index] ?? 0;
    const others = (isOneEach && needs.get(id)) || [];
    const counts = (own: number) => own === id || others === "all" || others.includes(own);
    return { id, points, cases: cases.filter((one) => subtasksOf(one).some(counts)) };
  });
}

/** CMS's three: how to compile, the names of the two files, and how to compare. They may come as JSON in a string. */
const BATCH = z.preprocess(
  (value) => (typeof value === "string" ? parseYaml(value) : value),
  z
    .tuple([z.enum(["alone", "grader"]), z.tuple([z.string(), z.string()]), z.enum(["diff", "comparator"])])
    .optional(),
);

function groupsOf(config: Config, cases: StoredCase[]): Group[] | undefined {
  const { score_type: type, score_parameters: parameters } = config;
  if (/^Group(Min|Mul)$/.test(type) && parameters === undefined)
    return config.subtask_scores && groupsByName(config, cases);
  const byName = new Map(cases.map((one) => [nameOfCase(one), one]));
  if (byName.size < cases.length) throw new Unusable("scoring", "score_parameters");
  return cmsGroups(type, parameters, byName);
}

export async function readOia(configFile: ArchiveFile, files: ArchiveFile[]): Promise<Contents> {
  const config = await settingsOf(configFile, JSON.parse, CONFIG);
  const { task_type: type } = config;
  if (type !== "Batch")
    throw new Unusable(type === "OutputOnly" ? "output-only" : "interactive", `task_type: ${type}`);
  const batch = BATCH.safeParse(config.task_type_parameters);
  if (!batch.success) throw new Unusable("bad-config", `${configFile.path}: task_type_parameters`);
  const [compilation, [input, output], evaluation] = batch.data ?? [undefined, ["", ""], undefined];
  const checkers = evaluation === "diff" ? [] : matching(files, /^(corrector(\.\w+)?|checker)$/i);
  if (evaluation === "comparator" && checkers.length === 0)
    throw new Unusable("own-checker", "task_type_parameters");
  if (!evaluation && checkers.length === 0) refuse(files, CHECKER_NAME, "own-checker");

  const folder = [/^casos\/casos\.zip\//i, /^casos\.zip\//i, /^casos\//i, /^(?!kits\/)/].find((start) =>
    matching(files, start).some(({ path }) => /\.in$/i.test(path)),
  );
  const data = folder ? matching(files, folder).filter(({ path }) => path !== "a.out") : [];
  const cases = pairedBy(".dat", data);
  return {
    format: "OIA",
    title: config.title ?? config.name,
    cases,
    groups: cases.length > 0 ? groupsOf(config, cases) : undefined,
    comparison: { by: "lines" },
    checker: checkerAmong(checkers, "cms"),
    grader: compilation === "alone" ? undefined : graderAmong(matching(files, /^(graders\/)?grader\.\w+$/)),
    files: namedFiles(input, output),
    timeLimit: config.time_limit,
    memoryMib: config.memory_limit,
    solutions: labelledByName(matching(files, /^(?!(kits|graders|casos)\/)/i)),
  };
}
