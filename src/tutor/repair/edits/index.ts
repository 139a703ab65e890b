import { nodesIn } from "../../syntax/node.js";
import type { Edit, Editor, Workshop } from "../edit.js";
import { addCondition, addGuard, otherCondition, removeCondition } from "./conditions.js";
import {
  addReference,
  aliasItem,
  fillArray,
  initialise,
  largerArrays,
  redeclaration,
  resetInLoop,
  widerType,
} from "./declarations.js";
import { absentKey, endOfInput, exitCode, resizeForReserve } from "./library.js";
import { otherField, otherVariable, renameThroughout, swapOperands } from "./names.js";
import {
  arithmetic,
  assignment,
  comparison,
  logic,
  oppositeCall,
  realDivision,
  sortOrder,
} from "./operators.js";
import { otherText, prompts, scanfArguments, separator } from "./output.js";
import {
  addAssignment,
  addBreak,
  addReturn,
  addStep,
  deleteStatement,
  elseBranch,
  moveAfterLoop,
  moveStatement,
  otherJump,
  straySemicolon,
  swapStatements,
} from "./statements.js";
import { constantEverywhere, loopRange, offByOne, otherConstant, otherValue } from "./values.js";

// biome-ignore format: grouped by file
const EDITORS: Editor[] = [
  comparison, assignment, arithmetic, realDivision, logic, oppositeCall, sortOrder,
  offByOne, otherConstant, constantEverywhere, otherValue, loopRange,
  otherVariable, renameThroughout, otherField, swapOperands,
  addCondition, otherCondition, removeCondition, addGuard,
  otherJump, deleteStatement, moveStatement, moveAfterLoop, swapStatements, straySemicolon, elseBranch,
  addBreak, addReturn, addStep, addAssignment,
  resetInLoop, initialise, fillArray, redeclaration, addReference, aliasItem, widerType, largerArrays,
  separator, prompts, otherText, scanfArguments, resizeForReserve, exitCode, absentKey, endOfInput,
];

/** Every edit of the program, the likeliest first. The loom is left ready to weave them. */
export function allEdits(workshop: Workshop): Edit[] {
  const edits = nodesIn(workshop.tree.root).flatMap((node) =>
    EDITORS.flatMap((editor) => editor(node, workshop)),
  );
  const lines = workshop.tree.original.split("\n");
  const written = workshop.tree.source.split("\n");
  for (const edit of edits) {
    const { line, text } = edit.at;
    // A person changes what a macro is given, before they write the macro out.
    const isInsideMacro = lines[line - 1] !== written[line - 1] && !lines[line - 1]?.includes(text);
    if (isInsideMacro && /^(comparison|loop-range|sign)$/.test(edit.kind)) edit.cost += 2.2;
  }
  return edits.sort((a, b) => a.cost - b.cost);
}
