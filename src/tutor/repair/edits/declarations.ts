import { after, swap } from "../../../input/program/splice.js";
import type { Node } from "../../syntax/node.js";
import { functionOf, isInteger, isNumber, nodesIn, part, statementsOf } from "../../syntax/node.js";
import { variablesIn, visibleAt, writtenIn } from "../../syntax/variables.js";
import { type Change, type Editor, edit, fitsAt, insert, type Workshop } from "../edit.js";
import { INFINITY } from "./values.js";

const isArray = ({ type }: Node) => /^(int|long long|long|bool|short|char) ?\[/.test(type);
const isLocal = ({ parent }: Node) => parent?.kind === "declarations" && parent.parent?.kind === "block";
/** `best` for `best[i]`. */
const basesOf = (places: Node[]) => places.flatMap((place) => variablesIn(place).slice(0, 1));
const named = (code: Node, name: RegExp) => nodesIn(code).filter((node) => name.test(node.name));

/** Every contiguous slice of the list, the shortest first. */
function runsOf<T>(items: T[]): T[][] {
  return items.flatMap((_, length) =>
    items.slice(length).map((_, from) => items.slice(from, from + length + 1)),
  );
}

/** Resets, at the start of each turn, variables that the loop changes and that are declared outside it. */
export const resetInLoop: Editor = (loop, workshop) => {
  const [first] = loop.kind === "loop" ? statementsOf(part(loop, "body")) : [];
  if (!first) return [];
  const called = basesOf(named(loop, /^(push_back|emplace_back|insert)$/));
  const changed = [...basesOf(writtenIn(loop)), ...called];
  const outer = visibleAt(loop).filter(
    (variable) => changed.includes(variable) && variable.parent?.role !== "init",
  );
  const resets = outer.reverse().flatMap((variable) => {
    const [value] = variable.children;
    if (called.includes(variable))
      return variable.type.endsWith("]") ? [] : [{ variable, text: `${variable.name}.clear();` }];
    const isPlain =
      value && /=\s*$/.test(variable.text.slice(0, value.start - variable.start)) && !isArray(variable);
    if (!isPlain || !fitsAt(value, "before", first)) return [];
    return [{ variable, text: `${variable.name} = ${value.text};` }];
  });
  return runsOf(resets.slice(-6)).flatMap((run) => {
    const change = insert(workshop, "before", first, run.map(({ text }) => text).join(" "));
    return run[0] ? edit("reset", 2.3 + run.length / 10, run[0].variable, change) : [];
  });
};

function startAt({ loom }: Workshop, variables: Node[], number: number): Change {
  const valueFor = (variable: Node) => (variable.type === "bool" ? "false" : String(number));
  const splices = variables.map((one) => after(one, ` = ${isArray(one) ? "{}" : valueFor(one)}`));
  const assign = (variable: Node) =>
    isArray(variable)
      ? `__builtin_memset(${variable.name}, 0, sizeof ${variable.name});`
      : `${variable.name} = ${valueFor(variable)};`;
  // A statement has one switch, so one text sets all the variables that it declares.
  const settings = [...new Set(variables.map(({ parent }) => parent))].flatMap((statement) => {
    const own = variables.filter(({ parent }) => parent === statement);
    return statement ? loom.option(statement, "after", own.map(assign).join(" ")) : [];
  });
  return { splices, settings };
}

export const initialise: Editor = (node, workshop) => {
  if (node.kind !== "block") return [];
  const declared = node.children.flatMap(({ kind, children }) => (kind === "declarations" ? children : []));
  const isInput = ({ name }: Node) => new RegExp(`(>> *|&)${name.replace(/\W/g, ".")}\\b`).test(node.text);
  const takesZero = (one: Node) => isNumber(one) || isArray(one) || one.type === "bool";
  const bare = declared.filter((one) => one.children.length === 0 && takesZero(one) && !isInput(one));
  return runsOf(bare.slice(0, 5)).flatMap((run) =>
    (run.every(isInteger) ? [0, INFINITY] : [0]).flatMap((number) =>
      run[0] ? edit("first-value", 1.5 + run.length / 10, run[0], startAt(workshop, run, number)) : [],
    ),
  );
};

/** `int best[101] = {INF};` fills one place, and an array with no value has no "infinity" at all. */
export const fillArray: Editor = (node, workshop) => {
  const first = node.isEntry ? statementsOf(part(node, "body"))[0] : undefined;
  if (!first) return [];
  const arrays = variablesIn(node).filter(
    (one) => isArray(one) && !one.isConst && !/^char|\]\[/.test(one.type),
  );
  const terms = workshop.loom.termsAt(node.children.at(-1)?.children.at(-1) ?? first);
  const constant = terms.find(({ sort }) => sort === "constant");
  const fill = ({ name, children }: Node) =>
    `for (auto &elem : ${name}) elem = ${children[0]?.children[0]?.text ?? constant?.text ?? INFINITY};`;
  return runsOf(arrays.toSorted((a, b) => a.end - b.end).slice(-5)).flatMap((run) => {
    const [array, last] = [run[0], run.at(-1)];
    if (!array || !last?.parent) return [];
    const text = run.map(fill).join(" ");
    const change = isLocal(last)
      ? insert(workshop, "after", last.parent, text)
      : insert(workshop, "before", first, text);
    return edit("fill", array.children.length > 0 ? 1.5 : 3.5, array, change);
  });
};

/** `int best = d[i];` inside an `if`, where `best` was meant. */
export const redeclaration: Editor = (node, workshop) => {
  const [variable, ...others] =
    node.kind === "declarations" && node.parent?.kind === "block" ? node.children : [];
  const value = variable?.children[0];
  const hidden = visibleAt(node).find(({ name }) => name === variable?.name);
  if (!variable || !value || others.length > 0 || !hidden || !isInteger(hidden)) return [];
  const text = `${variable.name} = ${value.text};`;
  const settings = workshop.loom.option(node, "before", text);
  return edit("redeclared", 1.5, variable, { splices: [swap(node, text)], settings });
};

/** Adds `&` to a parameter or a loop's item that is changed, so that the change is not made to a copy. */
export const addReference: Editor = (node) => {
  const isLoopItem = node.kind === "loop" && !part(node, "condition");
  const isHelper = node.kind === "function" && !node.isEntry;
  if (!isLoopItem && !isHelper) return [];
  const declared = isLoopItem ? (part(node, "init")?.children ?? []) : node.children;
  const candidates = declared.filter(({ kind, name }) => kind === "variable" && name);
  const calls = named(node, /^(push_back|emplace_back|insert|sort)$/);
  const reads = named(node, /^>>$/).flatMap(({ children }) => children.slice(1));
  const changed = basesOf([...writtenIn(node), ...calls, ...reads]);
  const copies = candidates.filter((variable) => changed.includes(variable) && !/[&*[]/.test(variable.text));
  const splices = copies.map(({ start, text, name }) => {
    const at = start + text.lastIndexOf(name);
    return { start: at, end: at, text: "&" };
  });
  return copies[0] ? edit("reference", 1.5, copies[0], { splices }) : [];
};

export const widerType: Editor = (node, { faults }) => {
  const [first] = node.kind === "declarations" && node.role !== "init" ? node.children : [];
  const type = /^(?:unsigned )?(?:short int|short|char|float|double|int)\b/.exec(node.text)?.[0];
  if (!first || !type) return [];
  const overflowed = nodesIn(functionOf(node) ?? node).filter(({ line }) =>
    faults.some((fault) => fault.kind === "overflow" && fault.line === line),
  );
  if (type === "int" && !overflowed.some(({ target }) => target?.parent === node)) return [];
  const wider = type === "int" ? "long long" : "int";
  const splices = [{ start: node.start, end: node.start + type.length, text: wider }];
  return edit("type", 2, { ...first, kind: "other", text: type }, { splices });
};

const SPARE_ITEMS = 5;

/** After a bad index, enlarges all the arrays that are declared with the same size. */
export const largerArrays: Editor = (program, { tree, faults, mostItems }) => {
  if (program.parent || !faults.some(({ kind }) => kind === "bad-index")) return [];
  const arrays = nodesIn(program).filter(({ kind, type }) => kind === "variable" && type.endsWith("]"));
  const sizes = arrays.flatMap((array) => {
    const from = array.start + array.text.search(new RegExp(`\\b${array.name.replace(/\W/g, ".")} *\\[`));
    const brackets = /^[^[]*(\[[^\]]*\] *)*/.exec(tree.code.slice(from, array.end))?.[0] ?? "";
    return [...brackets.matchAll(/(?<=\[)[^\]]+/g)].map(({ 0: text, index }) => ({
      ...array,
      text,
      start: from + index,
      end: from + index + text.length,
    }));
  });
  const isTight = ({ type }: Node) =>
    [...type.matchAll(/\[(.*?)\]/g)].some(([, size]) => !(Number(size) > mostItems));
  return [...new Set(sizes.filter(isTight).map(({ text }) => text))].flatMap((text) => {
    const places = sizes.filter((size) => size.text === text);
    const isVariableLength = places.some(({ type }) => /\[\D/.test(type));
    const enough = String(Math.max(mostItems + SPARE_ITEMS, Number(text) || 0));
    const splices = places.map((place) => swap(place, isVariableLength ? `${text} + 1` : enough));
    return places[0] ? edit("size", 2, places[0], { splices }) : [];
  });
};

/** `auto best = table[i];`, where changing `best` was meant to change the table. */
export const aliasItem: Editor = (variable) => {
  const [value] = variable.children;
  const block = variable.parent?.parent;
  if (variable.kind !== "variable" || !block || !isLocal(variable) || value?.kind !== "index") return [];
  const before = variable.text.slice(0, value.start - variable.start);
  const isChanged = basesOf(writtenIn(block)).includes(variable);
  const stored = basesOf(writtenIn(functionOf(variable) ?? block));
  const isEverStored = basesOf([value]).some((table) => stored.includes(table));
  if (!isChanged || isEverStored || before.includes("&")) return [];
  const at = variable.start + before.lastIndexOf(variable.name);
  return edit("reference", 2, variable, { splices: [{ start: at, end: at, text: "&" }] });
};
