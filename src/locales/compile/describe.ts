import type { Explained } from "../../judge/judge.js";
import type { CompilerMessage } from "../../runners/program.js";
import type { Finding } from "../clues/describe.js";
import { inBothLanguages, type Language } from "../language.js";
import { quote, sourceLine } from "../wording.js";
import { en } from "./en.js";
import { es } from "./es.js";

const text = inBothLanguages(
  {
    causes: es,
    title: (line: number) => `Error de compilación en la línea ${line}`,
    wouldScore: (points: number) => `Con ese cambio compila y sacaría ${points}/100.`,
    guess: (line: number, code: string) => `Con la línea ${line} así, ${code}, compila y sacaría 100/100.`,
    compiler: (line: number | undefined, words: string) =>
      `El compilador dice${line ? `, en la línea ${line}` : ""}: ${words}`,
  },
  {
    causes: en,
    title: (line) => `Compile error on line ${line}`,
    wouldScore: (points) => `With that change it compiles and would score ${points}/100.`,
    guess: (line, code) => `With line ${line} like this, ${code}, it compiles and would score 100/100.`,
    compiler: (line, words) => `The compiler says${line ? `, on line ${line}` : ""}: ${words}`,
  },
);

/** A guess is one of several ways to follow the advice, so it is spelt out. */
function describeProof(language: Language, { line, proof }: Explained): string[] {
  const t = text[language];
  if (!proof) return [];
  const mended = proof.source.split("\n")[line - 1]?.trim();
  return [proof.isGuess && mended ? t.guess(line, quote(mended, 100)) : t.wouldScore(proof.points)];
}

export function describeCause(
  language: Language,
  explained: Explained,
  [first]: CompilerMessage[],
  source: string,
): Finding {
  const t = text[language];
  const { id, line, values } = explained;
  const [cause = "", mend = ""] = t.causes[id].map((template) =>
    template.replace(/\{(#?)(\d)\}/g, (_, isNumber, index) => {
      const value = values[Number(index)] ?? "";
      return isNumber ? String(Number(value)) : quote(value, 60);
    }),
  );
  return {
    title: t.title(line),
    body: [...sourceLine(source, line), cause],
    step: [mend, ...describeProof(language, explained)].join(" "),
    smallPrint: first && t.compiler(first.line, quote(first.text, 140)),
  };
}
