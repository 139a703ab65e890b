import type { Node } from "./node.js";
import type { Tree } from "./tree.js";

/** The whole source, with each node's text passed through `wrap`, innermost first. */
export function rewritten({ root, code }: Tree, wrap: (node: Node, inner: string) => string): string {
  function render(node: Node, from: number): string {
    let [inner, done] = ["", from];
    for (const child of node.children) {
      // In `int a = 1, b = 2;` both variables start at `int`.
      const start = child.kind === "variable" ? Math.max(child.start, done) : child.start;
      if (start < done || child.end < start) continue;
      inner += code.slice(done, start) + render(child, start);
      done = child.end;
    }
    return wrap(node, inner + code.slice(done, node.end));
  }
  return render(root, 0);
}
