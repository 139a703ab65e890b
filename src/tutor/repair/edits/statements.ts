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
  variablesIn,
  visibleAt,
  writtenIn,
} from "../../syntax/node.js";
import {
  type Edit,
  type Editor,
  edit,
  fitsAt,
  insert,
  over,
  remove,
  replace,
  type Workshop,
} from "../edit.js";
import { isPure } from "../terms.js";

const canMove = (node: Node) =>
  isStatement(node) && !["declarations", "empty"].includes(node.kind) && node.role !== "init";

export const otherJump: Editor = (node, workshop) => {
  if (!["break", "continue", "return"].includes(node.kind) || !loopOf(node)) return [];
  const others = ["continue", "break"].filter((word) => word !== node.kind);
  return others.flatMap((word) => edit("jump", 2, node, replace(workshop, node, `${word};`)));
};

export const deleteStatement: Editor = (node, workshop) => {
  if (!canMove(node) || node.kind === "block" || node.kind === "loop") return [];
  return edit("extra-statement", node.kind === "break" ? 2.1 : 3.8, node, remove(workshop, node));
};

function move(
  workshop: Workshop,
  cost: number,
  statement: Node | undefined,
  where: "before" | "after",
  target: Node | undefined,
): Edit[] {
  if (!statement || !target || !canMove(statement) || !fitsAt(statement, where, target)) return [];
  return edit(
    "place",
    cost,
    statement,
    remove(workshop, statement),
    insert(workshop, where, target, statement.text),
  );
}

/** Into or out of a block, which also mends forgotten braces. */
export const moveStatement: Editor = (node, workshop) => {
  if ((node.kind !== "if" && node.kind !== "loop") || node.parent?.kind !== "block") return [];
  const inside = statementsOf(part(node, "else") ?? part(node, "body"));
  const [previous, next] = [sibling(node, -1), sibling(node, 1)];
  const lastTwo =
    inside.length > 2 && inside.slice(-2).every((one) => canMove(one) && fitsAt(one, "after", node))
      ? inside.slice(-2)
      : [];
  return [
    ...(inside.length > 1 ? move(workshop, 3, inside.at(-1), "after", node) : []),
    ...(inside.length > 1 ? move(workshop, 3.2, inside[0], "before", node) : []),
    ...(inside[0]?.kind === "empty" ? [] : move(workshop, 2.8, next, "after", inside.at(-1))),
    ...move(workshop, 3.2, previous?.kind === "simple" ? previous : undefined, "before", inside[0]),
    ...lastTwo
      .slice(0, 1)
      .flatMap((first) =>
        edit(
          "place",
          3.4,
          first,
          ...lastTwo.map((one) => remove(workshop, one)),
          insert(workshop, "after", node, lastTwo.map(({ text }) => text).join(" ")),
        ),
      ),
  ];
};

/** Work that belongs after the search, and stands at the end of a branch inside it. */
export const moveAfterLoop: Editor = (node, workshop) => {
  const loop = loopOf(node);
  const isLastOfBranch =
    node.parent?.parent?.kind === "if" && node.parent.kind === "block" && !sibling(node, 1);
  return isLastOfBranch && sibling(node, -1) && loop?.parent?.kind === "block"
    ? move(workshop, 3.3, node, "after", loop)
    : [];
};

/** A search that should stop at its first find. */
export const addBreak: Editor = (branch, workshop) => {
  const last =
    branch.role === "body" && branch.parent?.kind === "if" ? statementsOf(branch).at(-1) : undefined;
  if (last?.kind !== "simple" || !loopOf(branch)) return [];
  return ["break;", "continue;"].flatMap((jump) =>
    edit("missing-jump", 3.7, last, insert(workshop, "after", last, jump)),
  );
};

/** A function that can reach its end gives back a variable, or two. */
export const addReturn: Editor = (owner, workshop) => {
  const last = owner.kind === "function" ? statementsOf(part(owner, "body")).at(-1) : undefined;
  if (
    !last ||
    last.kind === "return" ||
    owner.name === "main" ||
    !/^(int|long|vector<|pair<)/.test(owner.type)
  )
    return [];
  const names = visibleAt(last)
    .filter((variable) => isInteger(variable) && !variable.isConst)
    .slice(0, 5)
    .map(({ name }) => name);
  const pairs = names.flatMap((one) =>
    names.filter((other) => other !== one).map((other) => `{${one}, ${other}}`),
  );
  const whole = visibleAt(last).filter(
    ({ type, parent }) => owner.type.startsWith(`${type} (`) && parent !== owner,
  );
  const values = /^(int|long)/.test(owner.type) ? names : [...whole.map(({ name }) => name), ...pairs];
  const end = {
    ...last,
    line: last.line + last.text.split("\n").length - 1,
    text: last.text.split("\n").at(-1) ?? "",
  };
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
  return edit("semicolon", 1, node, { splices: [over(node, "")], settings });
};

export const elseBranch: Editor = (node, { loom }) => {
  if (node.kind !== "if" || node.parent?.kind !== "block") return [];
  const [body, otherwise, next] = [part(node, "body"), part(node, "else"), sibling(node, 1)];
  if (body && otherwise) {
    const word = node.start + node.text.indexOf("else", body.end - node.start);
    const settings = [...loom.test(otherwise, "negate"), ...loom.option(node, "after", otherwise.text)];
    return edit("extra-else", 2.5, otherwise, {
      splices: [{ start: word, end: otherwise.start, text: "" }],
      settings,
    });
  }
  if (!next || !["simple", "if"].includes(next.kind)) return [];
  const settings = [...loom.test(next, "negate"), ...loom.option(node, "else", next.text)];
  return edit("missing-else", 2.7, next, {
    splices: [{ start: next.start, end: next.start, text: "else " }],
    settings,
  });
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
  const isState = (variable: Node) =>
    variable.parent?.kind === "declarations" &&
    variable.parent.role !== "init" &&
    !contains(branch, variable);
  const variables = visibleAt(last).filter(
    (variable) => isState(variable) && !variable.isConst && !own.includes(variable.name),
  );
  const items = writtenIn(loop).filter(
    (item) => item.kind !== "name" && isInteger(item) && isPure(item) && fitsAt(item, "after", last),
  );
  const targets = new Set([
    ...variables
      .filter(isInteger)
      .slice(0, 4)
      .map(({ name }) => name),
    ...items.map(({ text }) => text),
  ]);
  const values = workshop.loom
    .termsAt(last)
    .filter(
      ({ sort, text }) => (sort === "item" || sort === "variable") && branch.parent?.text.includes(text),
    );
  const flags = variables.filter(({ type }) => type === "bool");
  const texts = [
    ...flags.flatMap(({ name }) => [`${name} = true;`, `${name} = false;`]),
    ...[...targets].flatMap((target) =>
      ["0", ...values.slice(-3).map(({ text }) => text)].map((value) => `${target} = ${value};`),
    ),
  ];
  return texts.flatMap((text) =>
    edit("missing-assignment", 4.6, last, insert(workshop, "after", last, text)),
  );
};
