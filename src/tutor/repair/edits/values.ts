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
  variablesIn,
} from "../../syntax/node.js";
import { type Change, type Edit, type Editor, edit, over, replace, sumAt, type Workshop } from "../edit.js";
import { constantOf, isLargeConstant, type Term, varies } from "../terms.js";

/** Above most values of a case, and safe to add up a hundred times. */
export const INFINITY = 1_000_000;

/** A number whose value alone is used, in a place where it need not be a constant. */
export function isLooseValue(node: Node): boolean {
  const isComputed = ["literal", "call"].includes(node.kind) || /^(\+|-|<<)$/.test(node.name);
  const isPartOfConstant =
    node.parent !== undefined && node.parent.kind !== "variable" && constantOf(node.parent) !== undefined;
  const isFixed = enclosing(node, ({ kind }) => kind === "variable" || kind === "function")?.isConst;
  const isUnused = node.parent?.kind === "simple" || node.kind === "variable";
  return isNumber(node) && (node.isRead || isComputed) && !isPartOfConstant && !isFixed && !isUnused;
}

function toNumber({ loom }: Workshop, node: Node, value: number): Change {
  return { splices: [over(node, String(value))], settings: loom.value(node, { plus: value }) };
}

export function toTerm({ loom }: Workshop, node: Node, term: Term): Change {
  return { splices: [over(node, term.text)], settings: loom.value(node, { term }) };
}

export function shifted(workshop: Workshop, node: Node, plus: number): Change {
  const value = node.kind === "name" ? undefined : constantOf(node);
  if (value !== undefined && Math.abs(value) < INFINITY) return toNumber(workshop, node, value + plus);
  const text = sumAt(node, `${node.text} ${plus > 0 ? "+" : "-"} ${Math.abs(plus)}`);
  return { splices: [over(node, text)], settings: workshop.loom.value(node, { keeps: true, plus }) };
}

/** `best[c]` to `best[N]`, in a loop over `c`, can only work through a value that happens to lie there. */
function pinsSubscript(node: Node, term: Pick<Term, "variables">): boolean {
  const loop = loopOf(node);
  const isSubscript = node.parent?.kind === "index" && node.parent.children[1] === node;
  return (
    isSubscript && loop !== undefined && varies({ variables: variablesIn(node) }, loop) && !varies(term, loop)
  );
}

export const offByOne: Editor = (node, workshop) => {
  if (!isLooseValue(node) || !isInteger(node) || isLargeConstant(node)) return [];
  // `i + 1` is mended at its 1.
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
    return edit("constant", 2, node, replace(workshop, node, String(node.text !== "true")));
  if (!isLooseValue(node)) return [];
  const value = constantOf(node);
  if (value === undefined)
    return isInteger(node) && !pinsSubscript(node, { variables: [] })
      ? edit("constant", 4.5, node, toNumber(workshop, node, 0))
      : [];
  const own = workshop.loom
    .termsAt(node)
    .filter(({ sort, text }) => sort === "constant" && text !== node.text);
  const small = [0, -1].filter((other) => Math.abs(other - value) > 1);
  return [
    ...own.flatMap((term) => edit("constant", 2.5, node, toTerm(workshop, node, term))),
    ...[...small, INFINITY].flatMap((other) => edit("constant", 3, node, toNumber(workshop, node, other))),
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
  const texts = new Set(
    constants.filter((one) => isLargeConstant(one) || constantOf(one) === 0).map(({ text }) => text),
  );
  return [...texts].flatMap((text) => {
    const uses = constants.filter((one) => one.text === text);
    const definition = uses[0] && definitionOf(workshop, uses[0]);
    if (text === "0") return startsOfMinimums(workshop, uses);
    const changes = uses.map((use) => toNumber(workshop, use, INFINITY));
    if (!definition) return uses[0] && uses.length > 1 ? edit("constant", 2, uses[0], ...changes) : [];
    const settings = changes.flatMap((change) => change.settings ?? []);
    return edit("constant", 2, definition, { splices: [over(definition, String(INFINITY))], settings });
  });
};

/** `int cash = 0, fare = 0;` where both are minimums. */
function startsOfMinimums(workshop: Workshop, zeros: Node[]): Edit[] {
  const firsts = zeros.filter(
    ({ parent }) => ["variable", "list"].includes(parent?.kind ?? "") || parent?.name === "=",
  );
  return firsts.flatMap((zero, index) => {
    const next = firsts[index + 1];
    if (!next || next.line > zero.line + 1) return [];
    return edit(
      "constant",
      3.5,
      zero,
      toNumber(workshop, zero, INFINITY),
      toNumber(workshop, next, INFINITY),
    );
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
  return { ...change, splices: [over(parent, `${parent.children[1]?.text} ${mirrored} ${text}`)] };
}

export const otherValue: Editor = (node, workshop) => {
  if (!isLooseValue(node) || !isInteger(node)) return [];
  const isStored =
    node.parent && (isAssignment(node.parent) || ["list", "call", "variable"].includes(node.parent.kind));
  const others = workshop.loom
    .termsAt(node)
    .filter((term) => term.text !== node.text && !pinsSubscript(node, term));
  return others.flatMap((term) => {
    const sum = {
      splices: [over(node, `${term.text} + ${node.text}`)],
      settings: workshop.loom.value(node, { keeps: true, term }),
    };
    const canAdd =
      isStored && constantOf(node) === undefined && (term.sort === "item" || term.sort === "variable");
    return [
      ...edit(
        "variable",
        costOfTerm(node, term),
        node,
        constantLast(node, term, toTerm(workshop, node, term)),
      ),
      ...(canAdd ? edit("missing-part", 5, node, sum) : []),
    ];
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
