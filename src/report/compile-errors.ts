import { compileErrorText } from "../locales/compile-errors/index.js";
import type { Language } from "../locales/language.js";
import { quote } from "../locales/wording.js";
import type { Explained } from "../tutor/judge/judge.js";
import type { CompilerMessage } from "../tutor/runners/program.js";
import { type BuildAdvice, type Finding, sourceLine } from "./section.js";

/** A guess is one of several ways to follow the advice, so it is spelt out. */
function describeProof(language: Language, { causes, proof }: Explained, source: string): string | undefined {
  const t = compileErrorText[language];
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
  const [cause, mend] = compileErrorText[language].causes[id];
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
  const t = compileErrorText[language];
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
