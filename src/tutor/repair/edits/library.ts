// Slips in the use of the library, and of `main`.

import { enclosing, functionOf, isComparison, type Node } from "../../syntax/node.js";
import { variablesIn } from "../../syntax/variables.js";
import { type Editor, rewording } from "../edit.js";

export const resizeForReserve: Editor = (node, workshop) =>
  node.kind === "call" && node.name === "reserve" && node.parent?.kind === "simple"
    ? rewording(workshop, "reserve", 1, node, node.text.replace("reserve", "resize"))
    : [];

export const exitCode: Editor = (node, workshop) =>
  node.kind === "return" && functionOf(node)?.name === "main" && node.children[0]?.text !== "0"
    ? rewording(workshop, "exit-code", 0.8, node, "return 0;")
    : [];

/** `best[key] == 0` for "there is none yet", where 0 is also a value. */
export const absentKey: Editor = (node, workshop) => {
  const [item, zero] = node.children;
  const [map, key] = item?.kind === "index" ? item.children : [];
  const asksAboutZero = node.kind === "unary" ? node.name === "!" : isComparison(node) && zero?.text === "0";
  if (!asksAboutZero || !map || !key || !/^(unordered_)?map</.test(map.type)) return [];
  const not = node.name === "==" || node.name === "!" ? "!" : "";
  return rewording(workshop, "absent-key", 2, node, `${not}${map.text}.count(${key.text})`);
};

/** `while ((c = getchar()) != '\n')`, on an input that does not end in a line break. */
export const endOfInput: Editor = (node, workshop) => {
  const [read, last] = node.kind === "binary" && node.name === "!=" ? node.children : [];
  if (!read || !last?.text.startsWith("'") || !/\bgetchar\b/.test(loopOfCondition(node)?.text ?? ""))
    return [];
  const letter = variablesIn(read)[0]?.name;
  return letter ? rewording(workshop, "end-of-input", 0.9, node, `${node.text} && ${letter} != EOF`) : [];
};

function loopOfCondition(node: Node): Node | undefined {
  const owner = enclosing(node, ({ role }) => role === "condition")?.parent;
  return owner?.kind === "loop" ? owner : undefined;
}
