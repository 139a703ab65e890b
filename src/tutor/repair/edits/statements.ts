import { ahead, swap } from "../../../input/program/splice.js";
import {
  contains,
  isInteger,
  isStatement,
  loopOf,
  type Node,
  nodesIn,
  part,
  sibling,
  statementsOf,
} from "../../syntax/node.js";
import { variablesIn, visibleAt, writtenIn } from "../../syntax/variables.js";
import { type Editor, edit, fitsAt, insert, remove, rewording, type Side, type Workshop } from "../edit.js";
import { isPure } from "../terms.js";

const canMove = (node: Node) =>
  isStatement(node) && !["declarations", "empty"].includes(node.kind) && node.role !== "init";

export const otherJump: Editor = (node, workshop) => {
  if (!["break", "continue", "return"].includes(node.kind) || !loopOf(node)) return [];
  const others = ["continue", "break"].filter((word) => word !== node.kind);
  return others.flatMap((word) => rewording(workshop, "jump", 2, node, `${word};`));
};

export const deleteStatement: Editor = (node, workshop) => {
  if (!canMove(node) || node.kind === "block" || node.kind === "loop") return [];
  return edit("extra-statement", node.kind === "break" ? 2.1 : 3.8, node, remove(workshop, node));
};

function move(workshop: Workshop, cost: number, statement: Node | undefined, where: Side, target?: Node) {
  if (!statement || !target || !canMove(statement) || !fitsAt(statement, where, target)) return [];
  const changes = [remove(workshop, statement), insert(workshop, where, target, statement.text)];
  return edit("place", cost, statement, ...changes);
}

/** Into or out of a block, which also mends forgotten braces. */
export const moveStatement: Editor = (node, workshop) => {
  if ((node.kind !== "if" && node.kind !== "loop") || node.parent?.kind !== "block") return [];
  const inside = statementsOf(part(node, "else") ?? part(node, "body"));
  const [previous, next] = [sibling(node, -1), sibling(node, 1)];
  const lastTwo = inside.slice(-2);
  const canMoveTwo = inside.length > 2 && lastTwo.every((one) => canMove(one) && fitsAt(one, "after", node));
  const bothAfter = () => insert(workshop, "after", node, lastTwo.map(({ text }) => text).join(" "));
  const moveTwo = (first: Node) =>
    edit("place", 3.4, first, ...lastTwo.map((one) => remove(workshop, one)), bothAfter());
  return [
    ...(inside.length > 1 ? move(workshop, 3, inside.at(-1), "after", node) : []),
    ...(inside.length > 1 ? move(workshop, 3.2, inside[0], "before", node) : []),
    ...(inside[0]?.kind === "empty" ? [] : move(workshop, 2.8, next, "after", inside.at(-1))),
    ...move(workshop, 3.2, previous?.kind === "simple" ? previous : undefined, "before", inside[0]),
    ...(canMoveTwo && lastTwo[0] ? moveTwo(lastTwo[0]) : []),
  ];
};

/** Moves the last statement of an `if` inside a loop to after that loop. */
export const moveAfterLoop: Editor = (node, workshop) => {
  const loop = loopOf(node);
  const isLastOfBranch =
    node.parent?.parent?.kind === "if" && node.parent.kind === "block" && !sibling(node, 1);
  if (!isLastOfBranch || !sibling(node, -1) || loop?.parent?.kind !== "block") return [];
  return move(workshop, 3.3, node, "after", loop);
};

/** Adds a `break` or a `continue` to an `if`, as a loop needs that should stop at its first match. */
export const addBreak: Editor = (branch, workshop) => {
  const last =
    branch.role === "body" && branch.parent?.kind === "if" ? statementsOf(branch).at(-1) : undefined;
  if (last?.kind !== "simple" || !loopOf(branch)) return [];
  return ["break;", "continue;"].flatMap((jump) =>
    edit("missing-jump", 3.7, last, insert(workshop, "after", last, jump)),
  );
};

/** Adds a `return` of a variable, or of a pair of them, to a function that lacks one. */
export const addReturn: Editor = (owner, workshop) => {
  const last = owner.kind === "function" ? statementsOf(part(owner, "body")).at(-1) : undefined;
  if (!last || last.kind === "return" || owner.name === "main") return [];
  if (!/^(int|long|vector<|pair<)/.test(owner.type)) return [];
  const integers = visibleAt(last).filter((variable) => isInteger(variable) && !variable.isConst);
  const names = integers.slice(0, 5).map(({ name }) => name);
  const pairs = names.flatMap((one) =>
    names.filter((other) => other !== one).map((other) => `{${one}, ${other}}`),
  );
  const locals = visibleAt(last).filter(({ parent }) => parent !== owner);
  const whole = locals.filter(({ type }) => owner.type.startsWith(`${type} (`));
  const values = /^(int|long)/.test(owner.type) ? names : [...whole.map(({ name }) => name), ...pairs];
  const rows = last.text.split("\n");
  const end = { ...last, line: last.line + rows.length - 1, text: rows.at(-1) ?? "" };
  return values.flatMap((value) =>
    edit("missing-return", 0.9, end, insert(workshop, "after", last, `return ${value};`)),
  );
};

