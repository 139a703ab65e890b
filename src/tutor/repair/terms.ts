// The integers that an edit may bring into a line: those that the program has, and similar ones, such as `b[i]` for `a[i]`.

import { contains, functionOf, isInteger, isNumber, type Node, nodesIn } from "../syntax/node.js";
import { variablesIn, visibleAt, writtenIn } from "../syntax/variables.js";

export interface Term {
  /** From 1. */
  id: number;
  text: string;
  variables: Node[];
  /** `constant` is a large one, such as the program's "infinity". */
  sort: "variable" | "constant" | "size" | "item";
  /** What `a[i]` has in common with `b[i]`, and `f.from` with `f.to`. */
  family?: string;
}

const MOST_TERMS = 70;
const PURE_CALL = /^(size|count|front|back|top)$/;

/** Its value, if it is a number as written. */
export function constantOf(node: Node): number | undefined {
  if (node.kind === "name" && node.target?.isConst && node.target.children[0])
    return constantOf(node.target.children[0]);
  const [left, right] = node.children.map(constantOf);
  if (node.kind === "unary" && node.name === "-" && left !== undefined) return -left;
  if (node.kind === "binary" && left !== undefined && right !== undefined)
    return { "<<": left * 2 ** right, "+": left + right, "*": left * right }[node.name];
  if (node.kind !== "literal" || !isNumber(node)) return undefined;
  // A macro's value is not in the tree. Nearly all of them are an "infinity" or a size.
  return /^\d/.test(node.text) ? Number(node.text.replace(/[ul']/gi, "")) : Infinity;
}

export const isLargeConstant = (node: Node) => (constantOf(node) ?? 0) >= 99;

export function isPure(node: Node): boolean {
  return nodesIn(node).every(({ kind, name, type }) => {
    if (kind === "call") return PURE_CALL.test(name);
    if (kind === "binary" || kind === "unary")
      return /^(\+|-|\*|<<|->)$/.test(name) && !type.includes("stream");
    return ["name", "literal", "index", "member", "parens"].includes(kind);
  });
}

const containerOf = ({ type }: Node) => type.replace(/\[[^\]]*\]/g, "[]");

/** The other fields of the same type, such as `second` for `first`. */
export function otherFields(member: Node): string[] {
  const fields = member.target?.parent?.children.filter(
    ({ kind, type }) => kind === "variable" && type === member.type,
  );
  const ofPair =
    /^(first|second)$/.test(member.name) &&
    /pair<([\w ]+), \1>$/.test(member.children[0]?.type.replace(/^pair<\w+, pair</, "x") ?? "");
  const names = fields?.map(({ name }) => name) ?? (ofPair ? ["first", "second"] : []);
  return names.filter((name) => name !== member.name);
}

export const withField = (member: Node, name: string) => member.text.replace(/[\p{L}\w]+$/u, name);

function termsFrom(node: Node): Omit<Term, "id">[] {
  const variables = variablesIn(node);
  if (isNumber(node) && isLargeConstant(node)) return [{ text: node.text, variables, sort: "constant" }];
  const [base] = node.children;
  if (!isInteger(node) || !base || !isPure(node)) return [];
  if (node.kind === "call") return [{ text: node.text, variables, sort: "size" }];
  if (node.kind === "member") {
    const texts = [node.text, ...otherFields(node).map((name) => withField(node, name))];
    return texts.map((text) => ({ text, variables, sort: "item", family: base.text }));
  }
  if (node.kind !== "index") return [];
  const family = node.text.slice(base.text.length);
  const own = { text: node.text, variables, sort: "item", family } as const;
  const inIndex = node.children.slice(1).flatMap(variablesIn);
  const alike = visibleAt(node).filter((other) => base.target && containerOf(other) === containerOf(base));
  // The program may need `b[i]` and never mention it, so it is made from `a[i]`.
  const relatives = alike.filter((other) => other.parent === base.target?.parent);
  const termOf = (other: Node) => ({ ...own, text: other.name + family, variables: [other, ...inIndex] });
  return [own, ...relatives.map(termOf)];
}

function termsOfVariable(variable: Node): Omit<Term, "id">[] {
  const { name, type, isConst } = variable;
  if (isInteger(variable))
    return [{ text: name, variables: [variable], sort: isConst ? "constant" : "variable" }];
  return /^vector<.*>$/.test(type) ? [{ text: `${name}.size()`, variables: [variable], sort: "size" }] : [];
}

/** The same text is another term where it names other variables, as `d[i]` does in two loops. */
export function termsOf(owner: Node): Term[] {
  const nodes = nodesIn(owner).filter((node) => functionOf(node) === owner);
  const variables = [...nodes.filter(({ kind, name }) => kind === "variable" && name), ...variablesIn(owner)];
  const all = [...variables.flatMap(termsOfVariable), ...nodes.flatMap(termsFrom)];
  const key = ({ text, variables }: Omit<Term, "id">) =>
    `${text.replace(/\s/g, "")} ${[...new Set(variables.map(({ end }) => end))].sort()}`;
  const distinct = [...new Map(all.map((term) => [key(term), term])).values()];
  return distinct.slice(0, MOST_TERMS).map((term, index) => ({ ...term, id: index + 1 }));
}

/** Whether the term can differ from one round of the loop to the next. */
export function varies({ variables }: Pick<Term, "variables">, loop: Node | undefined): boolean {
  if (!loop) return variables.length > 0;
  const written = writtenIn(loop).map(({ target }) => target);
  return variables.some((variable) => contains(loop, variable) || written.includes(variable));
}
