// Kattis's problem packages, as problemtools reads them.

import { parse } from "yaml";
import { z } from "zod";
import type { ArchiveFile } from "../../input/archive/archive.js";
import type { Comparison } from "../../tutor/judge/compare.js";
import type { Contents, Group, StoredCase } from "../package.js";
import { isSource, pairedBy, readText, settingsOf, Unusable } from "../package.js";

const words = z
  .union([z.string(), z.array(z.coerce.string())])
  .nullish()
  .transform((flags) => [flags ?? []].flat().join(" ").split(/\s+/).filter(Boolean));

const PROBLEM = z.object({
  name: z.union([z.string(), z.number(), z.record(z.string(), z.coerce.string())]).nullish(),
  type: words,
  validation: words,
  validator_flags: words,
  grading: z.object({ objective: z.string().optional() }).nullish(),
  limits: z
    .object({ time_limit: z.number().positive().optional(), memory: z.number().positive().optional() })
    .nullish(),
});

const GROUP = z.object({
  on_reject: z.enum(["break", "continue"]).default("break"),
  grading: z.string().default("default"),
  grader_flags: words,
  accept_score: z.coerce.number().nonnegative().default(1),
  reject_score: z.coerce.number().default(0),
  output_validator_flags: words,
  output_validator_args: words,
  scoring: z.unknown().optional(),
  max_score: z.unknown().optional(),
});
type Settings = z.output<typeof GROUP>;

const folderOf = (path: string) => path.slice(0, path.lastIndexOf("/") + 1);

/** A folder takes from the one above it each setting that it does not have. */
async function settingsByFolder(files: ArchiveFile[]): Promise<(folder: string) => Settings> {
  const own: [string, object][] = [];
  for (const file of files.filter(({ path }) => /^data\/(.*\/)?(testdata|test_group)\.yaml$/.test(path))) {
    await settingsOf(file, parse, GROUP);
    own.push([folderOf(file.path), await settingsOf(file, parse, z.looseObject({}))]);
  }
  own.sort(([a], [b]) => a.length - b.length);
  return (folder) =>
    GROUP.parse(
      Object.assign({}, ...own.flatMap(([above, settings]) => (folder.startsWith(above) ? [settings] : []))),
    );
}

/** A folder's score as a sum of groups that are all or nothing. Whatever cannot be put so is refused. */
function groupsIn(folder: string, all: StoredCase[], settingsAt: (folder: string) => Settings): Group[] {
  const { grader_flags: flags, accept_score, on_reject, ...rest } = settingsAt(folder);
  const refusal = new Unusable("scoring", `${folder}testdata.yaml`);
  const operation = flags.findLast((flag) => /^(min|max|sum|avg)$/.test(flag)) ?? "sum";
  if (
    operation === "max" ||
    rest.grading !== "default" ||
    rest.reject_score !== 0 ||
    rest.scoring ||
    rest.max_score
  )
    throw refusal;

  const under = (path: string) => all.filter(({ input }) => input.path.startsWith(path));
  const names = new Set(
    under(folder).map(({ input }) => folder + /^[^/]*\/?/.exec(input.path.slice(folder.length))?.[0]),
  );
  const parts: Group[][] = [];
  const earlier: StoredCase[] = [];
  for (const name of names) {
    const groups = name.endsWith("/")
      ? groupsIn(name, all, settingsAt)
      : [{ points: accept_score, cases: under(name) }];
    const isIgnored = name === "data/sample/" && flags.includes("ignore_sample");
    // After a failure the rest are not run, so each needs all those before it.
    if (!isIgnored)
      parts.push(groups.map(({ points, cases }) => ({ points, cases: [...earlier, ...cases] })));
    const isAlwaysAccepted = name.endsWith("/") && settingsAt(name).grader_flags.includes("always_accept");
    if (on_reject === "break" && !isAlwaysAccepted) earlier.push(...under(name));
  }
  const groups = parts.flat();
  if (operation !== "min")
    return groups.map((group) => ({
      ...group,
      points: group.points / (operation === "avg" ? parts.length : 1),
    }));
  if (groups.length > parts.length) throw refusal;
  return [
    {
      points: Math.min(...groups.map(({ points }) => points)),
      cases: [...new Set(groups.flatMap(({ cases }) => cases))],
    },
  ];
}

const KNOWN_FLAGS =
  /^(((case|space_change)_sensitive|float_(absolute_|relative_)?tolerance \d*\.?\d+([eE]-?\d+)?)? )*$/;

function comparisonOf(flags: string[]): Comparison {
  if (!KNOWN_FLAGS.test(`${flags.join(" ")} `)) throw new Unusable("comparison", flags.join(" "));
  const tolerance = (kind: string) => {
    const at = flags.findLastIndex(
      (flag) => flag === "float_tolerance" || flag === `float_${kind}_tolerance`,
    );
    return at < 0 ? undefined : Number(flags[at + 1]);
  };
  const [mindsCase, mindsSpace] = [
    flags.includes("case_sensitive"),
    flags.includes("space_change_sensitive"),
  ];
  return {
    by: "tokens",
    mindsCase,
    mindsSpace,
    absolute: tolerance("absolute"),
    relative: tolerance("relative"),
  };
}

export async function readKattis(problemFile: ArchiveFile, files: ArchiveFile[]): Promise<Contents> {
  const { name, type, validation, validator_flags, limits, grading } = await settingsOf(
    problemFile,
    parse,
    PROBLEM,
  );
  const odd = [...type, ...validation].find((word) => /interactive|multi-pass|submit-answer/.test(word));
  if (odd) throw new Unusable("interactive", odd);
  const validator = validation.includes("custom")
    ? "validation: custom"
    : files.find(({ path }) => /^output_validators?\//.test(path))?.path;
  if (validator) throw new Unusable("own-checker", validator);
  const added = files.find(({ path }) => /^include\/|^data\/.*\.files\//.test(path));
  if (added) throw new Unusable("named-files", added.path);
  if (grading?.objective === "min") throw new Unusable("scoring", "objective: min");

  const cases = pairedBy(
    ".ans",
    files.filter(({ path }) => /^data\/(sample|secret)\//.test(path)),
  );
  const settingsAt = await settingsByFolder(files);
  const flagsAt = (folder: string) => {
    const { output_validator_flags, output_validator_args } = settingsAt(folder);
    return [...output_validator_flags, ...output_validator_args];
  };
  const folders = new Set(cases.map(({ input }) => folderOf(input.path)));
  const [flags = "", otherFlags] = new Set([...folders].map((folder) => flagsAt(folder).join(" ")));
  if (otherFlags !== undefined) throw new Unusable("comparison", "output_validator_flags");
  const domjudge = files.find(({ path }) => path === "domjudge-problem.ini");
  const seconds = domjudge && /^timelimit *= *['"]?([\d.]+)/m.exec(await readText(domjudge))?.[1];
  return {
    title:
      name && typeof name === "object" ? (name.es ?? name.en ?? Object.values(name)[0]) : name?.toString(),
    cases,
    groups: type.includes("scoring")
      ? groupsIn("data/", cases, settingsAt).filter(({ points }) => points > 0)
      : undefined,
    comparison: comparisonOf([...validator_flags, ...words.parse(flags)]),
    timeLimit: limits?.time_limit ?? (Number(seconds) || undefined),
    memoryMib: limits?.memory,
    solutions: files.filter((file) => /^submissions\/accepted\/[^/]+$/.test(file.path) && isSource(file)),
  };
}
