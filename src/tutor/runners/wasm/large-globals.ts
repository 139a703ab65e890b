// LLVM's WebAssembly back end spells out every zero of a global, several times over: 200 MB of array take it
// more than a gigabyte. So large zeroed globals are cut from LLVM's text, and given memory when the program starts.

import { MIB } from "../../../input/limits.js";
import { tokenize } from "../../../input/program/tokens.js";

const ZEROED = /^(@[\w.$]+) = (?:\w+ )*global (.+) zeroinitializer(?:,.*)?$/gm;
const TYPE_PART = /\[(\d+) x|%(?:"[^"]*"|[\w.]+)|i(\d+)|ptr|float|double|fp128|[\]{}]/g;

/** Cheap, and spares most programs a look at their globals. An array of a few hundred items is small. */
export function mayHaveLargeGlobal(source: string): boolean {
  const tokens = tokenize(source);
  const hasInnerGlobals = tokens.some(({ text }) => /^(static|struct|class|namespace)$/.test(text));
  return tokens.some(({ text, depth, next }) => {
    if (depth > 0 && !hasInnerGlobals) return false;
    const isSmall = Number(next?.text) <= 210 && next?.next?.text === "]";
    return text === "array" || text === "bitset" || (text === "[" && !isSmall);
  });
}

/** Without padding, so never too much. */
function sizeOf(type: string, named: Map<string, string>): number {
  let innermost = { count: 1, bytes: 0 };
  const outer: (typeof innermost)[] = [];
  for (const [part, count, bits] of type.matchAll(TYPE_PART)) {
    if (count || part === "{") {
      outer.push(innermost);
      innermost = { count: Number(count ?? 1), bytes: 0 };
    } else if (part === "]" || part === "}") {
      const closed = innermost;
      innermost = outer.pop() ?? closed;
      innermost.bytes += closed.count * closed.bytes;
    } else if (part.startsWith("%")) {
      innermost.bytes += sizeOf(named.get(part) ?? "", named);
    } else {
      innermost.bytes += Number(bits ?? (part === "double" ? 64 : 32)) / 8;
    }
  }
  return innermost.bytes;
}

/** It needs only the text before the first function. */
export function largeGlobals(ir: string) {
  const named = new Map(
    [...ir.matchAll(/^(%.*) = type (.*)/gm)].map(([, name = "", type = ""]) => [name, type]),
  );
  return [...ir.matchAll(ZEROED)]
    .map(([definition, name = "", type = ""]) => ({ definition, name, type, bytes: sizeOf(type, named) }))
    .filter(({ bytes }) => bytes >= 2 * MIB);
}

/** They become the fields of one structure, at the end of the memory that the module starts with. */
export function withoutLargeGlobals(ir: string): string {
  const globals = largeGlobals(ir);
  const all = `{ ${globals.map(({ type }) => type).join(", ")} }`;
  const addresses = new Map(
    globals.map(({ name }, field) => [name, `getelementptr (${all}, ptr @__heap_end, i32 0, i32 ${field})`]),
  );
  const uses = globals.reduce((text, { definition }) => text.replace(definition, ""), ir);
  return `${uses.replace(/c"[^"]*"|@[\w.$]+/g, (name) => addresses.get(name) ?? name)}
@__heap_end = external global i8
@__millas_large_size = constant i32 ptrtoint (ptr getelementptr (${all}, ptr null, i32 1) to i32)
`;
}
