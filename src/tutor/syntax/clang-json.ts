// Turns Clang's `-ast-dump=json` into nodes.

import { z } from "zod";
import { lineOf } from "../../input/program/source.js";
import { macrosIn, tokenize } from "../../input/program/tokens.js";
import { SOURCE_FILE } from "../runners/cpp/harness.js";
import { isStatement, type Kind, type Node, nodesIn, type Role } from "./node.js";

const SPOT = z.object({
  offset: z.number().optional(),
  tokLen: z.number().optional(),
  file: z.string().optional(),
});
const PLACE = SPOT.extend({ spellingLoc: SPOT.optional(), expansionLoc: SPOT.optional() });
const RAW = z.object({
  id: z.string().optional(),
  kind: z.string().default(""),
  loc: PLACE.optional(),
  range: z.object({ begin: PLACE, end: PLACE }).optional(),
  type: z.object({ qualType: z.string(), desugaredQualType: z.string().optional() }).optional(),
  name: z.string().optional(),
  opcode: z.string().optional(),
  castKind: z.string().optional(),
  isImplicit: z.boolean().optional(),
  constexpr: z.boolean().optional(),
  hasInit: z.boolean().optional(),
  hasVar: z.boolean().optional(),
  referencedDecl: z.object({ id: z.string(), name: z.string().optional() }).optional(),
  referencedMemberDecl: z.string().optional(),
  get array_filler() {
    return z.array(RAW).optional();
  },
  get inner() {
    return z.array(RAW).optional();
  },
});

type Raw = z.output<typeof RAW>;

// biome-ignore format: a table
const KINDS: Record<string, Kind> = {
  TranslationUnitDecl: "program", NamespaceDecl: "program", CXXRecordDecl: "struct", LambdaExpr: "function",
  FunctionDecl: "function", CXXMethodDecl: "function", CXXConstructorDecl: "function",
  VarDecl: "variable", ParmVarDecl: "variable", FieldDecl: "variable", DecompositionDecl: "variable", BindingDecl: "variable",
  CompoundStmt: "block", DeclStmt: "declarations", NullStmt: "empty", IfStmt: "if", ReturnStmt: "return",
  ForStmt: "loop", WhileStmt: "loop", DoStmt: "loop", CXXForRangeStmt: "loop", BreakStmt: "break", ContinueStmt: "continue",
  DeclRefExpr: "name", IntegerLiteral: "literal", FloatingLiteral: "literal", CXXBoolLiteralExpr: "literal",
  StringLiteral: "literal", CharacterLiteral: "literal", BinaryOperator: "binary", CompoundAssignOperator: "binary",
  UnaryOperator: "unary", ArraySubscriptExpr: "index", MemberExpr: "member", CallExpr: "call", CXXMemberCallExpr: "call",
  InitListExpr: "list", CXXConstructExpr: "list", CXXTemporaryObjectExpr: "list", ParenExpr: "parens", ConditionalOperator: "choice",
};

/** By position among Clang's children. Those with no role are not in the source. */
const ROLES: Record<string, (Role | undefined)[]> = {
  IfStmt: ["condition", "body", "else"],
  ForStmt: ["init", undefined, "condition", "step", "body"],
  WhileStmt: ["condition", "body"],
  DoStmt: ["body", "condition"],
};

const INVISIBLE =
  /^(ImplicitCastExpr|MaterializeTemporaryExpr|CXXBindTemporaryExpr|ExprWithCleanups|CXXStdInitializerListExpr|FunctionTemplateDecl)$/;
/** Nothing can be put inside these: it must stay constant, or a jump would cross it. */
const CLOSED =
  /^(SwitchStmt|LabelStmt|ConstantExpr|BindingDecl|UnaryExprOrTypeTraitExpr|StaticAssertDecl|EnumDecl|ClassTemplateDecl|Typedef|TypeAlias|Using)/;
/** They take their arguments by `T&&`, so Clang does not show that those are only read. */
const FORWARDING = /^(make_pair|make_tuple|emplace\w*|pair<.*|tuple<.*)$/;

/** Clang counts bytes. A letter of one byte in place of each longer character keeps every offset. */
export const oneBytePerCharacter = (text: string) => text.replace(/[^\0-\x7f]/g, "Z");

const childrenOf = (raw: Raw) => raw.inner ?? raw.array_filler?.slice(1) ?? [];

