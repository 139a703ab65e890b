import { swap } from "../../../input/program/splice.js";
import { isInteger, type Node, nodesIn, part, statementOf, textWith } from "../../syntax/node.js";
import { variablesIn, visibleAt } from "../../syntax/variables.js";
import { type Change, type Editor, edit, rewording, type Workshop } from "../edit.js";
import { otherFields, withField } from "../terms.js";
import { isLooseValue, toTerm } from "./values.js";

const MOST_NAMES = 8;

const isVariableName = ({ kind, target }: Node) => kind === "name" && target?.kind === "variable";

function alike(name: Node): Node[] {
  const others = visibleAt(name).filter((other) => other !== name.target && other.type === name.target?.type);
  return others.filter(({ isConst }) => !isConst || name.isConst).slice(0, MOST_NAMES);
}

function termNamed({ loom }: Workshop, node: Node, text: string) {
  return isLooseValue(node) ? loom.termsAt(node).find((term) => term.text === text) : undefined;
}

function rename(workshop: Workshop, name: Node, other: Node): Change | undefined {
  const term = termNamed(workshop, name, other.name);
  if (term) return toTerm(workshop, name, term);
  if (name.target?.isConst && isInteger(name)) return undefined;
  return { splices: [swap(name, other.name)], settings: workshop.loom.option(name, "pick", other.name) };
}

/** Another variable of the same type. Integers that are only read are left to `otherValue`. */
export const otherVariable: Editor = (node, workshop) => {
  if (!isVariableName(node)) return [];
  const at = node.parent?.kind === "index" && node.parent.start === node.start ? node.parent : node;
  const others = alike(node).filter(({ name }) => !termNamed(workshop, node, name));
  return others.flatMap((other) => edit("variable", 2, at, rename(workshop, node, other)));
};

/** A line that was copied and not adapted has the same wrong name several times. */
export const renameThroughout: Editor = (node, workshop) => {
  if (statementOf(node) !== node || !["simple", "if"].includes(node.kind)) return [];
  const own = node.kind === "if" ? [part(node, "condition"), part(node, "body")] : [node];
  const nodes = own.flatMap((one) => (one && one.text.length < 200 ? nodesIn(one) : []));
  const names = nodes.filter(isVariableName);
  return variablesIn(node).flatMap((variable) => {
    const uses = names.filter(({ target }) => target === variable);
    const [first] = uses;
    if (!first || uses.length < 2) return [];
    return alike(first).flatMap((other) =>
      edit("variable", 2.7, first, ...uses.map((use) => rename(workshop, use, other))),
    );
  });
};

export const otherField: Editor = (node, workshop) => {
  if (node.kind !== "member" || !isInteger(node)) return [];
  return otherFields(node).flatMap((name) => rewording(workshop, "variable", 2, node, withField(node, name)));
};

/** What a list, a call, `cin >>` or `t[i][j]` is given, in order. */
function operandsOf(node: Node): Node[] {
  if (node.kind === "list") return node.children;
  if (node.kind === "call") return /^(min|max|swap)$/.test(node.name) ? [] : node.children.slice(1);
  const isChain = node.kind === "index" || (node.kind === "binary" && node.type.includes("stream"));
  const [left, right] = node.children;
  if (!isChain || !left || !right) return [];
  return [...(left.kind === node.kind ? operandsOf(left) : []), right];
}

export const swapOperands: Editor = (node, workshop) => {
  // The whole chain has these operands too.
  if (node.parent?.kind === node.kind && node.parent.start === node.start) return [];
  const operands = operandsOf(node).filter(
    ({ type, text }) => !type.includes("char") && !text.startsWith("{"),
  );
  return operands.flatMap((one, index) =>
    operands.slice(index + 1).flatMap((other) => {
      const isAlike = one.type === other.type || (isInteger(one) && isInteger(other));
      if (!isAlike || one.text === other.text) return [];
      return rewording(workshop, "order", 2, node, textWith(node, [one, other.text], [other, one.text]));
    }),
  );
};
