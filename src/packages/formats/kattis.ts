// Kattis's problem packages, in the legacy format and in that of 2025-09.

import { z } from "zod";
import type { ArchiveFile } from "../../input/archive/archive-file.js";
import type { Comparison } from "../../tutor/judge/compare.js";
import type { Contents, Label, StoredCase } from "../package.js";
import { folderOf, isSource, matching, Unusable } from "../package.js";
import { parseYaml, readText, refuse, settingsOf } from "../reading.js";
import type { Folder } from "./kattis-scoring.js";
import { currentGroups, FOLDER_SETTINGS, foldersIn, legacyGroups, WORDS } from "./kattis-scoring.js";
import { checkerAmong, pairedBy } from "./shared.js";

const PROBLEM = z.object({
  problem_format_version: z.coerce.string().default("legacy"),
  name: z.union([z.string(), z.number(), z.record(z.string(), z.coerce.string())]).nullish(),
  type: WORDS,
  validation: WORDS,
  validator_flags: WORDS,
  grading: z.object({ objective: z.string().optional() }).nullish(),
  scoring: z.object({ objective: z.string().optional() }).nullish(),
  limits: z
    .object({ time_limit: z.number().positive().optional(), memory: z.number().positive().optional() })
    .nullish(),
});
type Settings = z.output<typeof PROBLEM>;

const SETTINGS_FILE = /^data\/(.*\/)?(testdata|test_group)\.ya?ml$/;

// biome-ignore format: a table
const LABELS: Record<string, Label> = {
  accepted: "accepted", wrong_answer: "wrong-answer", time_limit_exceeded: "timeout", run_time_error: "crash",
  partially_accepted: "partial", rejected: "rejected", brute_force: "rejected",
};

async function readFolder(
  path: string,
  files: ArchiveFile[],
  cases: StoredCase[],
  inherited: object,
): Promise<Folder> {
  const file = files.find((one) => folderOf(one.path) === path && SETTINGS_FILE.test(one.path));
  const own = file && (await settingsOf(file, parseYaml, FOLDER_SETTINGS));
  const all = { ...inherited, ...(file && (await settingsOf(file, parseYaml, z.looseObject({})))) };
  const inside = cases.filter(({ input }) => input.path.startsWith(path));
  const items: Folder["items"] = [];
  const names = inside.map(({ input }) => path + /^[^/]*\/?/.exec(input.path.slice(path.length))?.[0]);
  for (const name of new Set(names)) {
    if (name.endsWith("/")) items.push(await readFolder(name, files, inside, all));
    else items.push(...inside.filter(({ input }) => input.path === name));
  }
  return { path, own, settings: FOLDER_SETTINGS.parse(all), items };
}

const KNOWN_FLAGS =
  /^(((case|space_change)_sensitive|float_(absolute_|relative_)?tolerance \d*\.?\d+([eE]-?\d+)?)? )*$/;

function comparisonOf(flags: string[]): Comparison {
  if (!KNOWN_FLAGS.test(`${flags.join(" ")} `)) throw new Unusable("comparison", flags.join(" "));
  const tolerance = (kind: string) => {
    const at = Math.max(flags.lastIndexOf("float_tolerance"), flags.lastIndexOf(`float_${kind}_tolerance`));
    return at < 0 ? undefined : Number(flags[at + 1]);
  };
  return {
    by: "tokens",
    mindsCase: flags.includes("case_sensitive"),
    mindsSpace: flags.includes("space_change_sensitive"),
    absolute: tolerance("absolute"),
    relative: tolerance("relative"),
  };
}

