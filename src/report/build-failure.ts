import { buildFailureText, COMMON_ERRORS } from "../locales/build-failure.js";
import type { Language } from "../locales/language.js";
import { quote } from "../locales/wording.js";
import type { Unjudged } from "../tutor/judge/judge.js";
import type { BuildFailure, CompilerMessage } from "../tutor/runners/program.js";
import { describeCauses } from "./compile-errors.js";
import { type BuildAdvice, type Finding, outputBlock, sourceLine } from "./section.js";

const ERRORS_SHOWN = 3;

function describeErrors(
  language: Language,
  errors: CompilerMessage[],
  source: string,
  isJava: boolean,
): Finding {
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
      return {
        title: isStudentsFault(failure) ? t.title : t.ourLimit,
        body: [seen],
        step: advice.steps?.[failure.kind] ?? step,
      };
    }
  }
}

/** Otherwise the fault may be ours, and no score is given. */
export function isStudentsFault({ kind }: BuildFailure): boolean {
  return ["errors", "undefined", "return-type", "parameters", "no-function", "has-main"].includes(kind);
}
