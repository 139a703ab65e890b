// Makes a program tell of each statement that it runs, with the variables that it names. trace.h is its other half.

import { readFileSync } from "node:fs";
import {
  enclosing,
  isAssignment,
  type Node,
  nodesIn,
  part,
  statementsOf,
  variablesIn,
  visibleAt,
} from "../syntax/node.js";
import { rewritten } from "../syntax/rewrite.js";
import type { Tree } from "../syntax/tree.js";

const T = "__millas_trace::";

/** A loop that only gives its arrays their first values. It is told as a single step. */
function isFilling(node: Node): boolean {
  if (node.kind !== "loop") return false;
  const counters = nodesIn(node).filter(({ kind }) => kind === "variable");
  const storesConstant = (expression: Node | undefined): boolean => {
    const [target, value] = expression && isAssignment(expression) ? expression.children : [];
    if (
      !target ||
      !value ||
      expression?.name !== "=" ||
      !variablesIn(target).some((one) => counters.includes(one))
    )
      return false;
    return (
      storesConstant(value) || nodesIn(value).every(({ kind }) => !["index", "member", "call"].includes(kind))
    );
  };
  const statements = statementsOf(part(node, "body"));
  return (
    statements.length > 0 &&
    statements.every((one) => isFilling(one) || (one.kind === "simple" && storesConstant(one.children[0])))
  );
}

function showing(variables: Node[]): string {
  const calls = variables.map(({ name, type }) => {
    const isVariableLength = /\[[^\]]*[^\d\]]/.test(type);
    if (!name || (isVariableLength && type.includes("]["))) return "";
    return `${T}item("${name}", ${isVariableLength ? `${T}items(${name}, sizeof ${name} / sizeof *${name})` : name}, 0);`;
  });
  return `[&] { ${calls.join(" ")} }`;
}

/** Those with a value, and the parts of `auto [a, b]`. */
function declaredIn(node: Node | undefined): Node[] {
  const variables = (node?.kind === "declarations" ? node.children : []).filter(
    ({ kind }) => kind === "variable",
  );
  return variables.flatMap((one) =>
    one.name ? [one] : one.children.filter(({ kind }) => kind === "variable"),
  );
}

/** `sites` are the nodes that its events number. */
export function instrument(tree: Tree): { source: string; sites: Node[] } {
  const sites = nodesIn(tree.root);
  const event = (kind: string, node: Node, variables: Node[]) =>
    `${T}event("${kind}", ${sites.indexOf(node)}, 0, ${showing(variables)});`;
  const outer = (node: Node) => variablesIn(node).filter((variable) => visibleAt(node).includes(variable));

  function wrapStatement(node: Node, inner: string): string {
    if (node.kind === "return") return `{ ${event("return", node, [])} ${inner} }`;
    if (node.kind === "simple" || isFilling(node))
      return `{ ${event("begin", node, outer(node))} ${inner} ${event("end", node, outer(node))} }`;
    if (node.kind === "declarations" && node.parent?.kind === "block") {
      const own = declaredIn(node).filter(({ children, parent }) => children.length > 0 || parent !== node);
      const hidden = new Set(declaredIn(node).map(({ name }) => name));
      const others = outer(node).filter(({ name }) => !hidden.has(name));
      return `${event("begin", node, others)} ${inner} ${event("end", node, [...others, ...own])}`;
    }
    if (node.kind !== "loop") return inner;
    const [values, site] = [`__millas_values_${node.start}`, sites.indexOf(node)];
    return `{ auto ${values} = ${showing(outer(node))}; ${T}Loop __millas_loop_${node.start}{${site}, 0, ${values}}; ${inner} }`;
  }

  function wrapBody(node: Node, owner: Node, inner: string): string {
    if (owner.kind === "function") {
      const parameters = owner.isEntry ? [] : owner.children.filter(({ kind }) => kind === "variable");
      return `{ ${event("call", owner, parameters)} ${inner} }`;
    }
    if (owner.kind !== "loop") return inner;
    const header = owner.children.filter(({ role }) => role === "init" || role === "step");
    const stepped = header.filter(({ role }) => role === "step").flatMap(variablesIn);
    const counters = [...new Set([...header.flatMap(declaredIn), ...stepped])].filter((one) =>
      visibleAt(node).includes(one),
    );
    return `{ __millas_loop_${owner.start}.turn(${showing(counters)}); ${inner} }`;
  }

  const source = rewritten(tree, (node, inner) => {
    const { parent, role } = node;
    if (!parent || enclosing(parent, isFilling)) return inner;
    if (node.kind === "struct" && inner.endsWith("}")) {
      const fields = node.children
        .filter(({ kind, name }) => kind === "variable" && name)
        .map(({ name }) => `${T}item("${name}", ${name});`);
      return `${inner.slice(0, -1)} public: void __millas_fields() const { ${fields.join(" ")} } }`;
    }
    if (role === "condition") {
      // A `for` shows its counter instead.
      const told = part(parent, "step")
        ? `bool(${inner})`
        : `${T}branch(${sites.indexOf(node)}, bool(${inner}))`;
      return `(${T}event("reached", ${sites.indexOf(node)}, 0, [] {}), ${told})`;
    }
    const wrapped = wrapStatement(node, inner);
    return role === "body" ? wrapBody(node, parent, wrapped) : wrapped;
  });
  return { source: readFileSync(new URL("trace.h", import.meta.url), "utf8") + source, sites };
}
