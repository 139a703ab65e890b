import { buildFailureText } from "../locales/build-failure.js";
import { compileErrorText } from "../locales/compile-errors/index.js";
import { type Language, quote } from "../locales/wording.js";
import type { Explained, Unjudged } from "../tutor/judge/judge.js";
import type { BuildFailure, CompilerMessage } from "../tutor/runners/program.js";
import { type BuildAdvice, type Finding, outputBlock, sourceLine } from "./section.js";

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
) {
  const [cause, mend] = compileErrorText[language].causes[id];
  const fullMend = id === "return-type" && ownAdvice.returnType ? `${mend} ${ownAdvice.returnType}` : mend;
  const filled = (_: string, isLine: string, index: string) =>
    isLine ? String(Number(values[Number(index)])) : quote(String(values[Number(index)] ?? ""), 60);
  return [cause, fullMend].map((template) => template.replace(/\{(#?)(\d)\}/g, filled));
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

const ERRORS_SHOWN = 3;

const COMMON_ERRORS = {
  character:
    /stray '|unexpected character|non-ASCII|extended character|not allowed in an identifier|illegal character/,
  semicolon: /expected (',' or )?';'|';' expected/,
  undeclared:
    /undeclared|was not declared|unknown type name|no template named|does not name a type|cannot find symbol/,
  brace: /expected '}'|extraneous closing brace|expected declaration before '}'|reached end of file/,
} as const;

function describeErrors(language: Language, errors: CompilerMessage[], source: string, isJava: boolean) {
  const t = buildFailureText[language];
  const shown = errors
    .filter(({ line }, index) => index === 0 || line !== errors[index - 1]?.line)
    .slice(0, ERRORS_SHOWN);
  const rows = shown.flatMap(({ line, text }) => [
    `${line ? `${t.line} ${line}: ` : ""}error: ${text.slice(0, 140)}`,
    ...sourceLine(source, line).map(({ code }) => `  ${code.trimEnd()}`),
  ]);
  const mends: Record<string, string> = t.mends;
  const common = Object.entries(COMMON_ERRORS).find(([, pattern]) => pattern.test(errors[0]?.text ?? ""));
  return {
    title: t.title,
    body: outputBlock(rows.join("\n"), rows.length).map(({ code }) => ({ code, own: true })),
    // In C++ these mends have been tried, and did not work.
    step: (isJava && mends[common?.[0] ?? ""]) || t.firstError,
  };
}

export function describeBuildFailure(
  language: Language,
  { failure, explained }: Unjudged,
  source: string,
  advice: BuildAdvice = {},
  isJava = false,
): Finding {
  const t = buildFailureText[language];
  switch (failure.kind) {
    case "errors":
      if (explained) return describeCauses(language, explained, failure.errors, source, advice);
      return describeErrors(language, failure.errors, source, isJava);
    case "undefined":
      return { title: t.title, body: [t.undefined(quote(failure.name))], step: t.define };
    case "unsupported":
      return { title: t.ourLimit, body: [t.unsupported(quote(failure.name))], step: t.useGpp };
    case "return-type":
    case "parameters":
    case "no-function": {
      const line = "line" in failure ? failure.line : undefined;
      const [seen = "", step = ""] = t.noMain;
      return {
        title: line ? `${t.title} (${t.line} ${line})` : t.title,
        body: [...sourceLine(source, line), advice.describeMismatch?.(failure) ?? seen],
        step: advice.steps?.[failure.kind] ?? step,
      };
    }
    default: {
      const [seen = "", step = ""] = t[failure.kind];
      const title = isStudentsFault(failure) ? t.title : t.ourLimit;
      return { title, body: [seen], step: advice.steps?.[failure.kind] ?? step };
    }
  }
}

/** Otherwise the fault may be ours, and no score is given. */
export function isStudentsFault({ kind }: BuildFailure): boolean {
  return ["errors", "undefined", "return-type", "parameters", "no-function", "has-main"].includes(kind);
}
