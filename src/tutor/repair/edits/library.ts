// Slips in the use of the library, and of `main`.

import { functionOf, isComparison } from "../../syntax/node.js";
import { type Editor, edit, replace } from "../edit.js";
export const resizeForReserve: Editor = (node, workshop) =>
  node.kind === "call" && node.name === "reserve" && node.parent?.kind === "simple"
    ? edit("reserve", 1, node, replace(workshop, node, node.text.replace("reserve", "resize")))
    : [];

export const exitCode: Editor = (node, workshop) =>
  node.kind === "return" && functionOf(node)?.name === "main" && node.children[0]?.text !== "0"
    ? edit("exit-code", 0.8, node, replace(workshop, node, "return 0;"))
    : [];

/** `best[key] == 0` for "there is none yet", where 0 is also a value. */
export const absentKey: Editor = (node, workshop) => {
  const [item, zero] = node.children;
  const [map, key] = item?.kind === "index" ? item.children : [];
  const asksAboutZero = node.kind === "unary" ? node.name === "!" : isComparison(node) && zero?.text === "0";
  if (!asksAboutZero || !map || !key || !/^(unordered_)?map</.test(map.type)) return [];
  const not = node.name === "==" || node.name === "!" ? "!" : "";
  return edit("absent-key", 2, node, replace(workshop, node, `${not}${map.text}.count(${key.text})`));
};
