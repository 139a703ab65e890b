// What an edit is, and the ways to make one. Each way says both how the source changes and how the woven program does.

import { type Splice, swap } from "../../input/program/splice.js";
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
} from "../syntax/node.js";
import type { Tree } from "../syntax/tree.js";
import { variablesIn, visibleAt } from "../syntax/variables.js";
import type { Loom, Setting } from "./loom.js";
import type { EditKind } from "./repair-result.js";

export interface Change {
  splices: Splice[];
  /** What turns it on in the woven program. Absent if it cannot be woven, and needs a build of its own. */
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
  /** The part of a condition that it takes out, if that is all it does. */
  removes?: Node;
}

export interface Workshop {
  tree: Tree;
  loom: Loom;
  /** What the judge's checks saw. An edit that needs a build of its own is only proposed where they point. */
  faults: Pick<Fault, "kind" | "line">[];
  /** How many items an array may have to hold. */
  mostItems: number;
  /** Some right outputs. */
  answers?: string[];
}

/** Gives the edits of its kind for one node. */
export type Editor = (node: Node, workshop: Workshop) => Edit[];

export type Side = "before" | "after";

const LONGEST_COPY = 400;

/** Joins the changes into one edit. Empty if any of them could not be made. */
export function edit(kind: EditKind, cost: number, at: Node, ...changes: (Change | undefined)[]): Edit[] {
  const made = changes.filter((change) => change !== undefined);
  if (made.length === 0 || made.length < changes.length) return [];
  const isWoven = made.every(({ settings }) => settings);
  const settings = isWoven ? made.flatMap((change) => change.settings ?? []) : undefined;
  return [{ kind, cost, at, splices: made.flatMap(({ splices }) => splices), settings }];
}

/** Puts other text in an expression's place. The woven program switches the nearest number, boolean or statement around it. */
export function replace({ loom }: Workshop, node: Node, text: string): Change | undefined {
  const isValue = (one: Node) => isNumber(one) || one.type === "bool" || isComparison(one);
  const host = enclosing(node, (one) => isStatement(one) || one.kind === "variable" || isValue(one));
  const splices = [swap(node, text)];
  if (!host || host.text.length > LONGEST_COPY) return undefined;
  if (host.kind === "variable") {
    const [value] = host.children;
    const isAssignable = value && !host.isConst && /=\s*$/.test(host.text.slice(0, value.start - host.start));
    if (!isAssignable || !host.name || host.type.includes("[") || host.parent?.parent?.kind !== "block")
      return undefined;
    const assignment = `${host.name} = ${textWith(value, [node, text])};`;
    return { splices, settings: loom.option(host.parent, "after", assignment) };
  }
  if (isStatement(host) && host.kind !== "simple" && host !== node && host.kind !== "return")
    return undefined;
  return { splices, settings: loom.option(host, "instead", textWith(host, [node, text])) };
}

function lineAround({ source }: Tree, node: Node) {
  const start = source.lastIndexOf("\n", node.start - 1) + 1;
  const end = node.end + (/^.*/.exec(source.slice(node.end))?.[0].length ?? 0);
  const [before, after] = [source.slice(start, node.start), source.slice(node.end, end)];
  const indent = /^\s*/.exec(before)?.[0] ?? "";
  return { start, end, indent, isFirst: before.trim() === "", isLast: /^\s*(\/\/.*)?$/.test(after) };
}

export function insert({ tree, loom }: Workshop, where: Side, statement: Node, text: string): Change {
  return { splices: insertion(tree, where, statement, text), settings: loom.option(statement, where, text) };
}

/** The new text gets its own line if the statement has one. A body without braces gets them. */
export function insertion(tree: Tree, where: Side, statement: Node, text: string): Splice[] {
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
  if (statement.parent?.kind !== "block") return { splices: [swap(statement, "{}")], settings };
  const { start, end, isFirst, isLast } = lineAround(tree, statement);
  return { splices: [isFirst && isLast ? { start, end: end + 1, text: "" } : swap(statement, "")], settings };
}

/** Whether the code would compile before or after that statement. */
export function fitsAt(code: Node, where: Side, statement: Node): boolean {
  const visible = visibleAt((where === "after" && sibling(statement, 1)) || statement);
  const inside = nodesIn(code);
  const jumps = inside.filter(({ kind }) => kind === "break" || kind === "continue");
  const jumpsOut = jumps.some((jump) => loopOf(jump) === loopOf(code));
  return (
    code.text.length <= LONGEST_COPY &&
    // The tree does not have the variables that a `switch` uses.
    !/\bswitch\b/.test(code.text) &&
    (!jumpsOut || loopOf(statement) !== undefined) &&
    variablesIn(code).every((variable) => visible.includes(variable) || inside.includes(variable))
  );
}

/** A sum, in brackets if the place needs them. */
export function sumAt({ parent, start }: Node, sum: string): string {
  const isSubtracted = parent?.name === "-" && parent.start !== start;
  const isCast = parent?.text.startsWith("(") && parent.kind === "other";
  const bindsTighter = parent?.kind === "unary" || /^[*/%]$/.test(parent?.name ?? "") || isCast;
  return isSubtracted || bindsTighter ? `(${sum})` : sum;
}

/** An edit that only puts other text in the faulty node's place. */
export const rewording = (workshop: Workshop, kind: EditKind, cost: number, node: Node, text: string) =>
  edit(kind, cost, node, replace(workshop, node, text));

export const splicesOf = (edits: Edit[]) => edits.flatMap(({ splices }) => splices);
