// Turns the events of a traced run into steps.

import { z } from "zod";
import { enclosing, isLogical, type Node, nodesIn, statementOf, textWith } from "../syntax/node.js";
import { isFilling, isReadInto } from "./instrument.js";
import type { Step } from "./trace-result.js";
import { changedVariables, changesOf, VALUE, type Value, written } from "./values.js";

const OF_VALUES = ["seen", "old", "new", "out", "declared", "begin", "end"] as const;
const OF_CONTROL = ["at", "done", "test", "turn", "jump", "call", "leave"] as const;
const EVENT = z.tuple([z.enum([...OF_VALUES, ...OF_CONTROL]), z.number(), z.number(), VALUE]);

/** What is known of one call, and of the statement that it is in the middle of. */
interface Frame {
  seen: Map<Node, string>;
  old: Map<Node, Value>;
  changes: string[];
  /** The variables as they were before each call or quiet loop that is under way. */
  before: Value[];
  returning?: Node;
}

const newFrame = (): Frame => ({ seen: new Map(), old: new Map(), changes: [], before: [] });
const oneLine = (text: string) => text.replace(/\s+/g, " ").slice(0, 200);

/** The outermost variables, items and calls of the node that were seen. */
function seenParts(node: Node, seen: Frame["seen"]): Node[] {
  const isPart = seen.has(node) && ["name", "index", "member", "call"].includes(node.kind);
  return isPart ? [node] : node.children.flatMap((child) => seenParts(child, seen));
}

/** `5 < 3` for `d[i] < best`. What `&&` or `||` never got to is left out. */
function withValues(node: Node, seen: Frame["seen"]): string {
  const [left, right] = node.children;
  const hasVariables = right && nodesIn(right).some(({ kind }) => kind === "name");
  if (isLogical(node) && left && hasVariables && seenParts(right, seen).length === 0)
    return withValues(left, seen);
  const childWithValues = (child: Node): [Node, string] => [child, withValues(child, seen)];
  return seen.get(node) ?? textWith(node, ...node.children.map(childWithValues));
}

/** `best[2]` for `best[a[i]]`. */
function placeOf(node: Node, seen: Frame["seen"]): string {
  const [base, index] = node.children;
  if (!base || (node.kind !== "index" && node.kind !== "member")) return node.text;
  const own: [Node, string] = [base, placeOf(base, seen)];
  return index ? textWith(node, own, [index, seen.get(index) ?? index.text]) : textWith(node, own);
}

function givenIn(node: Node, { seen }: Frame): string[] {
  return [...new Set(seenParts(node, seen).map((one) => `${oneLine(one.text)} = ${seen.get(one)}`))];
}

class Reader {
  readonly steps: Step[] = [];
  #frame = newFrame();
  readonly #outer: Frame[] = [];
  #printed = "";
  #last: Node | undefined;

  read(kind: z.output<typeof EVENT>[0], node: Node, number: number, value: Value): void {
    const frame = this.#frame;
    if (kind === "out") this.#printed += value;
    else this.#last = node;
    if (kind === "at" || kind === "begin" || kind === "jump") frame.seen.clear();
    this.#noteValue(kind, node, value);

    if (kind === "end" || kind === "done") this.#endStatement(node, number || undefined);
    else if (kind === "test") this.#test(node, number === 1);
    else if (kind === "turn")
      this.#add("turn", node, { text: changedVariables(undefined, value), given: [] });
    else if (kind === "jump" && node.kind === "return") frame.returning = node;
    else if (kind === "jump") this.#add("jump", node);
    else if (kind === "call") this.#enter(node, value);
    else if (kind === "leave") this.#leave();
  }

  #noteValue(kind: z.output<typeof EVENT>[0], node: Node, value: Value): void {
    const { seen, old, before, changes } = this.#frame;
    if (kind === "seen") seen.set(node, written(value));
    else if (kind === "old") old.set(node, value);
    else if (kind === "begin") before.push(value);
    // What is read is shown even where it is what the variable had.
    else if (kind === "new")
      changes.push(...changesOf(placeOf(node, seen), isReadInto(node) ? undefined : old.get(node), value));
    else if (kind === "declared") changes.push(changedVariables(undefined, value));
    else if (kind === "end") changes.push(changedVariables(before.pop(), value));
  }

  #enter(owner: Node, parameters: Value): void {
    this.#outer.push(this.#frame);
    this.#frame = newFrame();
    if (!owner.isEntry)
      this.#add("call", owner, { text: `${owner.name}(${changedVariables(undefined, parameters)})` });
  }

  /** Where it was when it failed. */
  addFault(): void {
    const node =
      this.#last && (enclosing(this.#last, ({ role }) => role === "condition") ?? statementOf(this.#last));
    if (node) this.#add("fault", node);
  }

  #add(kind: Step["kind"], node: Node, own: Partial<Step> = {}): void {
    const given = givenIn(node, this.#frame);
    this.steps.push({ kind, line: node.line, text: oneLine(node.text), given, ...own });
  }

  #addChanges(node: Node, times?: number): boolean {
    const text = this.#frame.changes.splice(0).filter(Boolean).join(", ");
    if (text || times) this.#add("change", node, { text, times });
    return Boolean(text || times);
  }

  #endStatement(node: Node, times?: number): void {
    const hasChanged = this.#addChanges(node, times);
    if (this.#printed) this.#add("print", node, { text: this.#printed.slice(0, 200) });
    else if (!hasChanged && node.kind === "simple") this.#add("no-change", node);
    this.#printed = "";
  }

  #test(node: Node, holds: boolean): void {
    // At the end of the input, `while (cin >> x)` has read nothing.
    if (!holds && !isLogical(node) && nodesIn(node).some(isReadInto)) this.#frame.changes.length = 0;
    this.#addChanges(node);
    // A filling loop is one step, unless it never runs.
    if (!holds || !node.parent || !isFilling(node.parent))
      this.#add("test", node, { holds, values: oneLine(withValues(node, this.#frame.seen)) });
  }

  #leave(): void {
    const { returning, seen } = this.#frame;
    const [result] = returning?.children ?? [];
    if (returning) this.#addChanges(returning);
    if (returning) this.#add("return", returning, { values: result && oneLine(withValues(result, seen)) });
    this.#frame = this.#outer.pop() ?? newFrame();
  }
}

function eventOf(row: string) {
  try {
    return EVENT.parse(JSON.parse(row));
  } catch {
    return undefined; // the last one may be cut short
  }
}

export function stepsOf(rows: string[], sites: Node[], hasFailed: boolean): Step[] {
  const reader = new Reader();
  for (const [kind, site, number, value] of rows.map(eventOf).filter((event) => event !== undefined)) {
    const node = sites[site];
    if (node) reader.read(kind, node, number, value);
  }
  if (hasFailed) reader.addFault();
  return reader.steps;
}
