// Weaves every candidate edit into one program, each behind entries of a table, so that one build tries them all.
// The literature calls this mutant schemata. weave.h is its other half.
//
// With three edits, `if (x < best) best = x;` becomes this, less the marks and the `__millas_` of each name:
//
//   if (edit[1] == 1 ? (x <= best) : edit[1] == 2 ? (x > best) : (x < best))
//     if (test(6, true, terms)) { best = value(11, x, terms); }
//
// Entry 1 picks another comparison. Entries 6 to 10 can drop or guard the statement, and 11 to 13 change its value.

import type { Splice } from "../../input/program/splice.js";
import { functionOf, isStatement, type Node, sibling, statementOf } from "../syntax/node.js";
import { rewritten, type Tree } from "../syntax/tree.js";
import { visibleAt } from "../syntax/variables.js";
import { type Term, termsOf } from "./terms.js";

/** An entry of the table, and the number that turns an edit on. */
export type Setting = [entry: number, value: number];

const COMPARISONS = ["==", "!=", "<", "<=", ">", ">="] as const;
const MODES = ["keep", "and", "or", "replace", "negate"] as const;

/** `left operator right + plus`. */
export interface Atom {
  left: Term;
  operator: (typeof COMPARISONS)[number];
  right?: Term;
  plus: number;
}

/** `test` is on a condition, or decides whether a statement runs. `skip` ends a loop's round before a statement. */
type Use = "value" | "pick" | "test" | "skip" | "instead" | "before" | "after" | "else";

interface Site {
  slot: number;
  /** Alternative texts, or the names to pick from. The first is turned on by 1. */
  options: string[];
}

const ENTRIES_PER_SITE = 5;
const TABLE_ENTRIES = 16384;

export class Loom {
  readonly #sites = new Map<Node, Partial<Record<Use, Site>>>();
  readonly #terms = new Map<Node, Term[]>();
  readonly #termsAt = new Map<Node, Term[]>();
  /** The marks of the pieces that did not compile. */
  readonly #dropped = new Set<string>();
  #nextSlot = 1;

  constructor(private readonly tree: Tree) {}

  get isOverfull(): boolean {
    return this.#nextSlot > TABLE_ENTRIES;
  }

  /** The terms that are valid at the start of the node's statement. */
  termsAt(node: Node): Term[] {
    const [statement, owner] = [statementOf(node), functionOf(node)];
    if (!statement || !owner) return [];
    const known = this.#termsAt.get(statement);
    if (known) return known;
    const all = this.#terms.get(owner) ?? termsOf(owner);
    const visible = visibleAt(statement);
    const valid = all.filter(({ variables }) => variables.every((variable) => visible.includes(variable)));
    this.#terms.set(owner, all);
    this.#termsAt.set(statement, valid);
    return valid;
  }

  /** The number becomes `term + plus`, or with `keeps` has those added to it. */
  value(node: Node, change: { keeps?: boolean; term?: Term; plus?: number }): Setting[] {
    const { keeps = false, term, plus = 0 } = change;
    return this.#settings(node, "value", [Number(!keeps), term?.id ?? 0, plus]);
  }

  test(node: Node, mode: (typeof MODES)[number], atom?: Atom, use: "test" | "skip" = "test"): Setting[] {
    const comparison = atom
      ? [atom.left.id, COMPARISONS.indexOf(atom.operator), atom.right?.id ?? 0, atom.plus]
      : [];
    return this.#settings(node, use, [MODES.indexOf(mode), ...comparison]);
  }

  /** Another variable for a name, other text in the node's place, or a statement beside it. */
  option(node: Node, use: Exclude<Use, "value" | "test" | "skip">, text: string): Setting[] {
    const { slot, options } = this.#site(node, use);
    if (!options.includes(text)) options.push(text);
    return [[slot, options.indexOf(text) + 1]];
  }

  /** Drops the edits on those lines of the woven source, which did not compile. False if there is none to drop. */
  drop(woven: string, lines: number[]): boolean {
    const [rows, before] = [woven.split("\n"), this.#dropped.size];
    for (const line of lines) {
      const markedRow = rows.slice(0, line).findLast((row) => row.startsWith("/*@"));
      const mark = /\/\*@(.*?)\*\//.exec(markedRow ?? "")?.[1];
      if (mark) this.#dropped.add(mark);
    }
    return this.#dropped.size > before;
  }

  /** The woven source. `splices` are applied to it outright, with no switch. */
  weave(splices: Splice[]): string {
    const addsReference = splices.some(({ text }) => text === "&");
    const wrap = (node: Node, inner: string) => {
      if (isStatement(node)) return this.#statement(node, inner);
      // A reference cannot take a value that has been switched.
      const isArgument = node.parent?.kind === "call" && node.parent.children[0]?.target !== undefined;
      return addsReference && isArgument ? inner : this.#expression(node, inner);
    };
    return rewritten(this.tree, wrap, splices);
  }

  #site(node: Node, use: Use): Site {
    const sites = this.#sites.get(node) ?? {};
    this.#sites.set(node, sites);
    if (!sites[use]) {
      sites[use] = { slot: this.#nextSlot, options: [] };
      this.#nextSlot += ENTRIES_PER_SITE;
    }
    return sites[use];
  }

  #settings(node: Node, use: Use, values: number[]): Setting[] {
    const { slot } = this.#site(node, use);
    return values.map((value, index) => [slot + index, value]);
  }

