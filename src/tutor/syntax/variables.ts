// Which of the student's variables a piece of code names, changes or can reach.

import { functionOf, isAssignment, isStep, type Node, nodesIn } from "./node.js";

/** The student's variables that the code names. */
export function variablesIn(node: Node): Node[] {
  const targets = nodesIn(node).flatMap(({ kind, target }) => (kind === "name" && target ? [target] : []));
  return [...new Set(targets.filter(({ kind }) => kind === "variable"))];
}

/** What the code assigns to or steps, such as `total` and `best[i]`. */
export function writtenIn(node: Node): Node[] {
  return nodesIn(node).flatMap((one) => (isAssignment(one) || isStep(one) ? one.children.slice(0, 1) : []));
}

function declaredBy(node: Node): Node[] {
  if (node.kind === "declarations") return node.children.flatMap(declaredBy);
  if (node.kind !== "variable") return [];
  // `auto [a, b]` has no name of its own.
  return [node, ...node.children.flatMap(declaredBy)].filter(({ name }) => name);
}

/** The variables that code at the start of this node can name, innermost first. */
export function visibleAt(node: Node): Node[] {
  const byName = new Map<string, Node>();
  let captured: Node[] | undefined;
  for (let inner = node; inner.parent; inner = inner.parent) {
    const { parent } = inner;
    const earlier = parent.children.slice(0, parent.children.indexOf(inner));
    for (const variable of parent.kind === "struct" ? [] : earlier.flatMap(declaredBy).reverse()) {
      const isReachable = !captured || captured.includes(variable) || !functionOf(variable);
      if (isReachable && !byName.has(variable.name)) byName.set(variable.name, variable);
    }
    // A lambda is only known to reach what it already names.
    if (parent.kind === "function") captured ??= variablesIn(parent);
  }
  return [...byName.values()];
}
