import { swap } from "../../../input/program/splice.js";
import { macrosIn } from "../../../input/program/tokens.js";
import {
  enclosing,
  isAssignment,
  isComparison,
  isInteger,
  isNumber,
  loopOf,
  type Node,
  nodesIn,
  part,
} from "../../syntax/node.js";
import { variablesIn } from "../../syntax/variables.js";
import type { Change, Edit, Editor, Workshop } from "../edit.js";
import { edit, replace, rewording, sumAt } from "../edit.js";
import { constantOf, isLargeConstant, type Term, varies } from "../terms.js";

/** Above most values of a case, and safe to add up a hundred times. */
export const INFINITY = 1_000_000;

/** For problems with large values: about the most that an `int` holds, and what is safe to add in a `long long`. */
const LARGER_INFINITIES = [2_000_000_000, 1e18];

const infinitiesFor = (value: number) => [
  INFINITY,
  ...LARGER_INFINITIES.filter((other) => value >= 9999 && other > value),
];

/** A number that is only read, in a place where C++ does not require a constant expression. */
export function isLooseValue(node: Node): boolean {
  const isComputed = ["literal", "call"].includes(node.kind) || /^(\+|-|<<)$/.test(node.name);
  const isPartOfConstant =
    node.parent !== undefined && node.parent.kind !== "variable" && constantOf(node.parent) !== undefined;
  const isFixed = enclosing(node, ({ kind }) => kind === "variable" || kind === "function")?.isConst;
  const isUnused = node.parent?.kind === "simple" || node.kind === "variable";
  return isNumber(node) && (node.isRead || isComputed) && !isPartOfConstant && !isFixed && !isUnused;
}

function toNumber(workshop: Workshop, node: Node, value: number): Change {
  // The woven program's table holds 32 bits.
  if (value >= 2 ** 31)
    return replace(workshop, node, String(value)) ?? { splices: [swap(node, String(value))] };
  return { splices: [swap(node, String(value))], settings: workshop.loom.value(node, { plus: value }) };
}

export function toTerm({ loom }: Workshop, node: Node, term: Term): Change {
  return { splices: [swap(node, term.text)], settings: loom.value(node, { term }) };
}

export function shifted(workshop: Workshop, node: Node, plus: number): Change {
  const value = node.kind === "name" ? undefined : constantOf(node);
  if (value !== undefined && Math.abs(value) < INFINITY) return toNumber(workshop, node, value + plus);
  const text = sumAt(node, `${node.text} ${plus > 0 ? "+" : "-"} ${Math.abs(plus)}`);
  return { splices: [swap(node, text)], settings: workshop.loom.value(node, { keeps: true, plus }) };
}

/** `best[c]` to `best[N]`, in a loop over `c`, could only pass by luck, so it is not tried. */
function pinsSubscript(node: Node, term: Pick<Term, "variables">): boolean {
  const loop = loopOf(node);
  const isSubscript = node.parent?.kind === "index" && node.parent.children[1] === node;
  if (!isSubscript || !loop) return false;
  return varies({ variables: variablesIn(node) }, loop) && !varies(term, loop);
}

export const offByOne: Editor = (node, workshop) => {
  if (!isLooseValue(node) || !isInteger(node) || isLargeConstant(node)) return [];
  // In `i + 1`, the edit of the literal 1 already covers this.
  if (node.kind === "binary" && constantOf(node.children[1] ?? node) !== undefined) return [];
  // People shift the bound, not what is compared with it.
  const isCompared = node.parent && isComparison(node.parent) && node.parent.start === node.start;
  // And they leave `M = a.size()` meaning what it says.
  const isDefinition = node.parent?.kind === "variable" && constantOf(node) === undefined;
  const cost = (constantOf(node) === undefined ? 3 : 2) + (isCompared || isDefinition ? 0.6 : 0);
  return [1, -1].flatMap((plus) => edit("off-by-one", cost, node, shifted(workshop, node, plus)));
};

export const otherConstant: Editor = (node, workshop) => {
  if (node.kind === "literal" && node.type === "bool")
    return rewording(workshop, "constant", 2, node, String(node.text !== "true"));
  if (!isLooseValue(node)) return [];
  const value = constantOf(node);
  const mayBeZero = isInteger(node) && !pinsSubscript(node, { variables: [] });
  if (value === undefined) return mayBeZero ? edit("constant", 4.5, node, toNumber(workshop, node, 0)) : [];
  const terms = workshop.loom.termsAt(node);
  const own = terms.filter(({ sort, text }) => sort === "constant" && text !== node.text);
  const small = [0, -1].filter((other) => Math.abs(other - value) > 1);
  return [
    ...own.flatMap((term) => edit("constant", 2.5, node, toTerm(workshop, node, term))),
    ...[...small, ...infinitiesFor(value)].flatMap((other) =>
      edit("constant", 3, node, toNumber(workshop, node, other)),
    ),
  ];
};

