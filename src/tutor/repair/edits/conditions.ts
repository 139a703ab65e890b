// Conditions that the program lacks, made from its own terms: `m[i] != -1`, `b[i] == a[i] + 1`, `d[i] < best`.

import { isComparison, isLogical, loopOf, type Node, statementOf } from "../../syntax/node.js";
import { type Editor, edit, insertion, over, type Workshop } from "../edit.js";
import type { Atom } from "../loom.js";
import { type Term, varies } from "../terms.js";

interface Candidate extends Atom {
  text: string;
  cost: number;
}

function candidate(
  cost: number,
  left: Term,
  operator: Atom["operator"],
  right: Term | undefined,
  plus = 0,
): Candidate {
  const added = plus === 0 ? "" : ` + ${plus}`;
  return {
    cost,
    left,
    operator,
    right,
    plus,
    text: `${left.text} ${operator} ${right ? right.text + added : plus}`,
  };
}

function pairsOf(left: Term, right: Term): Candidate[] {
  const areKin =
    left.family === right.family && left.variables.at(-1)?.parent === right.variables.at(-1)?.parent;
  const cost = areKin ? 0.3 : 1.2;
  const neighbours = (["==", "!="] as const).map((operator) => candidate(cost, left, operator, right, 1));
  const plain = (["<", ">", "==", "!="] as const).map((operator) =>
    candidate(cost + 0.2, left, operator, right),
  );
  return right.sort === "constant" ? plain : [...neighbours, ...plain];
}

function atomsAt({ loom }: Workshop, node: Node): Candidate[] {
  const terms = loom.termsAt(node).filter(({ sort, text }) => sort !== "size" || text.includes("count("));
  const loop = loopOf(statementOf(node) ?? node);
  const subjects = terms.filter((term) => term.sort !== "constant" && varies(term, loop));
  return subjects.flatMap((left) => [
    ...[candidate(0, left, "!=", undefined, -1), candidate(0, left, "==", undefined, -1)],
    ...[candidate(0, left, "!=", undefined), candidate(0, left, "==", undefined)],
    ...terms.filter((right) => right !== left).flatMap((right) => pairsOf(left, right)),
  ]);
}

const isCondition = ({ role, parent, type }: Node) =>
  (role === "condition" && parent?.kind === "if") ||
  (type === "bool" && ["return", "choice", "variable"].includes(parent?.kind ?? ""));

export const addCondition: Editor = (node, workshop) => {
  if (!isCondition(node) || !statementOf(node)) return [];
  const isLoose = node.name === "||" || node.kind === "choice" || node.name === "=";
  return atomsAt(workshop, node).flatMap((atom) => [
    ...edit("missing-condition", 4.2 + atom.cost, node, {
      splices: [over(node, `${isLoose ? `(${node.text})` : node.text} && ${atom.text}`)],
      settings: workshop.loom.test(node, "and", atom),
    }),
    ...edit("missing-condition", 4.3 + atom.cost, node, {
      splices: [over(node, `${node.name === "&&" ? `(${node.text})` : node.text} || ${atom.text}`)],
      settings: workshop.loom.test(node, "or", atom),
    }),
  ]);
};

export const otherCondition: Editor = (node, workshop) => {
  const isInCondition = isCondition(node) || (node.parent !== undefined && isLogical(node.parent));
  if (!isInCondition || !statementOf(node)) return [];
  const negated = {
    splices: [over(node, /^\w+$/.test(node.text) ? `!${node.text}` : `!(${node.text})`)],
    settings: workshop.loom.test(node, "negate"),
  };
  const negation = isComparison(node) ? [] : edit("negation", 3.2, node, negated);
  if (isLogical(node)) return negation;
  const replacements = atomsAt(workshop, node).flatMap((atom) => {
    const keepsItsTerms = node.text.includes(atom.left.text) && node.text.includes(atom.right?.text ?? "");
    if (!node.text.includes(atom.left.text)) return [];
    const change = { splices: [over(node, atom.text)], settings: workshop.loom.test(node, "replace", atom) };
    return edit("condition", (keepsItsTerms ? 2.8 : 4.8) + atom.cost, node, change);
  });
  return [...negation, ...replacements];
};

/** `if (…) continue;` near the start of a loop, or `if (…)` before one statement. */
export const addGuard: Editor = (node, workshop) => {
  const { tree, loom } = workshop;
  const loop = loopOf(node);
  if (statementOf(node) !== node || !loop || !["simple", "if", "declarations"].includes(node.kind)) return [];
  const body = node.parent?.kind === "block" ? node.parent : node;
  const firstWork = body.children.find(
    ({ kind, text }) => kind !== "declarations" && !/\b(cin|scanf)\b/.test(text),
  );
  const canSkip = body.parent === loop && (body === node || node === firstWork);
  const canWrap = node.kind === "simple" && (node.parent?.kind === "block" || node.role === "else");
  if (!canSkip && !canWrap) return [];
  return atomsAt(workshop, node).flatMap((atom) => [
    ...(canSkip
      ? edit("missing-condition", 4.4 + atom.cost, node, {
          splices: insertion(tree, "before", node, `if (${atom.text}) continue;`),
          settings: loom.test(node, "or", atom, "skip"),
        })
      : []),
    ...(canWrap
      ? edit("missing-condition", 4.5 + atom.cost, node, {
          splices: [{ start: node.start, end: node.start, text: `if (${atom.text}) ` }],
          settings: loom.test(node, "and", atom),
        })
      : []),
  ]);
};
