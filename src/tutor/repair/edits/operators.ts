import { swap } from "../../../input/program/splice.js";
import { headersOf } from "../../../input/program/tokens.js";
import {
  enclosing,
  isAssignment,
  isComparison,
  isInteger,
  isLogical,
  isNumber,
  isStep,
  type Node,
  textWith,
} from "../../syntax/node.js";
import { type Editor, edit, replace, rewording } from "../edit.js";
import type { EditKind } from "../repair-result.js";
import { constantOf } from "../terms.js";

function withOperator({ children: [left, right] }: Node, operator: string): string {
  return `${left?.text} ${operator} ${right?.text}`;
}

/** For each comparison the others, the likeliest first. */
const OTHER_COMPARISONS: Record<string, string[]> = {
  "<": ["<=", ">", ">=", "==", "!="],
  "<=": ["<", ">=", ">", "==", "!="],
  ">": [">=", "<", "<=", "==", "!="],
  ">=": [">", "<=", "<", "==", "!="],
  "==": ["!=", "<=", ">=", "<", ">"],
  "!=": ["==", "<", ">", "<=", ">="],
};

export const comparison: Editor = (node, workshop) => {
  const [left, right] = node.children;
  if (!isComparison(node) || !left || !right) return [];
  if (!isNumber(left) && !/^char$|^(pair|tuple|array|vector)</.test(left.type)) {
    // A struct may have one order only, and an iterator none.
    const opposite = { "==": "!=", "!=": "==" }[node.name];
    const text = opposite ? withOperator(node, opposite) : `${right.text} ${node.name} ${left.text}`;
    return rewording(workshop, "comparison", 1.5, node, text);
  }
  // `c > '\n'` for `c != '\n'` can pass by luck, and means nothing.
  const isSeparator = [left, right].some(({ text }) => /^'(\\.| )'$/.test(text));
  const others = (OTHER_COMPARISONS[node.name] ?? []).filter(
    (other) => !isSeparator || /^[=!]=$/.test(other),
  );
  return others.flatMap((operator, rank) =>
    rewording(workshop, "comparison", 1 + rank / 2, node, withOperator(node, operator)),
  );
};

export const assignment: Editor = (node, workshop) => {
  const [left, right] = node.children;
  if (!left || !right) return [];
  const asText = (kind: "assignment" | "comparison" | "minimum", cost: number, text: string) =>
    rewording(workshop, kind, cost, node, text);
  if (node.parent?.kind === "simple" && ["==", "+"].includes(node.name)) {
    const text = `${withOperator(node, node.name === "+" ? "+=" : "=")};`;
    return edit("assignment", 1, node, replace(workshop, node.parent, text));
  }
  if (!isAssignment(node)) return [];
  if (node.role === "condition" || node.parent?.kind === "parens")
    return asText("comparison", 1, withOperator(node, "=="));
  if (node.name === "=" && right.text.startsWith("+"))
    return asText("assignment", 1, `${left.text} += ${right.text.slice(1).trim()}`);
  const isSum = isNumber(left) && !enclosing(node, ({ role }) => role === "init");
  const others = isSum ? ["=", "+="].filter((operator) => operator !== node.name) : [];
  const canBeLeast = isInteger(left) ? left.type === right.type : left.type.startsWith("pair<");
  // The sandbox has `min` everywhere, and g++ only with a header of C++'s.
  const headers = headersOf(workshop.tree.code);
  const hasMin = headers.some((name) => /^(bits|algorithm|iostream|vector|string$)/.test(name));
  const min = workshop.tree.code.includes("using namespace std") ? "min" : "std::min";
  const edits = others.flatMap((operator) => asText("assignment", 1.5, withOperator(node, operator)));
  if (!canBeLeast || !hasMin) return edits;
  return [...edits, ...asText("minimum", 3, `${left.text} = ${min}(${left.text}, ${right.text})`)];
};

/** Of the same precedence, so that the edited text groups as the woven one does. */
const OTHER_OPERATORS: Record<string, string[]> = {
  "+": ["-"],
  "-": ["+"],
  "*": ["/"],
  "/": ["%", "*"],
  "%": ["/"],
};

export const arithmetic: Editor = (node, workshop) => {
  if (!isNumber(node)) return [];
  const asText = (kind: EditKind, cost: number, text: string) => rewording(workshop, kind, cost, node, text);
  if (isStep(node)) return asText("sign", 2, node.text.replace(node.name, node.name === "++" ? "--" : "++"));
  const [left, right] = node.children;
  if (node.kind !== "binary" || !/^[-+*/%]$/.test(node.name) || !left || !right) return [];
  const isOffset = Math.abs(constantOf(right) ?? 9) <= 2;
  const others = (OTHER_OPERATORS[node.name] ?? []).filter((operator) => operator !== "%" || isInteger(node));
  return [
    ...others.flatMap((operator) => asText("sign", 2, withOperator(node, operator))),
    ...(isOffset ? asText("off-by-one", 1.2, left.text) : asText("extra-part", 3.5, left.text)),
    ...asText("extra-part", 3.5, right.text),
  ];
};

/** `sum / n` of two integers, where decimals were wanted. */
export const realDivision: Editor = (node) => {
  const host = node.parent && enclosing(node.parent, (one) => !isInteger(one));
  if (node.kind !== "binary" || node.name !== "/" || !isInteger(node) || !host || !isNumber(host)) return [];
  return edit("real-division", 1.5, node, { splices: [swap(node, `(double)${node.text}`)] });
};

export const logic: Editor = (node, workshop) => {
  const [left, right] = node.children;
  if (node.kind === "unary" && node.name === "!" && left)
    return rewording(workshop, "negation", 2, node, left.text);
  if (!isLogical(node) || !left || !right) return [];
  const other = node.name === "&&" ? "||" : "&&";
  // The edited text must group as the woven one does.
  const isMixed = node.parent && isLogical(node.parent);
  const swapped = isMixed ? `(${withOperator(node, other)})` : withOperator(node, other);
  const without = (removes: Node, kept: Node) =>
    rewording(workshop, "extra-condition", 3.5, node, kept.text).map((one) => ({ ...one, removes }));
  const edits = [
    ...rewording(workshop, "and-or", 2, node, swapped),
    ...without(right, left),
    ...without(left, right),
  ];
  if (node.name !== "||" || left.name !== "&&") return edits;
  const regrouped = `${left.children[0]?.text} && (${left.children[1]?.text} || ${right.text})`;
  return [...edits, ...rewording(workshop, "and-or", 2.5, node, regrouped)];
};

// biome-ignore format: a table
const OPPOSITES: Record<string, string> = {
  min: "max", max: "min", min_element: "max_element", max_element: "min_element", front: "back", back: "front",
};

export const oppositeCall: Editor = (node, workshop) => {
  const [callee] = node.children;
  if (node.kind !== "call" || !callee || !Object.hasOwn(OPPOSITES, node.name)) return [];
  const opposite = callee.text.replace(new RegExp(`${node.name}(?!.*\\.)`), OPPOSITES[node.name] ?? "");
  return rewording(workshop, "minimum", 1.5, node, textWith(node, [callee, opposite]));
};

/** A sort that puts the largest first. */
export const sortOrder: Editor = (node, workshop) => {
  if (node.kind !== "call" || !/^(stable_)?sort$/.test(node.name)) return [];
  const ascending = node.text.replace(/\br(begin|end)\b/g, "$1").replace(/, *(std::)?greater *<.*\)$/, ")");
  return ascending === node.text ? [] : rewording(workshop, "order", 1.5, node, ascending);
};
