import { after, ahead, type Splice, spliced, swap } from "../../input/program/splice.js";
import { itemsIn, type Token } from "../../input/program/tokens.js";
import { ANY, aboutToken, type Cause, isBefore, rewriting, type Scene, type Suspicion } from "./scene.js";

const endsValue = (token?: Token) =>
  token !== undefined && (token.kind !== "mark" || /^([)\]]|\+\+|--)$/.test(token.text));
const startsValue = (token?: Token) => token !== undefined && token.kind !== "mark";

/** Clang often complains on the line after the one that lacks it. */
function missingSemicolon(scene: Scene): Suspicion | undefined {
  const { tokens, row, before, here, message } = scene;
  const needsOne = (last: Token | undefined) => {
    if (!last || last.isDirective || /^(else|do)$/.test(last.text)) return false;
    const endsStruct = /^(struct|class)$/.test(last?.partner?.previous?.previous?.text ?? "");
    if (last.text === "}") return endsStruct || message.startsWith("expected ';'");
    const isHeader = last.text === ")" && /^(if|for|while)$/.test(last?.partner?.previous?.text ?? "");
    if (isHeader && !message.includes("do/while")) return false;
    return (endsValue(last) || last.text === ">") && last.next?.text !== "{";
  };
  const previousLine = tokens.findLast(({ line }) => line < scene.line);
  const isBeforeStatement =
    message.startsWith("expected ';'") && /^(}|else|if|for|while|return|cout|cin)$/.test(here?.text ?? "");
  const last = [isBeforeStatement ? before : undefined, previousLine, row.at(-1)].find(needsOne);
  return last && { line: last.line, mend: [after(last, ";")] };
}

function forHeader(scene: Scene): Token[] {
  const open = scene.row.findLast((token) => token.text === "for" && isBefore(token, scene))?.next;
  const close = open?.text === "(" ? open?.partner : undefined;
  if (!open || !close || isBefore(close, scene)) return [];
  return scene.tokens.filter(({ start }) => start > open.start && start < close.start);
}

function forParts(scene: Scene): Suspicion | undefined {
  const header = forHeader(scene);
  const semicolons = header.filter(({ text }) => text === ";");
  const isOverRange = semicolons.length === 0 && header.some(({ text }) => text === ":");
  if (header.length === 0 || semicolons.length === 2 || isOverRange) return undefined;
  const commas = header.filter(({ text }) => text === "," || text === ":");
  if (commas.length + semicolons.length === 2)
    return { line: scene.line, mend: commas.map((comma) => swap(comma, ";")) };
  const gap = header.find((token, index) => index > 1 && startsValue(token) && endsValue(header[index - 1]));
  const extra = semicolons.length > 2 ? semicolons.at(-1) : undefined;
  const guesses = [gap && ahead(gap, "; "), extra && swap(extra, "")];
  return { line: scene.line, guesses: guesses.flatMap((splice) => (splice ? [[splice]] : [])) };
}

/** The `)` of the `if` that an `else` was meant for. */
function conditionBefore(scene: Scene): Token | undefined {
  let token = scene.here?.text === "else" ? scene.before : undefined;
  for (; token && token.text !== "{"; token = (token.text === "}" ? token?.partner : token)?.previous) {
    if (token.text === "if") return token?.next?.partner;
  }
  return undefined;
}

