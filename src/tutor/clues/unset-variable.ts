import { codeOnly, lineOf } from "../../input/program/source.js";
import { tokenize } from "../../input/program/tokens.js";
import { behaviour, didOtherwise, failed } from "../judge/runner.js";
import type { Detector } from "./clue.js";

const DECLARATION =
  /(?<=[;{}(]\s{0,80})(?:(?:unsigned|long|short|int|bool|ll|double)\s{1,20}){1,4}([^;(){}]{1,300})(?=[;{(])/g;

/** Each costs a search of the whole source. */
const MOST_SUSPECTS = 100;

interface Suspect {
  name: string;
  line?: number;
}

/** The names that local declarations give no value, each with the offset at which its declaration ends. */
function bareLocals(code: string): { name: string; end: number }[] {
  const found = [];
  const inBraces = new Set(tokenize(code).flatMap(({ start, depth }) => (depth > 0 ? [start] : [])));
  for (const match of [...code.matchAll(DECLARATION)]) {
    if (!inBraces.has(match.index)) continue;
    const end = match.index + match[0].length;
    const declarators = (match[1] ?? "").split(",");
    // Before a bracket, the last name has its value there.
    if (code[end] !== ";") declarators.pop();
    for (const declarator of declarators) {
      const name = /^\s*([a-z_]\w*)\s*(\[[^=]*)?$/i.exec(declarator)?.[1];
      if (name) found.push({ name, end });
    }
  }
  return found;
}

/** Those that are not read from the input or filled, at their first mention. It may set them. */
function seeminglyUnset(source: string): (Suspect & { isSet: boolean })[] {
  const code = codeOnly(source);
  return bareLocals(code)
    .slice(0, MOST_SUSPECTS)
    .flatMap(({ name, end }) => {
      const distance = code.slice(end).search(new RegExp(String.raw`\b${name}\b`));
      if (distance < 0) return [];
      const mention = end + distance;
      const before = code.slice(end, mention).slice(-20);
      if (/(>>|, ?&|memset ?\(|fill(_n)? ?\()\s*$/.test(before)) return [];
      const statement = code.slice(mention).split(/[;\n]/, 1)[0]?.slice(0, 200) ?? "";
      const isAssigned = /^\w+(\[[^=]*\])? *=(?!=)/.test(statement);
      const readsItself = statement.split(/\W+/).lastIndexOf(name) > 0;
      return [{ name, line: lineOf(source, mention), isSet: isAssigned && !readsItself }];
    });
}

/**
 * Compilers also warn of variables that a flag protects. So an unset one is named only if the compiler is
 * certain, or if the program does something else when unset variables start at 0.
 */
export const unsetVariable: Detector = async (evidence) => {
  const { runner, source, smallest } = evidence;
  const { program } = runner;
  const warned = (program.warnings ?? [])
    .filter(({ option }) => option?.includes("uninitialized"))
    .map(({ text, line, option }) => ({
      name: /'(\w+)/.exec(text)?.[1] ?? "",
      line,
      isCertain: option === "uninitialized",
    }));
  const bare = seeminglyUnset(source);
  if (warned.length === 0 && (evidence.isExplained || bare.length === 0)) return [];

  const zeroed = await program.rebuilt?.(source, true);
  const other = zeroed && (await runner.runAfresh(smallest.case, zeroed));
  // A program that uses the clock differs from itself.
  const differs =
    didOtherwise(other, smallest) && behaviour(await runner.runAfresh(smallest.case)) === behaviour(smallest);
  const certain = warned.filter(({ isCertain }) => isCertain);
  if (!differs && certain.length === 0) return [];

  const unset = bare.filter(({ isSet }) => !isSet);
  const likeliestFirst: Suspect[][] = [certain, [...unset, ...warned], bare];
  const suspects = likeliestFirst.find((group) => group.length > 0) ?? [];
  const names = [...new Set(suspects.map(({ name }) => name))].filter(Boolean).slice(0, 4);
  const isOnePlace = certain.length > 0 || names.length === 1;
  return [
    {
      id: "uninitialized",
      names,
      line: isOnePlace ? suspects[0]?.line : undefined,
      mayPass: other && !failed(other),
    },
  ];
};
