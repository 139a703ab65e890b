import type { Explained } from "../../tutor/judge/judge.js";
import type { CompilerMessage } from "../../tutor/runners/program.js";
import { inBothLanguages, type Language } from "../language.js";
import { type BuildAdvice, type Finding, quote, sourceLine } from "../wording.js";
import { en } from "./en.js";
import { es } from "./es.js";

const text = inBothLanguages(
  {
    causes: es,
    title: (line: number) => `Error de compilación en la línea ${line}`,
    several: (errors: number) => `${errors} errores de compilación`,
    line: "Línea",
    wouldScore: (points: number, errors: number) =>
      `Con ${errors > 1 ? "esos cambios" : "ese cambio"} compila${points > 0 ? ` y sacaría ${points}/100` : ", pero todavía no da bien: mandalo de nuevo y vemos por qué"}.`,
    again: "Arreglalos y mandalo de nuevo: puede haber más.",
    guess: (line: number, code: string) => `Con la línea ${line} así, ${code}, compila y sacaría 100/100.`,
    compiler: (line: number | undefined, words: string) =>
      `El compilador dice${line ? `, en la línea ${line}` : ""}: ${words}`,
  },
  {
    causes: en,
    title: (line) => `Compile error on line ${line}`,
    several: (errors) => `${errors} compile errors`,
    line: "Line",
    wouldScore: (points, errors) =>
      `With ${errors > 1 ? "those changes" : "that change"} it compiles${points > 0 ? ` and would score ${points}/100` : ", but is not right yet: send it again and we'll see why"}.`,
    again: "Mend them and send it again: there may be more.",
    guess: (line, code) => `With line ${line} like this, ${code}, it compiles and would score 100/100.`,
    compiler: (line, words) => `The compiler says${line ? `, on line ${line}` : ""}: ${words}`,
  },
);

/** A guess is one of several ways to follow the advice, so it is spelt out. */
function describeProof(language: Language, { causes, proof }: Explained, source: string): string | undefined {
  const t = text[language];
  if (!proof) return undefined;
  const line = causes.at(-1)?.line ?? 0;
  const [before, after] = [source, proof.source].map((one) => one.split("\n")[line - 1]?.trim());
  const isShown = proof.isGuess && causes.length === 1 && after && after !== before;
  return isShown ? t.guess(line, quote(after, 100)) : t.wouldScore(proof.points, causes.length);
}

function sentencesOf(
  language: Language,
  { id, values }: Explained["causes"][number],
  ownAdvice: BuildAdvice,
): string[] {
  const [cause, mend] = text[language].causes[id];
  return [cause, id === "return-type" && ownAdvice.returnType ? `${mend} ${ownAdvice.returnType}` : mend].map(
    (template) =>
      template.replace(/\{(#?)(\d)\}/g, (_, isLine, index) => {
        const value = values[Number(index)] ?? "";
        return isLine ? String(Number(value)) : quote(String(value), 60);
      }),
  );
}

export function describeCauses(
  language: Language,
  explained: Explained,
  [first]: CompilerMessage[],
  source: string,
  ownAdvice: BuildAdvice = {},
): Finding {
  const t = text[language];
  const proof = describeProof(language, explained, source);
  const smallPrint = first && t.compiler(first.line, quote(first.text, 140));
  const [only, ...others] = explained.causes;
  if (only && others.length === 0) {
    const [cause = "", mend = ""] = sentencesOf(language, only, ownAdvice);
    const step = proof ? `${mend} ${proof}` : mend;
    return { title: t.title(only.line), body: [...sourceLine(source, only.line), cause], step, smallPrint };
  }
  const body = explained.causes.map(
    (cause) => `${t.line} ${cause.line}: ${sentencesOf(language, cause, ownAdvice).join(" ")}`,
  );
  return { title: t.several(body.length), body, step: proof ?? t.again, smallPrint };
}
