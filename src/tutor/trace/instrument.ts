// Makes a program tell of each statement that it runs, and of the values that it reads and writes. trace.h is its other half.

import { mixedUses } from "../clues/mixed-streams.js";
import {
  enclosing,
  functionOf,
  isAssignment,
  isComparison,
  isNumber,
  isStatement,
  isStep,
  type Node,
  nodesIn,
  part,
  statementOf,
  statementsOf,
} from "../syntax/node.js";
import { rewritten, type Tree } from "../syntax/tree.js";
import { variablesIn, visibleAt } from "../syntax/variables.js";

const T = "__millas_trace::";
const TURNS_SHOWN = 8;

/** A loop that only gives its arrays their first values. It is told as a single step. */
export function isFilling(node: Node): boolean {
  if (node.kind !== "loop") return false;
  const counters = nodesIn(node).filter(({ kind }) => kind === "variable");
  const storesConstant = (expression: Node | undefined): boolean => {
    const [target, value] = expression && isAssignment(expression) ? expression.children : [];
    if (!target || !value || expression?.name !== "=") return false;
    if (!variablesIn(target).some((one) => counters.includes(one))) return false;
    return storesConstant(value) || nodesIn(value).every(({ kind }) => !/^(index|member|call)$/.test(kind));
  };
  const statements = statementsOf(part(node, "body"));
  const fills = (one: Node) => isFilling(one) || (one.kind === "simple" && storesConstant(one.children[0]));
  return statements.length > 0 && statements.every(fills);
}

const isVariableLength = (type: string) => /\[[^\]]*[^\d\]]/.test(type);

function lambdaShowing(variables: Node[]): string {
  const calls = variables.map(({ name, type }) => {
    if (!name || (isVariableLength(type) && type.includes("]["))) return "";
    return `${T}item("${name}", ${isVariableLength(type) ? `${T}items(${name}, sizeof ${name} / sizeof *${name})` : name}, 0);`;
  });
  return `[&] { ${calls.join(" ")} }`;
}

const showing = (variables: Node[]) => `${T}listOf(${lambdaShowing(variables)})`;
const outerVariables = (node: Node) =>
  variablesIn(node).filter((variable) => visibleAt(node).includes(variable));

/** With the parts of `auto [a, b]`. */
function declaredIn(node: Node | undefined): Node[] {
  const variablesOf = (one: Node) => one.children.filter(({ kind }) => kind === "variable");
  if (node?.kind !== "declarations") return [];
  return variablesOf(node).flatMap((one) => (one.name ? [one] : variablesOf(one)));
}

/** A class with no value has a child all the same, its constructor, which stands on its name. */
const hasValue = ({ children: [value], name, parent }: Node) =>
  parent?.kind === "variable" || (value !== undefined && value.text !== name);