async function refuseWhatWeLack({ type, validation, grading, scoring }: Settings, files: ArchiveFile[]) {
  const odd = [...type, ...validation].find((word) => /interactive|multi-pass|submit-answer/.test(word));
  if (odd) throw new Unusable(odd === "submit-answer" ? "output-only" : "interactive", odd);
  if ((grading ?? scoring)?.objective === "min") throw new Unusable("scoring", "objective: min");
  refuse(files, /^include\/|^data\/.*\.files\//, "named-files");
  refuse(files, /^static_validator\//, "own-checker");
  for (const file of matching(files, /^data\/.*\.yaml$/).filter(({ path }) => !SETTINGS_FILE.test(path)))
    if (/^(output_validator_)?args:/m.test(await readText(file))) throw new Unusable("comparison", file.path);
}

function checkerOf({ validation, problem_format_version }: Settings, files: ArchiveFile[]) {
  const checker = checkerAmong(matching(files, /^output_validators?\/(?!.*\.(h|hpp|md|txt)$)/), "kattis");
  const isAskedFor = validation.includes("custom");
  if (isAskedFor && !checker) throw new Unusable("own-checker", "validation: custom");
  if (checker && !isAskedFor && problem_format_version.startsWith("legacy"))
    throw new Unusable("bad-config", "problem.yaml: validation");
  return checker;
}

function groupsOf(
  { type, validation, problem_format_version }: Settings,
  root: Folder,
  files: ArchiveFile[],
) {
  if (!type.includes("scoring")) return undefined;
  const folders = foldersIn(root);
  const described = matching(files, SETTINGS_FILE).map(({ path }) => folderOf(path));
  const empty = described.find(
    (path) => path.startsWith("data/secret/") && !folders.some((one) => one.path === path),
  );
  if (empty) throw new Unusable("missing-tests", empty);
  const own = folders.flatMap((folder) => folder.own ?? []);
  const hasLegacyKeys = own.some(
    ({ grader_flags, accept_score }) => grader_flags.length > 0 || accept_score !== 1,
  );
  const isLegacy = problem_format_version.startsWith("legacy") || hasLegacyKeys;
  const isCurrent = own.some(({ max_score }) => max_score) || !isLegacy;
  return isCurrent ? currentGroups(root) : legacyGroups(root, validation.includes("score"));
}

async function firstMatch(files: ArchiveFile[], pattern: RegExp): Promise<string | undefined> {
  return files[0] && pattern.exec(await readText(files[0]))?.[1];
}

async function titleOf({ name }: Settings, files: ArchiveFile[]): Promise<string | undefined> {
  if (name && typeof name === "object") return name.es ?? name.en ?? Object.values(name)[0];
  const statements = matching(files, /^(problem_)?statement\/problem[^/]*\.tex$/);
  const preferred = [...matching(statements, /\.es\./), ...matching(statements, /\.en\./), ...statements];
  return name?.toString() || firstMatch(preferred, /\\problemname\{([^{}]{1,100})\}/).catch(() => undefined);
}

export async function readKattis(manifest: ArchiveFile, files: ArchiveFile[]): Promise<Contents> {
  const problem = manifest.path.endsWith(".ini")
    ? PROBLEM.parse({})
    : await settingsOf(manifest, parseYaml, PROBLEM);
  await refuseWhatWeLack(problem, files);
  const checker = checkerOf(problem, files);
  refuse(files, /^data\/([^/]*\.in|(?!(sample|secret)\/)(sample|secret)[^/]*(\/.*)?)$/i, "stray-case");
  const cases = pairedBy(".ans", matching(files, /^data\/(sample|secret)\//));
  const root = await readFolder("data/", files, cases, {});
  const folders = foldersIn(root);
  for (const { path, settings, items } of folders) {
    if (settings.args.length > 0) throw new Unusable("named-files", `${path}: args`);
    const args = problem.validator_flags.concat(
      settings.output_validator_flags,
      settings.output_validator_args,
    );
    for (const item of items) if (!("items" in item)) item.marking = { args };
  }
  const [flags = "", otherFlags] = new Set(cases.map(({ marking }) => marking?.args.join(" ")));
  if (!checker && otherFlags !== undefined) throw new Unusable("comparison", "output_validator_flags");
  const seconds =
    (await firstMatch(matching(files, /^\.timelimit$/), /([\d.]+)/)) ??
    (await firstMatch(matching(files, /^domjudge-problem\.ini$/), /^timelimit *= *['"]?([\d.]+)/m));
  return {
    format: "Kattis",
    title: await titleOf(problem, files),
    cases,
    groups: groupsOf(problem, root, files),
    comparison: comparisonOf(checker ? [] : WORDS.parse(flags)),
    checker,
    timeLimit: problem.limits?.time_limit ?? (Number(seconds) || undefined),
    memoryMib: problem.limits?.memory,
    solutions: matching(files, /^submissions\/[^/]+\/[^/]+$/).flatMap((file) => {
      const label = Object.entries(LABELS).find(([folder]) => folder === file.path.split("/")[1])?.[1];
      return label && isSource(file) ? [{ file, label }] : [];
    }),
    validatorArgs: folders.map(({ settings }) =>
      settings.input_validator_flags.concat(settings.input_validator_args),
    ),
  };
}
