import { distance } from "fastest-levenshtein";
import { lineOf } from "../../input/program/source.js";
import { after, ahead, swap } from "../../input/program/splice.js";
import { directivesOf, functionsIn, type Token } from "../../input/program/tokens.js";
import { ANY, asReported, type Cause, isBefore, type Scene, type Suspicion } from "./scene.js";

const words = (text: string) => text.split(/\s+/);

const KEYWORDS =
  words(`int long short bool char double float void auto const unsigned if else for while do return break continue
  true false using namespace struct class typedef sizeof new delete this switch case default operator template public static union and or not`);
const LIBRARY =
  words(`vector pair map set queue stack priority_queue string tuple array unordered_map cin cout cerr endl min max sort swap
  make_pair fill reverse min_element max_element greater accumulate tie ios ios_base deque make_tuple`);
const OTHERS =
  words(`std define scanf printf memset INT_MAX LLONG_MAX size_t size push_back pop_back emplace_back first second begin end empty
  clear front back top push pop insert count find resize assign`);

const UNKNOWN = /undeclared identifier|unknown type name|no template named/;
const TYPE_END = /^(int|long|short|bool|char|double|float|void|auto|unsigned|size_t|string|ll|>|>>|&)$/;

/** 0 for another case only, 1 for a slip of one letter or two that are swapped, and so on. */
function gap(typed: string, meant: string): number {
  const [a, b] = [typed.toLowerCase(), meant.toLowerCase()];
  const isShuffled = [...a].sort().join("") === [...b].sort().join("");
  return Math.min(distance(a, b), isShuffled && distance(a, b) === 2 ? 1 : Infinity);
}

/** `i` is one letter from `j`, and that says nothing. So short names may only differ in case. */
function nearest(typed: string, names: string[]): string | undefined {
  const most = Number(typed.length >= 2) + Number(typed.length >= 7);
  const near = names.filter((name) => name !== typed && gap(typed, name) <= (name.length < 3 ? 0 : most));
  return near.sort((a, b) => gap(typed, a) - gap(typed, b))[0];
}