/** Clang names a file only where it changes. This keeps the offsets in the student's, and drops the others. */
function keepOwnOffsets(root: Raw): void {
  let file = "";
  (function visit({ loc, range, array_filler = [], inner = [] }: Raw) {
    for (const place of [loc, range?.begin, range?.end]) {
      for (const spot of place?.expansionLoc ? [place.spellingLoc, place.expansionLoc] : [place]) {
        file = spot?.file ?? file;
        if (spot && file !== SOURCE_FILE) spot.offset = undefined;
      }
    }
    for (const child of [...array_filler, ...inner]) visit(child);
  })(root);
}

function plainType({ type }: Raw): string {
  return (type?.desugaredQualType ?? type?.qualType ?? "").replace(/\bconst | ?&+$|std::|struct /g, "");
}

/** The parameters and the body. A lambda has its parameters inside a class of Clang's making. */
function partsOfLambda(raw: Raw): Raw[] {
  const [closure, ...rest] = childrenOf(raw);
  const member = closure && childrenOf(closure).find(({ name }) => name === "operator()");
  const isTemplate = member?.kind === "FunctionTemplateDecl";
  const method = isTemplate ? childrenOf(member).find(({ kind }) => kind === "CXXMethodDecl") : member;
  const parameters = (method ? childrenOf(method) : []).filter(({ kind }) => kind === "ParmVarDecl");
  return [...parameters, ...rest.slice(-1)];
}

/** `code` is the source with its comments blanked out. */
export function readClangJson(json: string, code: string): Node {
  const root = RAW.parse(JSON.parse(json));
  keepOwnOffsets(root);
  const realNames = new Map(code.match(/[\p{L}\w]+/gu)?.map((word) => [oneBytePerCharacter(word), word]));
  const declarations = new Map<string | undefined, Node>();
  const references = new Map<Node, string | undefined>();

  function nodeOf(kind: Kind, start: number, end: number, children: Node[] = []): Node {
    const place = { start, end, line: lineOf(code, start), text: code.slice(start, end) };
    return { kind, ...place, type: "", name: "", isConst: false, isRead: false, children };
  }

  /** Clang leaves the semicolon out, and has no node for an expression that stands as a statement. */
  function asStatement(node: Node): Node {
    const isWhole = isStatement(node) && /[;}]$/.test(node.text) && node.kind !== "return";
    const end = isWhole ? node.end : node.end + (/^\s*;/.exec(code.slice(node.end))?.[0].length ?? 0);
    if (!isStatement(node)) return nodeOf("simple", node.start, end, [node]);
    return { ...node, end, text: code.slice(node.start, end) };
  }

  /** `for (x : v)`. Clang spells out its iterators, and only these three parts are in the source. */
  function convertRangeLoop(raw: Raw): Node[] {
    const [, hidden, , , , , declaration, statement] = childrenOf(raw);
    const parts = [hidden?.inner?.[0]?.inner?.[0], declaration?.inner?.[0], statement];
    const [range, item, body] = parts.map((one) => one && convert(one));
    if (!item || !body) return [];
    const bindings = item.children.filter(({ kind }) => kind === "variable");
    const end = range ? code.lastIndexOf(":", range.start - 1) : item.end;
    Object.assign(item, { end, text: code.slice(item.start, end), children: bindings });
    const init: Node = { ...nodeOf("declarations", item.start, end, [item]), role: "init" };
    return [init, ...(range ? [range] : []), Object.assign(asStatement(body), { role: "body" as const })];
  }

  function convertChildren(raw: Raw): Node[] {
    if (raw.kind === "CXXForRangeStmt") return convertRangeLoop(raw);
    const roles = ROLES[raw.kind];
    const inner = raw.kind === "LambdaExpr" ? partsOfLambda(raw) : childrenOf(raw);
    return inner.flatMap((child, index) => {
      const node = !roles || roles[index] ? convert(child) : undefined;
      if (!node) return [];
      const role = KINDS[raw.kind] === "function" && node.kind === "block" ? "body" : roles?.[index];
      const placed =
        raw.kind === "CompoundStmt" || role === "body" || role === "else" ? asStatement(node) : node;
      placed.role = role;
      return [placed];
    });
  }

  function seeThrough(raw: Raw): Node | undefined {
    // A template's instances follow it.
    const inner = childrenOf(raw).find(({ kind }) => !kind.endsWith("ParmDecl"));
    const node = inner && convert(inner);
    const becomesConst = raw.castKind === "NoOp" && raw.type?.qualType.startsWith("const ");
    if (node && (raw.castKind === "LValueToRValue" || becomesConst)) node.isRead = true;
    if (node && raw.castKind === "NullToPointer") node.type = "";
    return node;
  }

  function convert(raw: Raw): Node | undefined {
    if (INVISIBLE.test(raw.kind)) return seeThrough(raw);
    // `while (cin >> x)` calls a conversion that nobody wrote.
    const [callee] = raw.kind === "CXXMemberCallExpr" ? childrenOf(raw) : [];
    const object = callee?.name === "operator bool" ? seeThrough(callee) : undefined;
    if (object?.type.includes("stream")) return object;
    const [first, last] = [raw.range?.begin, raw.range?.end].map((place) => place?.expansionLoc ?? place);
    if (first?.offset === undefined || last?.offset === undefined || raw.isImplicit) return undefined;
    // A variable that the sandbox added to mend g++'s dialect.
    if (raw.kind === "VarDecl" && raw.name?.startsWith("__")) return undefined;
    const [start, nameEnd] = [first.offset, last.offset + (last.tokLen ?? 0)];
    const endsInMacro = raw.range?.end.expansionLoc !== undefined;
    const end = endsInMacro ? endOfMacro(code, last.offset, nameEnd) : nameEnd;
    // Such as `INF` or `assert(x)`, whose insides are not in the source.
    const isOneMacro = endsInMacro && first.offset === last.offset;
    const isClosed =
      CLOSED.test(raw.kind) || raw.hasInit || raw.hasVar || (raw.constexpr && raw.kind === "FunctionDecl");
    const children = isClosed ? [] : convertChildren(raw);
    const kind = isClosed && raw.kind !== "BindingDecl" ? "other" : (KINDS[raw.kind] ?? "other");
    const node = nodeOf(kind, start, Math.max(end, ...children.map((child) => child.end)), children);
    node.type = plainType(raw);
    const name = raw.opcode ?? raw.name ?? raw.referencedDecl?.name ?? "";
    node.name = realNames.get(name) ?? name;
    node.isConst = /^const /.test(raw.type?.qualType ?? "");
    node.isRead = node.isConst;
    declarations.set(raw.id, node);
    references.set(node, raw.referencedDecl?.id ?? raw.referencedMemberDecl);
    if (isOneMacro) return collapse(node);
    if (raw.kind === "CXXOperatorCallExpr") return asOperator(node);
    if (kind === "call") node.name = children[0]?.name ?? "";
    if (FORWARDING.test(kind === "list" ? node.type : node.name))
      for (const child of children) child.isRead = true;
    // These need the variable itself, even a constant one.
    if (/^(tie|c?ref|&)$/.test(node.name)) for (const child of children) child.isRead = false;
    return isWrittenOut(node) ? node : collapse(node);
  }

  const program = nodeOf("program", 0, code.length, convertChildren(root));
  for (const node of nodesIn(program)) {
    node.target = references.get(node) ? declarations.get(references.get(node)) : undefined;
    for (const child of node.children) {
      child.parent = node;
      if (node.kind === "parens" || node.kind === "choice") child.isRead ||= node.isRead;
    }
  }
  return program;
}

