import { diffArrays } from "diff";
import type { Tree } from "../syntax/tree.js";
import type { Edit } from "./edit.js";
import type { Hint } from "./repair-result.js";

/** A line that gives way to one other is one change. */
export function changedLines(original: string, mended: string): Hint["changes"] {
  const changes: Hint["changes"] = [];
  let [line, unpaired] = [1, 0];
  for (const { value, added, removed } of diffArrays(original.split("\n"), mended.split("\n"))) {
    for (const text of value.map((one) => one.trim())) {
      const replaced = added && unpaired > 0 ? changes.at(-unpaired--) : undefined;
      if (replaced) replaced.after = text;
      else if (added) changes.push({ line, after: text });
      else if (removed) changes.push({ line: line++, before: text });
      else line++;
    }
    unpaired = removed ? value.length : 0;
  }
  return changes;
}

export function hintFor(tree: Tree, { kind, at }: Edit, mended: string): Hint {
  // In `int a = 1, b = 2`, Clang's `b` starts at `int`.
  const text = at.kind === "variable" ? at.name : (at.text.split("\n")[0] ?? "").trim();
  const own = tree.original.split("\n")[at.line - 1] ?? "";
  return {
    kind,
    line: at.line,
    // What a macro hides is not there to point at.
    part: own.includes(text) ? text : own.replace(/\/\/.*/, "").trim(),
    changes: changedLines(tree.original, mended),
  };
}