export const PUNCTUATION = {
  "for-parts": { pattern: ANY, find: forParts },
  "types-in-call": {
    pattern: /^expected/,
    find(scene) {
      const { row, line } = scene;
      const earlier = row.filter((token) => token.text === "(" && isBefore(token, scene));
      const open = earlier.findLast(({ partner }) => partner && !isBefore(partner, scene));
      if (!open?.depth || open.previous?.kind !== "word" || /^(if|for|while)$/.test(open.previous.text))
        return undefined;
      const typed = itemsIn(open).flatMap(({ first, last }) => {
        const name = last.text === "]" && last.previous === last.partner ? last.partner?.previous : last;
        const isTyped = /^(int|long|ll|bool|char|float|double|string|vector|const|pair)$/.test(first.text);
        if (!isTyped || name?.kind !== "word" || name === first) return [];
        return [{ start: first.start, end: last.end, text: name.text }];
      });
      return typed.length > 0 ? { line, values: [open.previous.text], mend: typed } : undefined;
    },
  },
  "format-comma": {
    pattern: /^expected|invalid operands|invalid suffix|no matching literal/,
    find({ row, line }) {
      const calleeOf = (token?: Token) => token?.previous?.previous?.text ?? "";
      const format = row.find((token) => token.kind === "string" && /^(scanf|printf)$/.test(calleeOf(token)));
      const values = row.filter(({ kind, text }) => kind === "string" || kind === "word" || text === "]");
      const lacksComma = (token: Token) =>
        token.next?.text === "&" || (token === format && token.next?.kind === "word");
      const gaps = values.filter((token) => format && token.start >= format.start && lacksComma(token));
      const stray = format?.next && /^[.;]$/.test(format.next.text) ? [swap(format.next, ",")] : [];
      const mend = [...stray, ...gaps.map((token) => after(token, ","))];
      return mend.length > 0 ? { line, values: [calleeOf(format)], mend } : undefined;
    },
  },
  "reversed-operator": {
    pattern: /expected|invalid|not assignable|template arguments/,
    find(scene) {
      const rewrites = {
        "=<": "<=",
        "=>": ">=",
        "<>": "!=",
        "===": "==",
        "!==": "!=",
        ":=": "=",
        "< =": "<=",
        "> =": ">=",
        "! =": "!=",
        "= =": "==",
        "+ =": "+=",
        "& &": "&&",
        "| |": "||",
      };
      const exactly = (text: string) =>
        new RegExp(`(?<![=<>!])${text.replace(/[|+]/g, "\\$&")}(?![=<>(])`, "g");
      return Object.entries(rewrites)
        .map(([from, to]) => rewriting(exactly(from), to)(scene))
        .find(Boolean);
    },
  },
  "semicolon-before-else": {
    pattern: /expected expression/,
    find(scene) {
      const afterBlock =
        scene.here?.text === "else" && scene.before?.previous?.text === "}" ? scene.before : undefined;
      const stray = [conditionBefore(scene)?.next, afterBlock].find((token) => token?.text === ";");
      return stray && { line: stray.line, mend: [swap(stray, "")] };
    },
  },
  "if-needs-braces": {
    pattern: /expected expression/,
    find(scene) {
      const close = conditionBefore(scene);
      if (!close || !scene.before || close?.next?.text === "{") return undefined;
      const elses = scene.tokens.filter(({ text, start }) => text === "else" && start > close.start);
      if (elses.some((token) => isBefore(token, scene))) return undefined;
      return { line: close.line, mend: [after(close, " {"), after(scene.before, " }")] };
    },
  },
  "else-with-condition": { pattern: /expected ';'/, find: rewriting(/\belse\s*(?=\()/, "else if ") },
  "condition-needs-brackets": {
    pattern: /expected '\(' after '(if|while|for)'|expected expression|expected identifier/,
    find(scene) {
      const keyword = scene.row.findLast(
        (token) => /^(if|while|for)$/.test(token.text) && isBefore(token, scene),
      );
      const first = keyword?.next;
      const closesEarly =
        first?.text === "(" && /^(&&|\|\||and|or|[<>=!]=?)$/.test(first?.partner?.next?.text ?? "");
      if (!keyword || !first || (first.text === "(" && !closesEarly)) return undefined;
      const rest = scene.row.filter(({ start }) => start > first.start);
      const end = rest.find(({ text }) => /^({|continue|break|return)$/.test(text))?.previous;
      const guesses = end ? [[ahead(first, "("), after(end, ")")]] : [];
      return { line: scene.line, values: [keyword.text], guesses };
    },
  },
  "semicolon-after-header": {
    pattern: /expected unqualified-id/,
    find({ here, before }) {
      const isStray = here?.text === "{" && before?.text === ";" && before?.previous?.text === ")";
      return isStray ? { line: before.line, mend: [swap(before, "")] } : undefined;
    },
  },
  "one-slash": { pattern: /expected/, find: rewriting(/(?<=^|; )\/(?= ?\p{L})/u, "//") },
  "number-form": {
    pattern: /invalid (suffix|digit)/,
    find({ here, line }) {
      if (!here || !/^\d{1,3}(\.\d{3}){2,}$/.test(here.text)) return undefined;
      const digits = here.text.replaceAll(".", "");
      return { line, values: [here.text, digits], mend: [swap(here, digits)] };
    },
  },
  "name-starts-with-digit": {
    pattern: /expected unqualified-id|invalid (suffix|digit)/,
    find: (scene) => (/^\d+[a-z]\w*$/i.test(scene.here?.text ?? "") ? aboutToken(scene) : undefined),
  },
  "main-needs-brackets": { pattern: ANY, find: rewriting(/\bmain(?=\s*(\{|$))/, "main()") },
  "missing-semicolon": { pattern: ANY, find: missingSemicolon },
  "wrong-ending": { pattern: /expected/, find: rewriting(/[:.,]$/, ";") },
} satisfies Record<string, Cause>;

/** These only say where the syntax error is, so they come after every cause that says why. */
export const SYNTAX_ERRORS = {
  "else-alone": {
    pattern: /expected expression/,
    find: (scene) => (scene.here?.text === "else" ? { line: scene.line } : undefined),
  },
  "outside-function": {
    pattern: /expected unqualified-id|type specifier is required|unknown type name 'c(in|out)'/,
    find({ here, row, line }) {
      const isStatement =
        /^(for|if|while|return|cin|cout)$/.test(here?.text ?? "") ||
        (row[0] === here && /^([-+]?=|\[)$/.test(row[1]?.text ?? ""));
      return !here?.depth && isStatement ? { line } : undefined;
    },
  },
  "fix-it": {
    // Clang's fix-its for names and semicolons are often wrong, and earlier causes cover both.
    pattern: /^(?!.*(undeclared|unknown|named|expected))/,
    find({ source, line, fixIt }) {
      const mended = spliced(source, fixIt).split("\n")[line - 1]?.trim() ?? "";
      // It is shown without having been run, so it may drop nothing but a bracket or a separator.
      const keepsCode = ({ start, end, text }: Splice) =>
        !/\w/.test(text) && (text !== "" || /^[\s()[\]{};,]*$/.test(source.slice(start, end)));
      return fixIt.length > 0 && fixIt.every(keepsCode) ? { line, values: [mended], mend: fixIt } : undefined;
    },
  },
  "missing-operator": {
    pattern: /^expected (?!expression)|invalid suffix/,
    find({ here, before, row, line }) {
      if (!here || before?.line !== here.line || !endsValue(before)) return undefined;
      if (!startsValue(here) && here.text !== "{") return undefined;
      const stream = row.find(({ text }) => text === "<<" || text === ">>")?.text;
      const marks = stream ? [` ${stream}`] : [",", " =", ";", " &&"];
      const guesses = marks.map((mark) => [after(before, mark)]);
      return { line, values: [before.text, here.text], guesses, needsProof: true };
    },
  },
  "missing-value": {
    pattern:
      /^expected (expression|unqualified-id|identifier|member name|a type|parameter declarator|namespace name|statement)/,
    find({ here, before, line }) {
      if (!here || !before) return undefined;
      const guesses = here.text === before.text ? [[swap(here, "")]] : [];
      return { line, values: [before.text, here.text], guesses };
    },
  },
  "unexpected-token": { pattern: /^expected|^extraneous|^unexpected/, find: aboutToken },
} satisfies Record<string, Cause>;
