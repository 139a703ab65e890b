import { codeOnly, lineOf } from "../../input/program/source.js";
import { tokenize } from "../../input/program/tokens.js";
import { behaviour, didOtherwise, failed } from "../judge/runner.js";
import type { Detector, Evidence } from "./clue.js";

const DECLARATION =
  /(?<=[;{}(]\s{0,80})(?:(?:unsigned|long|short|int|bool|ll|double|float|char)\s{1,20}){1,4}([^;(){}]{1,300})(?=[;{(])/g;

/** Each costs a search of the whole source. */
const MOST_SUSPECTS = 100;
/** Each costs a build. */
const MOST_EXPERIMENTS = 5;
/** On an input this long, a time-out is for want of speed, and trying again would only take as long. */
const LONG_INPUT = 1000;

interface Suspect {
  name: string;
  line?: number;
  /** What its first mention does to it. */
  first?: "uses" | "assigns" | "fills";
  /** Where a first value would go. */
  ownEnd?: number;
}

/** The variables that local declarations give no value, each with the offsets at which it and its declaration end. */
function bareLocals(code: string): { name: string; ownEnd: number; end: number }[] {
  const found = [];
  const inBraces = new Set(tokenize(code).flatMap(({ start, depth }) => (depth > 0 ? [start] : [])));
  for (const match of [...code.matchAll(DECLARATION)]) {
    if (!inBraces.has(match.index)) continue;
    const end = match.index + match[0].length;
    const declarators = (match[1] ?? "").split(",");
    // Before a bracket, the last name has its value there.
    if (code[end] !== ";") declarators.pop();
    let ownEnd = end - (match[1]?.length ?? 0) - 1;
    for (const declarator of declarators) {
      ownEnd += declarator.length + 1;
      const name = /^\s*([a-z_]\w*)\s*(\[[^=]*)?$/i.exec(declarator)?.[1];
      if (name) found.push({ name, ownEnd, end });
    }
  }
  return found;
}

/** The line of each is that of its first mention if that is a use, and else that of its declaration. */
function suspectsIn(source: string): Suspect[] {
  const code = codeOnly(source);
  return bareLocals(code)
    .slice(0, MOST_SUSPECTS)
    .flatMap(({ name, ownEnd, end }) => {
      const distance = code.slice(end).search(new RegExp(String.raw`\b${name}\b`));
      if (distance < 0) return [];
      const mention = end + distance;
      const before = code.slice(end, mention).slice(-60);
      const statement = code.slice(mention).split(/[;\n]/, 1)[0]?.slice(0, 200) ?? "";
      const isFilled = /(>>|, ?&|memset ?\(|fill(_n)? ?\(|scanf[^;]*,|gets ?\()\s*$/.test(before);
      const isAssigned =
        /^\w+(\[[^=]*\])? *=(?!=)/.test(statement) && statement.split(/\W+/).lastIndexOf(name) === 0;
      const written = isFilled ? "fills" : "assigns";
      const first = isFilled || isAssigned ? written : "uses";
      return [{ name, ownEnd, first, line: lineOf(source, first === "uses" ? mention : end) } as const];
    });
}

/** The first variable that makes the program do something else when it alone starts at 0. */
async function provenSuspect({ runner, source, smallest }: Evidence, suspects: Suspect[]) {
  for (const suspect of suspects.slice(0, MOST_EXPERIMENTS)) {
    const { ownEnd = 0 } = suspect;
    const withValue = `${source.slice(0, ownEnd)} = {}${source.slice(ownEnd)}`;
    const program = await runner.program.rebuilt?.(withValue, false);
    if (program && didOtherwise(await runner.runAfresh(smallest.case, program), smallest)) return suspect;
  }
  return undefined;
}

/**
 * Compilers also warn of variables that a flag protects. So an unset one is named only if the compiler is
 * certain, or if the program does something else when that variable starts at 0.
 */
export const unsetVariable: Detector = async (evidence) => {
  const { runner, source, smallest } = evidence;
  if (smallest.verdict === "timeout" && smallest.case.input.length > LONG_INPUT) return [];
  const warnings = (runner.program.warnings ?? []).filter(({ option }) => option?.includes("uninitialized"));
  const warned = warnings.map((warning) => ({ ...warning, name: /'(\w+)/.exec(warning.text)?.[1] ?? "" }));
  const bare = suspectsIn(source);
  const hasFailedRead = smallest.execution.faults.some(({ kind }) => kind === "failed-read");
  const mayBeUnset = hasFailedRead || bare.some(({ first }) => first !== "fills");
  if (warned.length === 0 && (evidence.isExplained || !mayBeUnset)) return [];

  const zeroed = await runner.program.rebuilt?.(source, true);
  const other = zeroed && (await runner.runAfresh(smallest.case, zeroed));
  // A program that uses the clock differs from itself.
  const differs =
    didOtherwise(other, smallest) && behaviour(await runner.runAfresh(smallest.case)) === behaviour(smallest);
  const certain = warned.filter(({ option }) => option === "uninitialized");
  if (!differs && certain.length === 0) return [];

  const rank = ({ name, first = "fills" }: Suspect) =>
    warned.some((one) => one.name === name) ? 0 : { uses: 1, assigns: 2, fills: 3 }[first];
  const likeliestFirst = bare.toSorted((a, b) => rank(a) - rank(b));
  const proven = certain.length > 0 ? undefined : await provenSuspect(evidence, likeliestFirst);
  const warning = warned.find(({ name }) => name === proven?.name);
  const suspects: Suspect[] = proven ? [proven.first === "uses" ? proven : (warning ?? proven)] : certain;
  const names = [...new Set(suspects.map(({ name }) => name))].filter(Boolean).slice(0, 4);
  return [{ id: "uninitialized", names, line: suspects[0]?.line, mayPass: other && !failed(other) }];
};