function declarationsOf(scene: Pick<Scene, "tokens">, name: string): Token[] {
  return scene.tokens.filter((token) => {
    const { previous, next } = token;
    if (token.text !== name || !previous || !/^[=;,([:)]$/.test(next?.text ?? "")) return false;
    const first = scene.tokens.find(({ line }) => line === token.line);
    const isInList = previous.text === "," && TYPE_END.test(first?.text ?? "") && next?.text !== ")";
    if (previous.text === ">>") return first?.text !== "cin";
    if (previous.text === ">") return /^(vector|pair|map|set)$/.test(first?.text ?? "");
    return TYPE_END.test(previous.text) || isInList;
  });
}

function misspelt(scene: Scene): Suspicion | undefined {
  const all = scene.tokens.filter(({ kind }) => kind === "word");
  const known = [...KEYWORDS, ...LIBRARY, ...OTHERS];
  const uses = (name: string) => all.filter(({ text }) => text === name);
  const isNamed = /undeclared|unknown|no \w+ named/.test(scene.message);
  const isSuspect = ({ text, kind }: Token) =>
    kind === "word" && !known.includes(text) && (text === scene.name || uses(text).length === 1);
  const suspects = scene.row
    .filter(isSuspect)
    .sort((a, b) => Number(b.text === scene.name) - Number(a.text === scene.name));
  for (const { text, line } of suspects) {
    const isReported = isNamed && text === scene.name;
    if (text === "main" || declarationsOf(scene, text).length > 0) continue;
    const own = isReported ? all.map((token) => token.text) : [];
    const meant = nearest(text, [...new Set(own), ...known]);
    if (!meant) continue;
    // Where every use agrees, the slip is in the declaration.
    const [lonely, ...more] = uses(meant);
    if (lonely && more.length === 0 && lonely.line < line && uses(text).length > 1 && !known.includes(meant))
      return { line: lonely.line, values: [meant, text], mend: [swap(lonely, text)] };
    return { line, values: [text, meant], mend: uses(text).map((token) => swap(token, meant)) };
  }
  return undefined;
}

/** What follows `for (…)` or `while (…)`. */
function afterHeader(keyword: Token | undefined): Token | undefined {
  return keyword?.next?.partner?.next;
}

/** The declaration lies in braces, or in the header of a loop, that have closed since. */
function outOfScope(scene: Scene): Suspicion | undefined {
  const declaration = declarationsOf(scene, scene.name).findLast((token) => isBefore(token, scene));
  if (!declaration) return undefined;
  const header = scene.tokens.find(({ text, line }) => text === "for" && line === declaration.line);
  if (afterHeader(header)?.text === ";") return undefined;
  return { line: scene.line, values: [scene.name, declaration.line] };
}

export const NAMES = {
  "statement-name": {
    pattern: /undeclared identifier/,
    find({ name, line, tokens, statementNames }) {
      const meant = Object.hasOwn(statementNames, name) ? statementNames[name] : undefined;
      const uses = tokens.filter(({ text }) => text === name);
      const isDeclared = uses.some(
        ({ previous }) => TYPE_END.test(previous?.text ?? "") && previous?.text !== ">",
      );
      if (!meant || isDeclared) return undefined;
      return { line, values: [name, meant], mend: uses.map((use) => swap(use, `(int)${meant}`)) };
    },
  },
  "function-as-variable": {
    pattern:
      /non-object type|invalid operands.*\(.*\)'|overloaded function|cannot (in|de)crement|not assignable|to 'int'/,
    find({ tokens, row, line }) {
      const owner = functionsIn(tokens).find(({ name }) =>
        row.some(({ text, next }) => text === name.text && /^([-+*]?=|\+\+|--)$/.test(next?.text ?? "")),
      );
      if (!owner || declarationsOf({ tokens }, owner.name.text).some(({ next }) => next?.text !== "("))
        return undefined;
      const body = functionsIn(tokens).find(({ last }) => last.line >= line)?.last.partner;
      const guesses = body ? [[after(body, ` int ${owner.name.text} = 0;`)]] : [];
      return { line, values: [owner.name.text], guesses };
    },
  },
  "defined-twice": {
    pattern: /^redefinition of/,
    find({ tokens, name, line }) {
      const [first, second] = functionsIn(tokens).filter((one) => one.name.text === name);
      return first && second ? { line, values: [name, first.name.line] } : undefined;
    },
  },
  "list-semicolon": {
    pattern: /undeclared identifier/,
    find({ here, before, row, line }) {
      const isListed = before?.text === ";" && before.line === line && /^[,;]$/.test(here?.next?.text ?? "");
      if (!isListed || !TYPE_END.test(row[0]?.text ?? "")) return undefined;
      return { line, values: [here?.text ?? ""], mend: [swap(before, ",")] };
    },
  },
  "no-using": {
    pattern: UNKNOWN,
    find({ name, source }) {
      if (!LIBRARY.includes(name) || /^\s*using\s+namespace\s+std\b/m.test(source)) return undefined;
      const last = directivesOf(source).findLast((directive) => directive.name === "include");
      const end = last?.end ?? 0;
      const text = last ? "\nusing namespace std;" : "using namespace std;\n";
      return { line: lineOf(source, end), values: [name], mend: [{ start: end, end, text }] };
    },
  },
  "loop-semicolon": {
    pattern: /undeclared identifier|not in loop/,
    find({ tokens, line: last }) {
      const loops = tokens.filter(({ text, line }) => (text === "for" || text === "while") && line <= last);
      const stray = loops.map((loop) => afterHeader(loop)).findLast((token) => token?.text === ";");
      return stray && { line: stray.line, mend: [swap(stray, "")] };
    },
  },
  "counter-without-type": {
    pattern: /undeclared identifier|requires type for loop variable/,
    find({ here, line }) {
      const type = here?.next?.text === ":" ? "auto" : "int";
      const isCounter = here?.previous?.previous?.text === "for" && /^[=:]$/.test(here?.next?.text ?? "");
      if (!here || !isCounter) return undefined;
      return { line, values: [here.text, `${type} ${here.text}`], mend: [ahead(here, `${type} `)] };
    },
  },
  misspelt: { pattern: ANY, find: misspelt },
  "out-of-scope": { pattern: /undeclared identifier/, find: outOfScope },
  "declared-later": {
    pattern: UNKNOWN,
    find(scene) {
      const later = declarationsOf(scene, scene.name).find(({ line }) => line > scene.line);
      const isFunction = later?.next?.text === "(" && scene.here?.next?.text === "(";
      const type = scene.tokens.find(
        ({ text, previous }) => text === scene.name && previous?.text === "struct",
      );
      const line = later?.line ?? type?.line;
      return line && (isFunction || type) ? { line: scene.line, values: [scene.name, line] } : undefined;
    },
  },
  "parameter-without-type": {
    pattern: /unknown type name|type specifier is required/,
    find({ before, here, line }) {
      const isParameter = /^[(,]$/.test(before?.text ?? "") && /^[),]$/.test(here?.next?.text ?? "");
      return isParameter ? { line, values: [here?.text ?? ""] } : undefined;
    },
  },
  "library-name": {
    pattern: /reference to '\w+' is ambiguous|redefinition of '\w+' as different kind/,
    find: (scene) => ({
      line: declarationsOf(scene, scene.name)[0]?.line ?? scene.line,
      values: [scene.name],
    }),
  },
  "declared-twice": { pattern: /^redefinition of|^conflicting types/, find: asReported },
  "keyword-as-name": {
    pattern: /expected unqualified-id/,
    find: ({ here, before, line }) =>
      here && KEYWORDS.includes(here.text) && /^(int|long|bool|,)$/.test(before?.text ?? "")
        ? { line, values: [here.text] }
        : undefined,
  },
} satisfies Record<string, Cause>;

/** These only restate Clang's message, so they are a last resort. */
export const UNKNOWN_NAMES = {
  "no-such-member": { pattern: /no member named/, find: asReported },
  "unknown-type": {
    pattern: UNKNOWN,
    find: (scene) =>
      !scene.message.includes("undeclared") || scene.here?.next?.kind === "word"
        ? asReported(scene)
        : undefined,
  },
  "unknown-function": {
    pattern: /undeclared identifier/,
    find: (scene) => (scene.here?.next?.text === "(" ? asReported(scene) : undefined),
  },
  undeclared: { pattern: /undeclared identifier/, find: asReported },
} satisfies Record<string, Cause>;