export const swapStatements: Editor = (node, workshop) => {
  const next = sibling(node, 1);
  return next && ["simple", "if"].includes(next.kind) ? move(workshop, 3.6, node, "after", next) : [];
};

/** `if (…);` and `for (…);` */
export const straySemicolon: Editor = (node, { loom }) => {
  const next =
    node.kind === "empty" && node.role === "body" && node.parent ? sibling(node.parent, 1) : undefined;
  if (!next || !canMove(next)) return [];
  const settings = [...loom.option(node, "after", next.text), ...loom.test(next, "negate")];
  return edit("semicolon", 1, node, { splices: [swap(node, "")], settings });
};

export const elseBranch: Editor = (node, { loom }) => {
  if (node.kind !== "if" || node.parent?.kind !== "block") return [];
  const [body, otherwise, next] = [part(node, "body"), part(node, "else"), sibling(node, 1)];
  if (body && otherwise) {
    const word = node.start + node.text.indexOf("else", body.end - node.start);
    const settings = [...loom.test(otherwise, "negate"), ...loom.option(node, "after", otherwise.text)];
    const splices = [{ start: word, end: otherwise.start, text: "" }];
    return edit("extra-else", 2.5, otherwise, { splices, settings });
  }
  if (!next || !["simple", "if"].includes(next.kind)) return [];
  const settings = [...loom.test(next, "negate"), ...loom.option(node, "else", next.text)];
  return edit("missing-else", 2.7, next, { splices: [ahead(next, "else ")], settings });
};

/** A `while` whose counter never moves. */
export const addStep: Editor = (loop, workshop) => {
  const [condition, body] = [part(loop, "condition"), part(loop, "body")];
  const last = statementsOf(body).at(-1);
  if (loop.kind !== "loop" || !condition || !body || !last || part(loop, "step")) return [];
  const continues = nodesIn(body).filter((node) => node.kind === "continue" && loopOf(node) === loop);
  return variablesIn(condition)
    .filter((variable) => isInteger(variable) && !variable.isConst)
    .flatMap(({ name }) => [
      ...edit("missing-step", 3, condition, insert(workshop, "after", last, `${name}++;`)),
      ...continues.flatMap((jump) =>
        edit("missing-step", 3, jump, insert(workshop, "before", jump, `${name}++;`)),
      ),
    ]);
};

/** A branch that updates the best value and forgets what goes with it, or that never raises its flag. */
export const addAssignment: Editor = (branch, workshop) => {
  const loop = loopOf(branch);
  const last =
    branch.parent?.kind === "if" && branch.role !== "condition" ? statementsOf(branch).at(-1) : undefined;
  if (!loop || last?.kind !== "simple") return [];
  const own = writtenIn(branch).map(({ text }) => text);
  const isState = ({ parent, isConst }: Node) =>
    parent?.kind === "declarations" && parent.role !== "init" && !isConst;
  const variables = visibleAt(last).filter(
    (one) => isState(one) && !contains(branch, one) && !own.includes(one.name),
  );
  const places = writtenIn(loop).filter((item) => item.kind !== "name" && isInteger(item) && isPure(item));
  const items = places.filter((item) => fitsAt(item, "after", last)).map(({ text }) => text);
  const integers = variables.filter(isInteger).map(({ name }) => name);
  const targets = [...new Set([...integers.slice(0, 4), ...items])];
  const terms = workshop.loom.termsAt(last).filter(({ sort }) => sort === "item" || sort === "variable");
  const values = terms.map(({ text }) => text).filter((text) => branch.parent?.text.includes(text));
  const flags = variables.filter(({ type }) => type === "bool");
  const texts = [
    ...flags.flatMap(({ name }) => [`${name} = true;`, `${name} = false;`]),
    ...targets.flatMap((target) => ["0", ...values.slice(-3)].map((value) => `${target} = ${value};`)),
  ];
  return texts.flatMap((text) =>
    edit("missing-assignment", 4.6, last, insert(workshop, "after", last, text)),
  );
};
