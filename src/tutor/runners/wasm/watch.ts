// Makes a program tell cpp/watch.cpp of each comparison and each turn of a loop. It is done on LLVM's text,
// because Clang's own hooks leave out the comparisons of pointers and of doubles, as in `i < 1e8`.

import { debugLines } from "./debug-lines.js";

const HOOKS = `
declare void @__millas_compared(i32, double, double)
declare void @__millas_rounded(double)
declare void @__millas_turned(i32)
`;

/** A name, a number, or a constant address such as the end of a global array. */
const OPERAND = String.raw`(?:getelementptr [a-z ]*\((?:[^()]|\([^()]*\))*\)|[%@]?[\w.+-]+)`;
const COMPARISON = new RegExp(String.raw`= [if]cmp (\w+) (\w+) (${OPERAND}), (${OPERAND})(?:,|$)`);
const ROUNDING = /= (?:[su]div|[al]shr|and|fpto[su]i)(?: exact)? (\w+) (%[\w.]+)/;

/** Instructions that leave the operand in `name`, as a double. */
function asDouble(name: string, type: string, operand: string, isUnsigned = false): string[] {
  if (type === "double") return [`${name} = fadd double ${operand}, 0.0`];
  if (type === "float") return [`${name} = fpext float ${operand} to double`];
  if (type === "fp128") return [`${name} = fptrunc fp128 ${operand} to double`];
  if (type === "ptr")
    return [`${name}.int = ptrtoint ptr ${operand} to i32`, ...asDouble(name, "i32", `${name}.int`)];
  return [`${name} = ${isUnsigned ? "uitofp" : "sitofp"} ${type} ${operand} to double`];
}

/** Undefined if the program compares something that cannot be watched. */
export function watched(ir: string): string | undefined {
  const { lineOfLoop } = debugLines(ir);
  const rows: string[] = [];
  // A recursion may have no comparison at all, so entering a function of the student's counts as a step.
  const functionStart = /^define (?:hidden|internal) .*\n\w+:$/gm;
  const entered = ir.replace(functionStart, "$&\ncall void @__millas_turned(i32 0)");
  for (const [site, row] of entered.split("\n").entries()) {
    const [left, right] = [`%watch.${site}.left`, `%watch.${site}.right`];
    const place = /, !dbg !\d+/.exec(row)?.[0] ?? "";
    // Our own checks compare too, but no loop ends on them.
    const instruction = row.startsWith("  ") && !row.includes("!nosanitize") ? row : "";
    const loop = /!llvm\.loop (!\d+)/.exec(instruction)?.[1];
    const [, roundedType = "", rounded] = ROUNDING.exec(instruction) ?? [];
    if (/= [if]cmp /.test(instruction)) {
      const [, predicate = "", type = "", one, other] = COMPARISON.exec(instruction) ?? [];
      if (!one || !other) return undefined;
      rows.push(
        ...asDouble(left, type, one, predicate.startsWith("u")),
        ...asDouble(right, type, other, predicate.startsWith("u")),
        `call void @__millas_compared(i32 ${site}, double ${left}, double ${right})${place}`,
      );
    }
    const noteRounding = `call void @__millas_rounded(double ${left})${place}`;
    if (rounded) rows.push(...asDouble(left, roundedType, rounded), noteRounding);
    if (loop) rows.push(`call void @__millas_turned(i32 ${lineOfLoop(loop)})${place}`);
    rows.push(row);
  }
  return rows.join("\n") + HOOKS;
}
