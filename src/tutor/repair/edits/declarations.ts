import {
  functionOf,
  isInteger,
  isNumber,
  type Node,
  nodesIn,
  part,
  statementsOf,
  variablesIn,
  visibleAt,
  writtenIn,
} from "../../syntax/node.js";
import { type Change, type Editor, edit, fitsAt, insert, over, type Workshop } from "../edit.js";
import { INFINITY } from "./values.js";

const isArray = ({ type }: Node) => /^(int|long long|long|bool|short) ?\[/.test(type);
const isLocal = ({ parent }: Node) => parent?.kind === "declarations" && parent.parent?.kind === "block";
const append = ({ end }: Node, text: string) => ({ start: end, end, text });

/** Every way to pick neighbours from the list, the shortest first. */
function runsOf<T>(items: T[]): T[][] {
  return items.flatMap((_, length) =>
    items.slice(length).map((_, from) => items.slice(from, from + length + 1)),
  );
}

/** What a loop changes keeps its value from one round to the next, unless it starts afresh there. */
export const resetInLoop: Editor = (loop, workshop) => {
  const [first] = loop.kind === "loop" ? statementsOf(part(loop, "body")) : [];
  if (!first) return [];
  const written = writtenIn(loop).flatMap((target) => variablesIn(target).slice(0, 1));
  const called = nodesIn(loop)
    .filter(({ name }) => /^(push_back|emplace_back|insert)$/.test(name))
    .flatMap((call) => variablesIn(call).slice(0, 1));
  const outer = visibleAt(loop).filter(
    (variable) => [...written, ...called].includes(variable) && variable.parent?.role !== "init",
  );
  const resets = outer.reverse().flatMap((variable) => {
    const [value] = variable.children;
    if (called.includes(variable))
      return variable.type.endsWith("]") ? [] : [{ variable, text: `${variable.name}.clear();` }];
    const isPlain =
      value && /=\s*$/.test(variable.text.slice(0, value.start - variable.start)) && !isArray(variable);
    return isPlain && fitsAt(value, "before", first)
      ? [{ variable, text: `${variable.name} = ${value.text};` }]
      : [];
  });
  return runsOf(resets.slice(-6)).flatMap((run) => {
    const change = insert(workshop, "before", first, run.map(({ text }) => text).join(" "));
    return run[0] ? edit("reset", 2.3 + run.length / 10, run[0].variable, change) : [];
  });
};

function startAt({ loom }: Workshop, variables: Node[], number: number): Change {
  const valueFor = (variable: Node) => (variable.type === "bool" ? "false" : String(number));
  const splices = variables.map((variable) =>
    append(variable, ` = ${isArray(variable) ? "{}" : valueFor(variable)}`),
  );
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
  const declared = node.children
    .filter(({ kind }) => kind === "declarations")
    .flatMap(({ children }) => children);
  const isInput = ({ name }: Node) => new RegExp(`(>> *|&)${name.replace(/\W/g, ".")}\\b`).test(node.text);
  const bare = declared.filter(
    (one) =>
      one.children.length === 0 && (isNumber(one) || isArray(one) || one.type === "bool") && !isInput(one),
  );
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
    (variable) => isArray(variable) && !variable.isConst && !/\]\[/.test(variable.type),
  );
  const constant = workshop.loom
    .termsAt(node.children.at(-1)?.children.at(-1) ?? first)
    .find(({ sort }) => sort === "constant");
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
  return edit("redeclared", 1.5, variable, {
    splices: [over(node, text)],
    settings: workshop.loom.option(node, "before", text),
  });
};

/** A copy that is changed and then thrown away. */
export const addReference: Editor = (node) => {
  const isLoopItem = node.kind === "loop" && !part(node, "condition");
  const isHelper = node.kind === "function" && !node.isEntry;
  if (!isLoopItem && !isHelper) return [];
  const candidates = (isLoopItem ? (part(node, "init")?.children ?? []) : node.children).filter(
    ({ kind, name }) => kind === "variable" && name,
  );
  const calls = nodesIn(node).filter(({ name }) => /^(push_back|emplace_back|insert|sort)$/.test(name));
  const reads = nodesIn(node)
    .filter(({ name }) => name === ">>")
    .flatMap(({ children }) => children.slice(1));
  const changed = [...writtenIn(node), ...calls, ...reads].flatMap((target) =>
    variablesIn(target).slice(0, 1),
  );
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
  const splices = [
    { start: node.start, end: node.start + type.length, text: type === "int" ? "long long" : "int" },
  ];
  return edit("type", 2, { ...first, kind: "other", text: type }, { splices });
};

const SPARE_ITEMS = 5;

/** All the arrays of one size grow together, at their constant if they have one. */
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
    const larger = isVariableLength
      ? `${text} + 1`
      : String(Math.max(mostItems + SPARE_ITEMS, Number(text) || 0));
    return places[0]
      ? edit("size", 2, places[0], { splices: places.map((place) => over(place, larger)) })
      : [];
  });
};

/** `auto best = table[i];`, where changing `best` was meant to change the table. */
export const aliasItem: Editor = (variable) => {
  const [value] = variable.children;
  const block = variable.parent?.parent;
  if (variable.kind !== "variable" || !block || !isLocal(variable) || value?.kind !== "index") return [];
  const before = variable.text.slice(0, value.start - variable.start);
  const isChanged = writtenIn(block).some((target) => variablesIn(target)[0] === variable);
  const isEverStored = writtenIn(functionOf(variable) ?? block).some(
    (target) => variablesIn(target)[0] === variablesIn(value)[0],
  );
  if (!isChanged || isEverStored || before.includes("&")) return [];
  const at = variable.start + before.lastIndexOf(variable.name);
  return edit("reference", 2, variable, { splices: [{ start: at, end: at, text: "&" }] });
};
