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
import { type Editor, edit, over, replace } from "../edit.js";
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
    return edit("comparison", 1.5, node, replace(workshop, node, text));
  }
  return (OTHER_COMPARISONS[node.name] ?? []).flatMap((operator, rank) =>
    edit("comparison", 1 + rank / 2, node, replace(workshop, node, withOperator(node, operator))),
  );
};

export const assignment: Editor = (node, workshop) => {
  const [left, right] = node.children;
  if (!left || !right) return [];
  const asText = (kind: "assignment" | "comparison" | "minimum", cost: number, text: string) =>
    edit(kind, cost, node, replace(workshop, node, text));
  if (node.parent?.kind === "simple" && ["==", "+"].includes(node.name)) {
    const text = `${withOperator(node, node.name === "+" ? "+=" : "=")};`;
    return edit("assignment", 1, node, replace(workshop, node.parent, text));
  }
  if (!isAssignment(node)) return [];
  if (node.role === "condition" || node.parent?.kind === "parens")
    return asText("comparison", 1, withOperator(node, "=="));
  if (node.name === "=" && right.text.startsWith("+"))
    return asText("assignment", 1, `${left.text} += ${right.text.slice(1).trim()}`);
  const others =
    isNumber(left) && !enclosing(node, ({ role }) => role === "init")
      ? ["=", "+="].filter((operator) => operator !== node.name)
      : [];
  const canBeLeast = isInteger(left) ? left.type === right.type : left.type.startsWith("pair<");
  // The sandbox has `min` everywhere, and g++ only with a header of C++'s.
  const hasMin = headersOf(workshop.tree.code).some((name) =>
    /^(bits|algorithm|iostream|vector|string$)/.test(name),
  );
  const min = workshop.tree.code.includes("using namespace std") ? "min" : "std::min";
  return [
    ...others.flatMap((operator) => asText("assignment", 1.5, withOperator(node, operator))),
    ...(canBeLeast && hasMin
      ? asText("minimum", 3, `${left.text} = ${min}(${left.text}, ${right.text})`)
      : []),
  ];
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
  if (isStep(node))
    return edit(
      "sign",
      2,
      node,
      replace(workshop, node, node.text.replace(node.name, node.name === "++" ? "--" : "++")),
    );
  const [left, right] = node.children;
  if (node.kind !== "binary" || !/^[-+*/%]$/.test(node.name) || !left || !right) return [];
  const isOffset = Math.abs(constantOf(right) ?? 9) <= 2;
  return [
    ...(OTHER_OPERATORS[node.name] ?? []).flatMap((operator) =>
      operator === "%" && !isInteger(node)
        ? []
        : edit("sign", 2, node, replace(workshop, node, withOperator(node, operator))),
    ),
    ...edit(
      isOffset ? "off-by-one" : "extra-part",
      isOffset ? 1.2 : 3.5,
      node,
      replace(workshop, node, left.text),
    ),
    ...edit("extra-part", 3.5, node, replace(workshop, node, right.text)),
  ];
};

/** `sum / n` of two integers, where decimals were wanted. */
export const realDivision: Editor = (node) => {
  const host = node.parent && enclosing(node.parent, (one) => !isInteger(one));
  if (node.kind !== "binary" || node.name !== "/" || !isInteger(node) || !host || !isNumber(host)) return [];
  return edit("type", 1.5, node, { splices: [over(node, `(double)${node.text}`)] });
};

export const logic: Editor = (node, workshop) => {
  const [left, right] = node.children;
  if (node.kind === "unary" && node.name === "!" && left)
    return edit("negation", 2, node, replace(workshop, node, left.text));
  if (!isLogical(node) || !left || !right) return [];
  const other = node.name === "&&" ? "||" : "&&";
  // The edited text must group as the woven one does.
  const isMixed = node.parent && isLogical(node.parent);
  const swapped = isMixed ? `(${withOperator(node, other)})` : withOperator(node, other);
  return [
    ...edit("and-or", 2, node, replace(workshop, node, swapped)),
    ...[left, right].flatMap(({ text }) => edit("extra-condition", 3.5, node, replace(workshop, node, text))),
    ...(node.name === "||" && left.name === "&&"
      ? edit(
          "and-or",
          2.5,
          node,
          replace(
            workshop,
            node,
            `${left.children[0]?.text} && (${left.children[1]?.text} || ${right.text})`,
          ),
        )
      : []),
  ];
};

// biome-ignore format: a table
const OPPOSITES: Record<string, string> = {
  min: "max", max: "min", min_element: "max_element", max_element: "min_element", front: "back", back: "front",
};

export const oppositeCall: Editor = (node, workshop) => {
  const [callee] = node.children;
  if (node.kind !== "call" || !callee || !Object.hasOwn(OPPOSITES, node.name)) return [];
  const text = textWith(node, [
    callee,
    callee.text.replace(new RegExp(`${node.name}(?!.*\\.)`), OPPOSITES[node.name] ?? ""),
  ]);
  return edit("minimum", 1.5, node, replace(workshop, node, text));
};

/** A sort that puts the largest first. */
export const sortOrder: Editor = (node, workshop) => {
  if (node.kind !== "call" || !/^(stable_)?sort$/.test(node.name)) return [];
  const ascending = node.text.replace(/\br(begin|end)\b/g, "$1").replace(/, *(std::)?greater *<.*\)$/, ")");
  return ascending === node.text ? [] : edit("order", 1.5, node, replace(workshop, node, ascending));
};