/** `v[i]`, `p < q` and `cin >> x` on classes become what they look like. */
function asOperator(call: Node): Node {
  const [callee, ...children] = call.children;
  const name = callee?.name.replace("operator", "") ?? "";
  if (name === "[]") return { ...call, kind: "index", children };
  if (name === "()") return { ...call, kind: "call", children };
  if (name === "++" || name === "--") return { ...call, kind: "unary", name, children: children.slice(0, 1) };
  return { ...call, kind: children.length === 2 ? "binary" : "unary", name, children };
}

/** Past its arguments, if it takes any. Those of `pb(x)` belong to `push_back`. */
function endOfMacro(code: string, start: number, nameEnd: number): number {
  if (!/^\s*\(/.test(code.slice(nameEnd, nameEnd + 20))) return nameEnd;
  const bare = macrosIn(code).filter(({ parameters }) => !parameters);
  const takesNone = bare.some(({ name }) => name === code.slice(start, nameEnd));
  const [open] = takesNone ? [] : tokenize(code.slice(nameEnd, nameEnd + 2000));
  return nameEnd + (open?.partner?.end ?? 0);
}

/** False for a copy or a conversion, which adds no text to its operand. */
function isWrittenOut(node: Node): boolean {
  if (node.kind === "variable" || isStatement(node)) return true;
  return !node.children.some(({ start, end }) => start === node.start && end === node.end);
}

function collapse(node: Node): Node {
  const [only, ...others] = node.children;
  if (node.kind === "list" && only && others.length === 0) return only;
  const isConstant = nodesIn(node).every(({ kind }) => kind !== "name" && kind !== "member");
  return { ...node, kind: isConstant ? "literal" : "other", children: [] };
}
