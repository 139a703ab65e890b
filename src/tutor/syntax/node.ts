// Clang's syntax tree without its implicit nodes, and the questions that edits and traces ask of it.

// biome-ignore format: grouped
export type Kind =
  // Statements. `simple` is an expression and its semicolon.
  | (typeof STATEMENTS)[number]
  // Declarations. A lambda is a `function` too.
  | "program" | "function" | "variable" | "struct"
  // Expressions. `list` is `{a, b}` or a constructor's arguments.
  | "name" | "literal" | "binary" | "unary" | "index" | "member" | "call" | "list" | "parens" | "choice" | "other";

export type Role = "init" | "condition" | "step" | "body" | "else";

export interface Node {
  kind: Kind;
  /** What it is to its parent. */
  role?: Role;
  /** Offsets in the tree's source. */
  start: number;
  end: number;
  line: number;
  /** With no comments. */
  text: string;
  /** Without `const`, `&` or aliases. */
  type: string;
  isConst: boolean;
  /** Of a function: `main`, or the one that the grader calls. */
  isEntry?: boolean;
  /** Only its value is used. */
  isRead: boolean;
  /** Of a variable, a field, a function or an operator. */
  name: string;
  /** The declaration that a `name` or a `member` refers to, if it is the student's. */
  target?: Node;
  parent?: Node;
  children: Node[];
}

const STATEMENTS = [
  "block",
  "declarations",
  "simple",
  "empty",
  "if",
  "loop",
  "return",
  "break",
  "continue",
] as const;

export const isStatement = ({ kind }: Node) => STATEMENTS.some((one) => one === kind);
export const isInteger = ({ type }: Node) => /^(unsigned )?(int|long|long long|short)$/.test(type);
export const isNumber = (node: Node) => isInteger(node) || /^(double|float)$/.test(node.type);
export const isComparison = ({ kind, name }: Node) => kind === "binary" && /^([<>]=?|[=!]=)$/.test(name);
export const isLogical = ({ kind, name }: Node) => kind === "binary" && (name === "&&" || name === "||");
export const isAssignment = ({ kind, name }: Node) => kind === "binary" && /^[-+*/%]?=$/.test(name);
export const isStep = ({ kind, name }: Node) => kind === "unary" && (name === "++" || name === "--");

export function part(node: Node, role: Role): Node | undefined {
  return node.children.find((child) => child.role === role);
}

/** The node and all under it, in source order. */
export function nodesIn(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  for (const child of node.children) nodesIn(child, found);
  return found;
}

/** The node itself, or the nearest one around it that fits. */
export function enclosing(node: Node | undefined, fits: (node: Node) => boolean): Node | undefined {
  return !node || fits(node) ? node : enclosing(node.parent, fits);
}

export const contains = (outer: Node, inner: Node) => outer.start <= inner.start && inner.end <= outer.end;
export const functionOf = (node: Node) => enclosing(node, ({ kind }) => kind === "function");

/** The innermost loop of the same function that has the node in its body. */
export function loopOf(node: Node): Node | undefined {
  const isEdge = ({ kind, role, parent }: Node) =>
    kind === "function" || (role === "body" && parent?.kind === "loop");
  const edge = enclosing(node, isEdge);
  return edge?.kind === "function" ? undefined : edge?.parent;
}

/** The statement that holds the node. The parts of a `for`'s header belong to that loop. */
export function statementOf(node: Node): Node | undefined {
  const isEdge = (one: Node) => (isStatement(one) && one.role !== "init") || one.kind === "function";
  const found = enclosing(node, isEdge);
  return found?.kind === "function" ? undefined : found;
}

/** The statements of a body, with or without braces. */
export function statementsOf(body: Node | undefined): Node[] {
  if (!body) return [];
  return body.kind === "block" ? body.children : [body];
}

export function sibling(node: Node, distance: 1 | -1): Node | undefined {
  const statements = node.parent?.kind === "block" ? node.parent.children : [];
  return statements[statements.indexOf(node) + distance];
}

/** The text of `outer`, with something else in the place of nodes inside it. */
export function textWith(outer: Node, ...swaps: [Node, string][]): string {
  let text = outer.text;
  for (const [{ start, end }, other] of swaps.toSorted(([a], [b]) => b.start - a.start))
    text = text.slice(0, start - outer.start) + other + text.slice(end - outer.start);
  return text;
}
