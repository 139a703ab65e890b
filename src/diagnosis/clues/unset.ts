import { codeOnly, lineOf } from "../../input/program/source.js";
import { failed, type Run, type Runner, runCase } from "../../runners/runner.js";
import type { Clue } from "./clues.js";

const DECLARATION =
  /(?<=[;{}(]\s{0,80})(?:(?:unsigned|long|short|int|bool|ll|double)\s+){1,4}([^;(){}]{1,300})(?=[;{(])/g;

/** Local variables declared with no value and not read from the input, at their first mention. It may set them. */
function seeminglyUnset(source: string): { name: string; line: number; isSet: boolean }[] {
  const code = codeOnly(source);
  let [depth, scanned] = [0, 0];
  return [...code.matchAll(DECLARATION)].slice(0, 200).flatMap((match) => {
    for (; scanned < match.index; scanned++) depth += { "{": 1, "}": -1 }[code.charAt(scanned)] ?? 0;
    const end = match.index + match[0].length;
    const declarators = depth > 0 ? (match[1] ?? "").split(",") : [];
    if (code[end] !== ";") declarators.pop();
    return declarators.flatMap((text) => {
      const name = /^\s*([a-z_]\w*)\s*(\[[^=]*)?$/i.exec(text)?.[1];
      const at = name ? code.slice(end).search(new RegExp(String.raw`\b${name}\b`)) : -1;
      const [before, after] = [
        code.slice(end, end + at).slice(-20),
        code.slice(end + at).split(/[;\n]/, 1)[0] ?? "",
      ];
      if (!name || at < 0 || /(>>|, ?&|memset ?\(|fill(_n)? ?\()\s*$/.test(before)) return [];
      const isSet = /^\w+(\[[^=]*\])? *=(?!=)/.test(after) && after.split(/\W+/).lastIndexOf(name) === 0;
      return [{ name, line: lineOf(source, end + at), isSet }];
    });
  });
}

/**
 * Compilers also warn of variables that a flag protects. So an unset one is named only if the compiler is
 * certain, or if the program does something else when unset variables start at 0.
 */
export async function findUnset(
  { program, timeLimit }: Runner,
  smallest: Run,
  isNamed: boolean,
): Promise<Clue[]> {
  const warned = (program.warnings ?? [])
    .filter(({ option }) => option?.includes("uninitialized"))
    .map(({ text, line, option }) => ({
      name: /'(\w+)/.exec(text)?.[1] ?? "",
      line,
      isCertain: option === "uninitialized",
    }));
  const bare = seeminglyUnset(program.source ?? "");
  if (warned.length === 0 && (isNamed || bare.length === 0)) return [];

  const zeroed = await program.rebuild?.("zeroed");
  const other = zeroed && (await runCase(zeroed, smallest.problem, timeLimit));
  const behaviour = ({ verdict, execution: { stdout, faults } }: Run) =>
    JSON.stringify([verdict, stdout, faults[0]?.value]);
  // A program that uses the clock differs from itself.
  const differs =
    other &&
    behaviour(other) !== behaviour(smallest) &&
    behaviour(await runCase(program, smallest.problem, timeLimit)) === behaviour(smallest);
  const certain = warned.filter(({ isCertain }) => isCertain);
  if (!differs && certain.length === 0) return [];

  const unset = bare.filter(({ isSet }) => !isSet);
  const suspects = [certain, [...unset, ...warned], bare].find((group) => group.length > 0) ?? [];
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
}
