import type { Hint, Repair } from "../tutor/repair/repair-result.js";
import { editText } from "./edit-kinds.js";
import { inBothLanguages, type Language } from "./language.js";
import { quote, type Section, sourceLine, words } from "./wording.js";

export const hintText = inBothLanguages(
  {
    searching: "🔎 Buscando la línea del error…",
    lines: (lines: number[]) => `${lines.length === 1 ? "Línea" : "Líneas"} ${words.es.list(lines)}`,
    proven: (cases: string) => `con un cambio acá, pasa ${cases}`,
    provenTwo: (cases: string) => `con dos cambios, pasa ${cases}`,
    oneWay: "una forma de arreglarlo",
    where: "Dónde",
    how: "Cómo",
    replace: (line: number, code: string) => `Línea ${line}: ${code}.`,
    add: (line: number, code: string) => `Después de la línea ${line}, agregá ${code}.`,
    remove: (line: number) => `Sacá la línea ${line}.`,
    none: "No encontré un cambio chico que lo arregle.",
  },
  {
    searching: "🔎 Looking for the faulty line…",
    lines: (lines) => `${lines.length === 1 ? "Line" : "Lines"} ${words.en.list(lines)}`,
    proven: (cases) => `with one change here, it passes ${cases}`,
    provenTwo: (cases) => `with two changes, it passes ${cases}`,
    oneWay: "one way to mend it",
    where: "Where",
    how: "How",
    replace: (line, code) => `Line ${line}: ${code}.`,
    add: (line, code) => `After line ${line}, add ${code}.`,
    remove: (line) => `Remove line ${line}.`,
    none: "I found no small change that mends it.",
  },
);

const MOST_CHANGES = 3;
const WIDTH = 70;

/** Without its comment. Of a long line, the stretch that changed. */
function changedText(before = "", after: string): string {
  const code = after.replace(/\s\/\/[^"]*$/, "").trim();
  if (code.length <= WIDTH + 20) return code;
  const firstChange = [...code].findIndex((character, index) => character !== before[index]);
  const start = Math.max(0, Math.min(firstChange - 20, code.length - WIDTH));
  return `${start > 0 ? "…" : ""}${code.slice(start, start + WIDTH)}${start + WIDTH < code.length ? "…" : ""}`;
}

function describeChanges(language: Language, { changes }: Hint): string {
  const t = hintText[language];
  const sentences = changes.slice(0, MOST_CHANGES).map(({ line, before, after }) => {
    if (after === undefined) return t.remove(line);
    const code = quote(changedText(before, after), 2 * WIDTH);
    return before === undefined ? t.add(line - 1, code) : t.replace(line, code);
  });
  const more = changes.length - MOST_CHANGES;
  return [...sentences, ...(more > 0 ? [words[language].andMore(more)] : [])].join(" ");
}

export function describeClaim(language: Language, { isOneOfSeveral, hints }: Repair, cases: string): string {
  const t = hintText[language];
  if (isOneOfSeveral) return t.oneWay;
  return hints.length === 1 ? t.proven(cases) : t.provenTwo(cases);
}

/** The line and a question. With `showsChange`, also the part and then the change. */
export function describeRepair(
  language: Language,
  repair: Repair,
  source: string,
  claim: string,
  showsChange: boolean,
): Section {
  const t = hintText[language];
  const body = repair.hints.flatMap((hint) => {
    const [question = "", why = ""] = editText[language][hint.kind];
    const secrets = [
      { label: t.where, secret: quote(hint.part, WIDTH) },
      { label: t.how, secret: `${describeChanges(language, hint)} ${why}` },
    ];
    return [...sourceLine(source, hint.line), `👉 ${question}`, ...(showsChange ? secrets : [])];
  });
  return {
    title: `${t.lines([...new Set(repair.hints.map(({ line }) => line))])}: ${claim}`,
    body,
  };
}
