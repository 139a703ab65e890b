// OIA's packages, as its judge's loader for CMS reads them.

import { z } from "zod";
import type { ArchiveFile } from "../../input/archive/archive.js";
import type { Contents, Group, StoredCase } from "../package.js";
import { isSource, pairedBy, settingsOf, Unusable } from "../package.js";

const points = z.number().nonnegative();
const CONFIG = z.object({
  name: z.string().optional(),
  title: z.string().optional(),
  time_limit: z.number().positive().default(1),
  memory_limit: z.coerce.number().positive().default(512),
  task_type: z.string().default("Batch"),
  task_type_parameters: z.unknown().optional(),
  score_type: z.string().default("GroupMin"),
  score_parameters: z
    .union([points, z.array(z.tuple([points, z.union([z.int(), z.string()])], z.unknown()))])
    .optional(),
  subtask_scores: z.record(z.string().regex(/^\d+$/), points).optional(),
  subtask_dependencies: z
    .record(z.string(), z.union([z.literal("all"), z.array(z.coerce.number())]))
    .default({}),
});
type Config = z.output<typeof CONFIG>;

const nameOfCase = ({ input }: StoredCase) => input.path.replace(/^.*\/|\.in$/g, "");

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

function groupsOf(config: Config, cases: StoredCase[]): Group[] | undefined {
  const { score_type: type, score_parameters: parameters } = config;
  if (type === "Sum") return cases.map((one) => ({ points: 1, cases: [one] }));
  if (!["GroupMin", "GroupMul"].includes(type) || typeof parameters === "number")
    throw new Unusable("scoring", `score_type: ${type}`);
  if (!parameters) return config.subtask_scores && groupsByName(config, cases);
  const left = cases.toSorted((a, b) => (nameOfCase(a) < nameOfCase(b) ? -1 : 1));
  return parameters.map(([points, which]) => {
    if (typeof which === "string")
      return { points, cases: cases.filter((one) => new RegExp(`^(?:${which})`).test(nameOfCase(one))) };
    if (which > left.length) throw new Unusable("scoring", "score_parameters");
    return { points, cases: left.splice(0, which) };
  });
}

export async function readOia(configFile: ArchiveFile, files: ArchiveFile[]): Promise<Contents> {
  const config = await settingsOf(configFile, JSON.parse, CONFIG);
  if (config.task_type !== "Batch") throw new Unusable("interactive", `task_type: ${config.task_type}`);
  // CMS's three: how to compile, the names of the two files, and how to compare. They may come as JSON in a string.
  const parameters = JSON.stringify(config.task_type_parameters ?? "").replaceAll("\\", "");
  if (/"(?!(alone|grader|diff|comparator)")[\w.-]+"/.test(parameters))
    throw new Unusable("named-files", "task_type_parameters");
  if (parameters.includes("comparator")) throw new Unusable("own-checker", "task_type_parameters");

  const folder = ["casos/casos.zip/", "casos.zip/", "casos/", ""].find((start) =>
    files.some(({ path }) => path.startsWith(start) && path.endsWith(".in")),
  );
  const cases = pairedBy(
    ".dat",
    files.filter(({ path }) => path.startsWith(folder ?? "") && !path.startsWith("kits/")),
  );
  return {
    title: config.title ?? config.name,
    cases,
    groups: cases.length > 0 ? groupsOf(config, cases) : undefined,
    comparison: { by: "lines" },
    timeLimit: config.time_limit,
    memoryMib: config.memory_limit,
    solutions: files.filter((file) => isSource(file) && !/^(kits|graders|casos)\//.test(file.path)),
  };
}