  /** Each piece starts a line of its own with a mark, so that a compile error leads back to it. */
  #marked(mark: string | number, text: string): string | undefined {
    return this.#dropped.has(String(mark)) ? undefined : `\n/*@${mark}*/ ${text}`;
  }

  #options(site: Site | undefined, wrap: (isOn: string, text: string) => string): string {
    const pieces = site?.options.map((text, index) =>
      this.#marked(`${site.slot}.${index}`, wrap(`__millas_edit[${site.slot}] == ${index + 1}`, text)),
    );
    return pieces?.join("") ?? "";
  }

  #expression(node: Node, inner: string): string {
    const { pick, instead, value, test } = this.#sites.get(node) ?? {};
    let text = inner;
    const wrap = (site: Site, call: string) => this.#marked(site.slot, call) ?? text;
    const addresses = [node.text, ...(pick?.options ?? [])].map((name) => `&${name}`);
    if (pick) text = wrap(pick, `(*(__typeof__(&${node.text}))__millas_pick(${pick.slot}, ${addresses}))`);
    if (instead) text = `(${this.#options(instead, (isOn, other) => `${isOn} ? (${other}) :`)}\n(${text}))`;
    if (value) text = wrap(value, `__millas_value(${value.slot}, (${text}), ${this.#scopeOf(node)})`);
    if (test) text = wrap(test, `__millas_test(${test.slot}, bool(${text}), ${this.#scopeOf(node)})`);
    return text;
  }

  #statement(node: Node, inner: string): string {
    if (node.role === "init") return inner;
    const isBody = node.role === "body" && node.parent?.kind !== "if";
    if (node.parent?.kind === "function") return `{ __millas_tick(); ${this.#declareScope(node)} ${inner} }`;

    const sites = this.#sites.get(node) ?? {};
    const test = (site: Site, value: boolean) =>
      `if (__millas_test(${site.slot}, ${value}, ${this.#scopeOf(node)}))`;
    const beside = (site?: Site) => this.#options(site, (isOn, text) => `if (${isOn}) { ${text} }`);
    let own = sites.else ? `${inner} else { ${beside(sites.else)}\n}` : inner;
    if (sites.instead)
      own = `${this.#options(sites.instead, (isOn, text) => `if (${isOn}) { ${text} } else`)}\n{ ${own} }`;
    if (sites.test) own = `${test(sites.test, true)} { ${own} }`;
    const text = [
      isBody ? "__millas_tick();" : "",
      this.#declareScope(node),
      sites.skip ? `${test(sites.skip, false)} continue;` : "",
      beside(sites.before),
      `\n${own}`,
      beside(sites.after),
    ].join(" ");
    return node.parent?.kind === "block" ? text : `{ ${text}\n}`;
  }

  /** The statement whose terms this one starts from: the one before it, or else the one around it. */
  #previous(statement: Node): Node | undefined {
    return sibling(statement, -1) ?? (statement.parent && statementOf(statement.parent));
  }

  #newTerms(statement: Node): Term[] {
    const previous = this.#previous(statement);
    const inherited = previous ? this.termsAt(previous) : [];
    return this.termsAt(statement).filter((term) => !inherited.includes(term));
  }

  #scopeOf(node: Node | undefined): string {
    let statement = node && statementOf(node);
    while (statement && this.#newTerms(statement).length === 0) statement = this.#previous(statement);
    return statement ? `__millas_terms_${statement.start}` : "__millas_no_terms";
  }

  #declareScope(statement: Node): string {
    const cases = this.#newTerms(statement).map(
      ({ id, text }) =>
        this.#marked(`${statement.start}:${id}`, `case ${id}: __millas_read = ${text}; return true;`) ?? "",
    );
    if (cases.length === 0) return "";
    const { start } = statement;
    const outer = this.#scopeOf(this.#previous(statement));
    return `auto __millas_scope_${start} = [&](__millas_int __millas_term, __millas_long &__millas_read) {
switch (__millas_term) { ${cases.join("")}\n} return false; };
__millas_terms __millas_terms_${start}(__millas_scope_${start}, ${outer});`;
  }
}
