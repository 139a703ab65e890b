import { type Node, nodesIn } from "../../syntax/node.js";
import { type Editor, edit, remove, replace } from "../edit.js";

const isText = ({ type, text }: Node) => /^char\b/.test(type) || /^(std::)?endl$/.test(text);

/** What goes between, before or after the values. */
export const separator: Editor = (node, workshop) => {
  const [stream, item] = node.children;
  if (node.kind !== "binary" || node.name !== "<<" || !node.type.includes("stream") || !stream || !item)
    return [];
  const withText = (text: string) => edit("output", 2, item, replace(workshop, node, text));
  if (!isText(item)) return withText(`${stream.text} << " " << ${item.text}`);
  return /^["'] ["']$/.test(item.text)
    ? []
    : [...withText(`${stream.text} << " "`), ...withText(stream.text)];
};

/** Every "Ingrese N:" at once. */
export const prompts: Editor = (program, workshop) => {
  const asks = ({ kind, text }: Node) =>
    kind === "simple" && /^(std::)?(cout|printf|puts)\b[^"]*"[^"%]*\p{L}{3}/u.test(text);
  const statements = program.parent ? [] : nodesIn(program).filter(asks);
  return statements[0]
    ? edit("output", 2.2, statements[0], ...statements.map((one) => remove(workshop, one)))
    : [];
};
