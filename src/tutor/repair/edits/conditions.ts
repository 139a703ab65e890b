// Conditions that the program lacks, made from its own terms: `m[i] != -1`, `b[i] == a[i] + 1`, `d[i] < best`.

import { ahead, swap } from "../../../input/program/splice.js";
import { isComparison, isLogical, loopOf, type Node, statementOf } from "../../syntax/node.js";
import { writtenIn } from "../../syntax/variables.js";
import { type Editor, edit, insertion, type Workshop } from "../edit.js";
import type { Atom } from "../loom.js";
import { type Term, varies } from "../terms.js";

interface Candidate extends Atom {
  text: string;
  cost: number;
}

function candidate(cost: number, left: Term, operator: Atom["operator"], right?: Term, plus = 0): Candidate {
  const added = plus === 0 ? "" : ` + ${plus}`;
  const text = `${left.text} ${operator} ${right ? right.text + added : plus}`;
  return { cost, left, operator, right, plus, text };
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
  const joined = (cost: number, mode: "and" | "or", atom: Candidate, text: string) => {
    const change = { splices: [swap(node, text)], settings: workshop.loom.test(node, mode, atom) };
    return edit("missing-condition", cost + atom.cost, node, change);
  };
  return atomsAt(workshop, node).flatMap((atom) => [
    ...joined(4.2, "and", atom, `${isLoose ? `(${node.text})` : node.text} && ${atom.text}`),
    ...joined(4.3, "or", atom, `${node.name === "&&" ? `(${node.text})` : node.text} || ${atom.text}`),
  ]);
};

export const otherCondition: Editor = (node, workshop) => {
  const isInCondition = isCondition(node) || (node.parent !== undefined && isLogical(node.parent));
  if (!isInCondition || !statementOf(node)) return [];
  const negated = {
    splices: [swap(node, /^\w+$/.test(node.text) ? `!${node.text}` : `!(${node.text})`)],
    settings: workshop.loom.test(node, "negate"),
  };
  const negation = isComparison(node) ? [] : edit("negation", 3.2, node, negated);
  if (isLogical(node)) return negation;
  const replacements = atomsAt(workshop, node).flatMap((atom) => {
    const keepsItsTerms = node.text.includes(atom.left.text) && node.text.includes(atom.right?.text ?? "");
    if (!node.text.includes(atom.left.text)) return [];
    const change = { splices: [swap(node, atom.text)], settings: workshop.loom.test(node, "replace", atom) };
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
  const work = body.children.filter(({ kind }) => kind !== "declarations");
  const firstWork = work.find(({ text }) => !/\b(cin|scanf)\b/.test(text));
  const canSkip = body.parent === loop && (body === node || node === firstWork);
  const canWrap = node.kind === "simple" && (node.parent?.kind === "block" || node.role === "else");
  if (!canSkip && !canWrap) return [];
  const skipping = (atom: Candidate) => {
    const splices = insertion(tree, "before", node, `if (${atom.text}) continue;`);
    return edit("missing-condition", 4.4 + atom.cost, node, {
      splices,
      settings: loom.test(node, "or", atom, "skip"),
    });
  };
  const wrapping = (atom: Candidate) => {
    const change = { splices: [ahead(node, `if (${atom.text}) `)], settings: loom.test(node, "and", atom) };
    return edit("missing-condition", 4.5 + atom.cost, node, change);
  };
  return atomsAt(workshop, node).flatMap((atom) => [
    ...(canSkip ? skipping(atom) : []),
    ...(canWrap ? wrapping(atom) : []),
  ]);
};

/** An `if` whose body should always run. */
export const removeCondition: Editor = (node, { loom }) => {
  const [condition, body, ...others] = node.kind === "if" ? node.children : [];
  if (!condition || !body || others.length > 0) return [];
  if (writtenIn(condition).length > 0 || /\b(cin|scanf)\b/.test(condition.text)) return [];
  const splices = [{ start: node.start, end: body.start, text: "" }];
  const change = { splices, settings: loom.option(condition, "instead", "true") };
  return edit("extra-condition", 4, condition, change).map((one) => ({ ...one, removes: condition }));
};
