// omegaUp's problems, as its runner scores them.

import { z } from "zod";
import type { ArchiveFile } from "../../input/archive/archive-file.js";
import { MIB } from "../../input/limits.js";
import type { Comparison } from "../../tutor/judge/compare.js";
import { type Contents, type Group, matching, type StoredCase, Unusable } from "../package.js";
import { readText, refuse, settingsOf } from "../reading.js";
import { checkerAmong, labelledByName, nameOfCase, pairedBy } from "./shared.js";

/** A number of milliseconds, or a text such as `1.5s`. */
const SECONDS = z.union([
  z.number().transform((ms) => ms / 1000),
  z
    .string()
    .regex(/^[\d.]+(m?s)?$/)
    .transform((text) => Number.parseFloat(text) / (/\ds$/.test(text) ? 1 : 1000)),
]);

/** Its keys may come in any case, so they are read in lower case. */
const SETTINGS = z.object({
  title: z.string().optional(),
  limits: z
    .object({ timelimit: SECONDS.optional(), memorylimit: z.coerce.number().positive().optional() })
    .default({}),
  validator: z
    .object({
      name: z.string().optional(),
      tolerance: z.number().nullish(),
      groupscorepolicy: z.string().optional(),
    })
    .default({}),
  cases: z.array(z.object({ cases: z.array(z.object({ name: z.string(), weight: z.number() })) })).nullish(),
  interactive: z.unknown().optional(),
});
type Settings = z.output<typeof SETTINGS>;

const parseInLowerCase = (text: string): unknown =>
  JSON.parse(text.replace(/"\w+"(?=\s*:)/g, (key) => key.toLowerCase().replaceAll("_", "")));

function comparisonOf({ name = "token-caseless", tolerance }: Settings["validator"]): Comparison {
  const margin = tolerance ?? 1e-6;
  if (name === "token-numeric") return { by: "numbers", absolute: 1.5 * margin, relative: margin };
  if (!["token", "token-caseless", "custom"].includes(name)) throw new Unusable("comparison", name);
  return { by: "tokens", mindsCase: name === "token", foldsAnyLetter: true };
}

async function weightsOf(files: ArchiveFile[], settings: Settings, cases: StoredCase[]) {
  const [plan] = matching(files, /^testplan$/i);
  const planned = plan && [...(await readText(plan)).matchAll(/^[ \t]*([^#\s]+)[ \t]+([\d.]+)[ \t]*$/gm)];
  const listed =
    planned?.map(([, name = "", weight]) => ({ name, weight: Number(weight) })) ??
    settings.cases?.flatMap((group) => group.cases);
  const names = cases.map(nameOfCase);
  const weights = new Map(
    listed?.map(({ name, weight }) => [name, weight]) ?? names.map((name) => [name, 1]),
  );
  const absent = [...weights.keys()].find((name) => !names.includes(name));
  if (absent) throw new Unusable("missing-tests", `cases/${absent}.in`);
  const unlisted = names.find((name) => !((weights.get(name) ?? -1) >= 0));
  if (unlisted) throw new Unusable("scoring", `testplan: ${unlisted}`);
  return weights;
}

/** A group is the name before the first dot. It earns nothing if any of its cases does. */
function groupsOf(cases: StoredCase[], weights: Map<string, number>, isByWorstCase: boolean): Group[] {
  const groupOf = (one: StoredCase) => nameOfCase(one).split(".")[0] ?? "";
  const weightOf = (one: StoredCase) => weights.get(nameOfCase(one)) ?? 0;
  const names = [...new Set(cases.map(groupOf))].sort(new Intl.Collator("en", { numeric: true }).compare);
  return names.map((name): Group => {
    const own = cases.filter((one) => groupOf(one) === name);
    const points = own.reduce((sum, one) => sum + weightOf(one), 0);
    const share: Group["share"] = (shareOf) =>
      own.every(shareOf) ? own.reduce((sum, one) => sum + weightOf(one) * shareOf(one), 0) / points : 0;
    return { points, cases: own, share: isByWorstCase ? undefined : share };
  });
}

export async function readOmegaUp(_: ArchiveFile, files: ArchiveFile[]): Promise<Contents> {
  const [settingsFile] = matching(files, /^settings\.json$/i);
  const settings = settingsFile
    ? await settingsOf(settingsFile, parseInLowerCase, SETTINGS)
    : SETTINGS.parse({});
  const { title, limits, validator, interactive } = settings;
  if (interactive) throw new Unusable("interactive", "settings.json");
  refuse(files, /^interactive\//, "interactive");
  const marked = (one: StoredCase) => ({ ...one, marking: { args: [nameOfCase(one), "cpp17-gcc"] } });
  const paired = (folder: RegExp) => pairedBy(".out", matching(files, folder)).map(marked);
  const cases = paired(/^cases\//i);
  const start = String(await cases[0]?.input.read()).slice(0, 200);
  if (start.includes("<ejecucion")) throw new Unusable("other-judge", "Karel");
  const isCustom = (validator.name ?? "custom") === "custom";
  const checker = checkerAmong(isCustom ? matching(files, /^validator\.\w+$/) : [], "omegaup");
  if (validator.name === "custom" && !checker) throw new Unusable("own-checker", "validator: custom");
  return {
    format: "omegaUp",
    title,
    cases: [...cases, ...paired(/^examples\//)],
    groups: groupsOf(cases, await weightsOf(files, settings, cases), validator.groupscorepolicy === "min"),
    comparison: comparisonOf(validator),
    checker,
    timeLimit: limits.timelimit,
    memoryMib: limits.memorylimit && limits.memorylimit / MIB,
    solutions: labelledByName(matching(files, /^(solutions|tests)\//)),
  };
}