/** Where a named constant gets its value, so that the edit is made there and not at each use. */
function definitionOf({ tree }: Workshop, use: Node): Node | undefined {
  if (use.kind === "name") return use.target?.children[0];
  if (/^\d/.test(use.text) || !/^\w+$/.test(use.text)) return undefined;
  const macro = macrosIn(tree.code).find(({ name, parameters }) => name === use.text && !parameters);
  if (!macro?.body) return undefined;
  const { body: text, end, line } = macro;
  return { ...use, start: end - text.length, end, text, line };
}

/** One constant, changed everywhere it stands. */
export const constantEverywhere: Editor = (node, workshop) => {
  if (node.kind !== "program" || node.parent) return [];
  const constants = nodesIn(node).filter((one) => isLooseValue(one) && constantOf(one) !== undefined);
  const extremes = constants.filter((one) => isLargeConstant(one) || constantOf(one) === 0);
  const texts = new Set(extremes.map(({ text }) => text));
  return [...texts].flatMap((text) => {
    const uses = constants.filter((one) => one.text === text);
    const definition = uses[0] && definitionOf(workshop, uses[0]);
    if (text === "0") return startsOfMinimums(workshop, uses);
    return infinitiesFor(uses.map(constantOf)[0] ?? 0).flatMap((value) => {
      const changes = uses.map((use) => toNumber(workshop, use, value));
      if (!definition) return uses[0] && uses.length > 1 ? edit("constant", 2, uses[0], ...changes) : [];
      const settings = changes.flatMap((change) => change.settings ?? []);
      return edit("constant", 2, definition, { splices: [swap(definition, String(value))], settings });
    });
  });
};

/** `int cash = 0, fare = 0;` where both are minimums. */
function startsOfMinimums(workshop: Workshop, zeros: Node[]): Edit[] {
  const isFirstValue = ({ parent }: Node) =>
    /^(variable|list)$/.test(parent?.kind ?? "") || parent?.name === "=";
  const firsts = zeros.filter(isFirstValue);
  return firsts.flatMap((zero, index) => {
    const next = firsts[index + 1];
    if (!next || next.line > zero.line + 1) return [];
    return edit("constant", 3.5, zero, ...[zero, next].map((one) => toNumber(workshop, one, INFINITY)));
  });
}

function costOfTerm(node: Node, term: Term): number {
  if (node.kind === "name") return { variable: 2, size: 2.5, item: 3.5, constant: 4.5 }[term.sort];
  if (node.kind === "call" && node.name === "size") return term.sort === "variable" ? 2.5 : 4.5;
  return node.kind === "index" && term.sort === "item" ? 3.5 : 4.5;
}

/** People write `fare >= 9999`, and not `9999 <= fare`. */
function constantLast({ parent, start }: Node, { sort, text }: Term, change: Change): Change {
  if (sort !== "constant" || !parent || !isComparison(parent) || parent.start !== start) return change;
  const mirrored = parent.name.replace(/[<>]/, (sign) => (sign === "<" ? ">" : "<"));
  return { ...change, splices: [swap(parent, `${parent.children[1]?.text} ${mirrored} ${text}`)] };
}

export const otherValue: Editor = (node, workshop) => {
  if (!isLooseValue(node) || !isInteger(node)) return [];
  const isStored =
    node.parent && (isAssignment(node.parent) || ["list", "call", "variable"].includes(node.parent.kind));
  const terms = workshop.loom.termsAt(node);
  const others = terms.filter((term) => term.text !== node.text && !pinsSubscript(node, term));
  return others.flatMap((term) => {
    const sum = {
      splices: [swap(node, `${term.text} + ${node.text}`)],
      settings: workshop.loom.value(node, { keeps: true, term }),
    };
    const canAdd =
      isStored && constantOf(node) === undefined && (term.sort === "item" || term.sort === "variable");
    const inPlace = constantLast(node, term, toTerm(workshop, node, term));
    const edits = edit("variable", costOfTerm(node, term), node, inPlace);
    return canAdd ? [...edits, ...edit("missing-part", 5, node, sum)] : edits;
  });
};

/** Both ends at once: `for (i = 1; i <= M` to `for (i = 0; i < M`. */
export const loopRange: Editor = (loop, workshop) => {
  const [init, condition] = [part(loop, "init"), part(loop, "condition")];
  const first = init && nodesIn(init).findLast(isLooseValue);
  const [counter, bound] = condition && isComparison(condition) ? condition.children : [];
  if (loop.kind !== "loop" || !first || !condition || !counter || !bound || !isLooseValue(bound)) return [];
  return [1, -1].flatMap((plus) => {
    const operator = { "<1": "<=", "<=-1": "<" }[condition.name + plus];
    const end = operator
      ? replace(workshop, condition, `${counter.text} ${operator} ${bound.text}`)
      : shifted(workshop, bound, plus);
    return edit("loop-range", operator ? 2.2 : 3.2, condition, shifted(workshop, first, plus), end);
  });
};
