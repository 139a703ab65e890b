// What an edit is, and the ways to make one. Each way says both how the source changes and how the woven program does.

import type { Splice } from "../../input/program/splice.js";
import type { Fault } from "../runners/program.js";
import {
  enclosing,
  isComparison,
  isNumber,
  isStatement,
  loopOf,
  type Node,
  nodesIn,
  sibling,
  textWith,
  variablesIn,
  visibleAt,
} from "../syntax/node.js";
import type { Tree } from "../syntax/tree.js";
import type { Loom, Setting } from "./loom.js";
import type { EditKind } from "./repair-result.js";

export interface Change {
  splices: Splice[];
  /** Absent where only a build of its own can try it. */
  settings?: Setting[];
}

export interface Edit extends Change {
  kind: EditKind;
  /**
   * The lower, the likelier that a person would make it. About 1 is a slip of one key (`<` for `<=`), 2 another name or
   * constant, 3 a statement moved, and from 4 up something new, such as a condition. A pair costs the sum of its two.
   */
  cost: number;
  /** The part that is at fault. */
  at: Node;
}

export interface Workshop {
  tree: Tree;
  loom: Loom;
  /** What the judge's checks saw. An edit that needs a build of its own is only made on such a sign. */
  faults: Pick<Fault, "kind" | "line">[];
  /** How many items an array may have to hold. */
  mostItems: number;
  /** Some right outputs. */
  answers?: string[];
}

/** Gives the edits of its kind for one node. */
export type Editor = (node: Node, workshop: Workshop) => Edit[];

const LONGEST_COPY = 400;

/** Nothing, where the change could not be made. */
export function edit(kind: EditKind, cost: number, at: Node, ...changes: (Change | undefined)[]): Edit[] {
  const made = changes.filter((change) => change !== undefined);
  if (made.length === 0 || made.length < changes.length) return [];
  const isWoven = made.every(({ settings }) => settings);
  const settings = isWoven ? made.flatMap((change) => change.settings ?? []) : undefined;
  return [{ kind, cost, at, splices: made.flatMap(({ splices }) => splices), settings }];
}

export const over = ({ start, end }: Node, text: string): Splice => ({ start, end, text });

/** Puts other text in an expression's place. The woven program switches the nearest number, truth or statement. */
export function replace({ loom }: Workshop, node: Node, text: string): Change | undefined {
  const host = enclosing(
    node,
    (one) =>
      isStatement(one) ||
      one.kind === "variable" ||
      isNumber(one) ||
      one.type === "bool" ||
      isComparison(one),
  );
  const splices = [over(node, text)];
  if (!host || host.text.length > LONGEST_COPY) return undefined;
  if (host.kind === "variable") {
    const [value] = host.children;
    const isAssignable = value && !host.isConst && /=\s*$/.test(host.text.slice(0, value.start - host.start));
    if (!isAssignable || !host.name || host.type.includes("[") || host.parent?.parent?.kind !== "block")
      return undefined;
    return {
      splices,
      settings: loom.option(host.parent, "after", `${host.name} = ${textWith(value, [node, text])};`),
    };
  }
  if (isStatement(host) && host.kind !== "simple" && host !== node && host.kind !== "return")
    return undefined;
  return { splices, settings: loom.option(host, "instead", textWith(host, [node, text])) };
}

function lineAround({ source }: Tree, node: Node) {
  const start = source.lastIndexOf("\n", node.start - 1) + 1;
  const end = node.end + (/^.*/.exec(source.slice(node.end))?.[0].length ?? 0);
  const [before, after] = [source.slice(start, node.start), source.slice(node.end, end)];
  return {
    start,
    end,
    indent: /^\s*/.exec(before)?.[0] ?? "",
    isFirst: before.trim() === "",
    isLast: /^\s*(\/\/.*)?$/.test(after),
  };
}

export function insert(
  { tree, loom }: Workshop,
  where: "before" | "after",
  statement: Node,
  text: string,
): Change {
  return { splices: insertion(tree, where, statement, text), settings: loom.option(statement, where, text) };
}

/** On a line of its own where the statement has one, and with braces where it had none. */
export function insertion(tree: Tree, where: "before" | "after", statement: Node, text: string): Splice[] {
  const at = (offset: number, added: string) => ({ start: offset, end: offset, text: added });
  if (statement.parent?.kind !== "block") {
    const [first, last] = where === "before" ? [`${text} `, ""] : ["", ` ${text}`];
    return [at(statement.start, `{ ${first}`), at(statement.end, `${last} }`)];
  }
  const { start, end, indent, isFirst, isLast } = lineAround(tree, statement);
  if (where === "before")
    return [isFirst ? at(start, `${indent}${text}\n`) : at(statement.start, `${text} `)];
  return [isLast ? at(end, `\n${indent}${text}`) : at(statement.end, ` ${text}`)];
}

export function remove({ tree, loom }: Workshop, statement: Node): Change {
  const settings = loom.test(statement, "negate");
  const before = statement.role === "else" ? statement.parent?.children.at(-2) : undefined;
  if (before) return { splices: [{ start: before.end, end: statement.end, text: "" }], settings };
  if (statement.parent?.kind !== "block") return { splices: [over(statement, "{}")], settings };
  const { start, end, isFirst, isLast } = lineAround(tree, statement);
  return { splices: [isFirst && isLast ? { start, end: end + 1, text: "" } : over(statement, "")], settings };
}

/** Whether the code would compile before or after that statement. */
export function fitsAt(code: Node, where: "before" | "after", statement: Node): boolean {
  const visible = visibleAt((where === "after" && sibling(statement, 1)) || statement);
  const inside = nodesIn(code);
  const jumpsOut = inside.some(
    (node) => ["break", "continue"].includes(node.kind) && loopOf(node) === loopOf(code),
  );
  return (
    code.text.length <= LONGEST_COPY &&
    // What a `switch` names is not in the tree.
    !/\bswitch\b/.test(code.text) &&
    (!jumpsOut || loopOf(statement) !== undefined) &&
    variablesIn(code).every((variable) => visible.includes(variable) || inside.includes(variable))
  );
}

/** A sum, in brackets if the place needs them. */
export function sumAt({ parent, start }: Node, sum: string): string {
  const isSubtracted = parent?.name === "-" && parent.start !== start;
  const bindsTighter =
    parent?.kind === "unary" ||
    /^[*/%]$/.test(parent?.name ?? "") ||
    (parent?.text.startsWith("(") && parent.kind === "other");
  return isSubtracted || bindsTighter ? `(${sum})` : sum;
}
