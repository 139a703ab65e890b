import { type Splice, spliced } from "../../input/program/splice.js";
import type { Node } from "./node.js";
import type { Tree } from "./tree.js";

/** The whole source, with each node's text passed through `wrap`, innermost first. `splices` each lie between two nodes' edges. */
export function rewritten(
  { root, code }: Tree,
  wrap: (node: Node, inner: string) => string,
  splices: Splice[] = [],
): string {
  function between(from: number, to: number): string {
    const own = splices.filter(({ start, end }) => from <= start && start < to && end <= to);
    return spliced(
      code.slice(from, to),
      own.map(({ start, end, text }) => ({ start: start - from, end: end - from, text })),
    );
  }
  function render(node: Node, from: number): string {
    let [inner, done] = ["", from];
    for (const child of node.children) {
      // In `int a = 1, b = 2;` both variables start at `int`.
      const start = child.kind === "variable" ? Math.max(child.start, done) : child.start;
      if (start < done || child.end < start) continue;
      inner += between(done, start) + render(child, start);
      done = child.end;
    }
    return wrap(node, inner + between(done, node.end));
  }
  return render(root, 0);
}