/** A place that takes its value from the input. */
export function isReadInto(node: Node): boolean {
  const { parent } = node;
  if (parent?.name === ">>")
    return parent.children[1] === node && /stream/.test(parent.children[0]?.type ?? "");
  if (parent?.name === "&") return parent.kind === "unary" && parent.parent?.name === "scanf";
  return /^(scanf|getline|f?gets)$/.test(parent?.name ?? "") && /^(char ?\[|(basic_)?string)/.test(node.type);
}

function isTarget(node: Node): boolean {
  const { parent, kind, type } = node;
  if (!parent || !["name", "index", "member", "unary"].includes(kind)) return false;
  if (type.includes("reference") || isVariableLength(type)) return false;
  if (enclosing(node, ({ role }) => role === "init" || role === "step")) return false;
  return ((isAssignment(parent) || isStep(parent)) && parent.children[0] === node) || isReadInto(node);
}

const PLAIN_TYPE =
  /^((un)?signed |long |short )*(int|long|short|char|bool|float|double)$|^(basic_)?string(<char>)?$|^pair<[^(]*$/;

/** A value worth showing: one that is read, a subscript, or what a function returns. */
function isSeen(node: Node): boolean {
  const { parent, kind } = node;
  if (!parent || !PLAIN_TYPE.test(node.type) || parent.kind === "simple" || node.text.startsWith("{"))
    return false;
  if (["variable", "literal", "function"].includes(kind) || !statementOf(node)) return false;
  if (enclosing(parent, (one) => one.kind === "variable" || one.kind === "function")?.isConst) return false;
  const isReturned = parent.kind === "return" && !/^[^(]*&/.test(functionOf(node)?.text ?? "");
  const isWhole = isReturned || (parent.kind === "index" && parent.children[1] === node);
  const isOperand =
    parent.kind !== "member" &&
    (kind === "call" ? node.isRead || !isAssignment(parent) || parent.children[1] === node : node.isRead);
  const isCompared = kind === "binary" && isComparison(parent) && !isAssignment(node);
  return isWhole || isCompared || (["name", "index", "member", "call"].includes(kind) && isOperand);
}

const prints = (node: Node) => nodesIn(node).some(({ name }) => /^(cout|printf|puts|putchar)$/.test(name));

/** `sites` are the nodes that its events number. */
export function instrument(tree: Tree): { source: string; sites: Node[] } {
  const sites = nodesIn(tree.root);
  const numbers = new Map(sites.map((node, index) => [node, index]));
  const event = (kind: string, node: Node, variables?: Node[]) =>
    `${T}event("${kind}", ${numbers.get(node)}${variables ? `, 0, ${showing(variables)}` : ""});`;
  // Flushing would put two streams that are out of step back in order.
  const mayFlush = mixedUses(tree.code).length === 0;
  const done = (node: Node) => `${T}done(${numbers.get(node)}, ${mayFlush && prints(node)});`;

  function wrapSimple(node: Node, inner: string): string {
    if (nodesIn(node).some(isTarget) || prints(node))
      return `{ ${event("at", node)} ${inner} ${done(node)} }`;
    // A call may change anything that it names, so those are shown before it and after.
    const variables = outerVariables(node);
    const filled = /^(std::)?(memset|fill)/.test(node.text)
      ? variables.map(({ name }) => `${T}mark(&${name}, sizeof ${name}, false);`)
      : [];
    return `{ ${event("begin", node, variables)} ${inner} ${filled.join(" ")} ${event("end", node, variables)} }`;
  }

  function wrapDeclarations(node: Node, inner: string): string {
    const all = declaredIn(node);
    const guards = all
      .filter((one) => !hasValue(one) && !node.text.startsWith("static"))
      .map(({ name, type, end }) => {
        const first = name + "[0]".repeat(type.split("[").length - 1);
        return `${T}Unset __millas_unset_${end}(${first}, sizeof ${name});`;
      });
    return `${event("at", node)} ${inner} ${guards.join(" ")} ${event("declared", node, all.filter(hasValue))} ${done(node)}`;
  }

  function wrapLoop(node: Node, inner: string): string {
    const values = `__millas_values_${node.start}`;
    const turns = isFilling(node) ? 0 : TURNS_SHOWN;
    const fields = [numbers.get(node), turns, 0, mayFlush && prints(node), `${T}listOf(${values})`];
    return `{ auto ${values} = ${lambdaShowing(outerVariables(node))}; ${T}Loop __millas_loop_${node.start}{${fields}}; ${inner} }`;
  }

  function wrapStatement(node: Node, inner: string): string {
    if (["return", "break", "continue"].includes(node.kind)) return `{ ${event("jump", node)} ${inner} }`;
    if (node.kind === "simple") return wrapSimple(node, inner);
    if (node.kind === "declarations" && node.parent?.kind === "block") return wrapDeclarations(node, inner);
    return node.kind === "loop" ? wrapLoop(node, inner) : inner;
  }

  function wrapBody(node: Node, owner: Node, inner: string): string {
    if (owner.kind === "function") {
      const parameters = owner.isEntry ? [] : owner.children.filter(({ kind }) => kind === "variable");
      return `{ ${T}Frame __millas_frame(${numbers.get(owner)}, ${showing(parameters)}); ${inner} }`;
    }
    if (owner.kind !== "loop") return inner;
    const stepped = owner.children.filter(({ role }) => role === "step").flatMap(variablesIn);
    const all = new Set([...declaredIn(part(owner, "init")), ...stepped]);
    const counters = [...all].filter((one) => visibleAt(node).includes(one));
    return `{ __millas_loop_${owner.start}.turn(${showing(counters)}); ${inner} }`;
  }

  function wrapExpression(node: Node, inner: string): string {
    const site = numbers.get(node);
    // A lambda may use a constant that it has not captured, but not take its address.
    const value = node.kind === "name" && node.isConst && isNumber(node) ? `+${inner}` : inner;
    let text = inner;
    if (isTarget(node)) text = `${T}target(${site}, ${isReadInto(node)}, ${inner})`;
    else if (isSeen(node)) text = `${T}seen(${site}, (${value}))`;
    if (node.role !== "condition") return text;
    // A change is told as its statement ends, which must be before the test is.
    const holds = nodesIn(node).some(isTarget)
      ? `({ bool __millas_holds = bool(${text}); __millas_holds; })`
      : `bool(${text})`;
    return `(${T}event("at", ${site}), ${T}test(${site}, ${holds}))`;
  }

  const source = rewritten(tree, (node, inner) => {
    if (!node.parent) return inner;
    if (node.kind === "struct" && inner.endsWith("}")) {
      const fields = node.children
        .filter(({ kind, name }) => kind === "variable" && name)
        .map(({ name }) => `${T}item("${name}", ${name});`);
      return `${inner.slice(0, -1)} public: void __millas_fields() const { ${fields.join(" ")} } }`;
    }
    if (!isStatement(node)) return wrapExpression(node, inner);
    const wrapped = wrapStatement(node, inner);
    return node.role === "body" ? wrapBody(node, node.parent, wrapped) : wrapped;
  });
  return { source, sites };
}
