import type { Unjudged } from "../tutor/judge/judge.js";
import type { BuildFailure, CompilerMessage } from "../tutor/runners/program.js";
import { describeCauses } from "./compile-errors/describe.js";
import { inBothLanguages, type Language } from "./language.js";
import { type BuildAdvice, type Finding, outputBlock, quote, sourceLine } from "./wording.js";

const ERRORS_SHOWN = 3;

const COMMON_ERRORS = {
  character:
    /stray '|unexpected character|non-ASCII|extended character|not allowed in an identifier|illegal character/,
  semicolon: /expected (',' or )?';'|';' expected/,
  undeclared:
    /undeclared|was not declared|unknown type name|no template named|does not name a type|cannot find symbol/,
  brace: /expected '}'|extraneous closing brace|expected declaration before '}'|reached end of file/,
} as const;

const text = inBothLanguages(
  {
    title: "Error de compilación",
    ourLimit: "No pude probar tu programa",
    line: "línea",
    firstError: "Arreglá el primer error: los demás suelen ser consecuencia.",
    mends: {
      character:
        "Hay un carácter raro, como unas comillas curvas de un PDF o de un chat. Borralo y tipealo de nuevo.",
      semicolon: "Parece que falta un `;`, en esa línea o en la anterior.",
      undeclared:
        "Revisá cómo escribiste ese nombre, dónde lo declaraste y si falta un `#include` o un `import`.",
      brace: "Revisá que cada `{` tenga su `}`.",
    } satisfies Record<keyof typeof COMMON_ERRORS, string>,
    undefined: (name: string) => `Usás ${name}, pero no está definida en ningún lado.`,
    define: "Escribí su cuerpo, con el mismo nombre y los mismos parámetros.",
    unsupported: (name: string) =>
      `Usa ${name}, que mi compilador no tiene. Es un límite mío, no un error tuyo.`,
    useGpp: "Probalo en tu compu con `millas judge` y g++, o escribilo de otra forma.",
    noMain: ["No encontré la función `main`.", "Mandá el programa entero, con su `int main()`."],
    "has-main": [
      "En este problema el `main` lo pone el evaluador, y tu programa trae otro.",
      "Sacá tu `main`, o ponelo entre `#ifndef EVAL` y `#endif`.",
    ],
    "other-return-type": [
      "Tu función devuelve otro tipo que el que espera el evaluador. Con g++ puede andar de casualidad.",
      "Hacé que devuelva el mismo tipo.",
    ],
    "too-long": ["El código pasa el límite de 64 KiB.", "Mandá solo el programa, sin casos pegados."],
    "too-slow": [
      "El compilador tardó demasiado y lo detuve.",
      "Revisá las macros y las plantillas recursivas, o probá de nuevo.",
    ],
    "out-of-time": [
      "Cada caso le entra en el tiempo, pero entre todos pasan lo que le puedo dedicar.",
      "Buscá una forma más rápida o, si querés probarlo así, usá `millas judge` en tu compu.",
    ],
    "too-big": [
      "Necesita más memoria de la que tengo. Suele ser por arreglos globales que pasan los 256 MiB, o muy grandes y con valores entre llaves.",
      "Achicalos a lo que pide el enunciado.",
    ],
    "too-deep": [
      "Una recursión baja más de lo que entra en mi pila, y no pude saber si termina. Si termina, es un límite mío.",
      "Revisá el caso base. También podés usar `millas judge` con g++.",
    ],
    "compiler-failed": [
      "El compilador se cortó sin señalar ningún error de tu código.",
      "Probá simplificarlo, o compilalo vos y usá `millas judge -- ./programa`.",
    ],
  },
  {
    title: "Compile error",
    ourLimit: "I couldn't test your program",
    line: "line",
    firstError: "Mend the first error: the others often follow from it.",
    mends: {
      character:
        "There is an odd character, such as curly quotes from a PDF or a chat. Delete it and type it again.",
      semicolon: "A `;` seems to be missing, on that line or the one before.",
      undeclared:
        "Check how you spelled that name, where you declared it, and whether an `#include` or an `import` is missing.",
      brace: "Check that every `{` has its `}`.",
    },
    undefined: (name) => `You use ${name}, but it is not defined anywhere.`,
    define: "Write its body, with the same name and the same parameters.",
    unsupported: (name) => `It uses ${name}, which my compiler lacks. That is my limit, not your mistake.`,
    useGpp: "Test it on your computer with `millas judge` and g++, or write it another way.",
    noMain: ["I found no function `main`.", "Send the whole program, with its `int main()`."],
    "has-main": [
      "In this problem the grader supplies `main`, and your program has another.",
      "Remove your `main`, or put it between `#ifndef EVAL` and `#endif`.",
    ],
    "other-return-type": [
      "Your function returns another type than the grader expects. With g++ it may work by luck.",
      "Make it return the same type.",
    ],
    "too-long": ["The code is over the limit of 64 KiB.", "Send just the program, with no cases pasted in."],
    "too-slow": [
      "The compiler took too long and I stopped it.",
      "Check for recursive macros and templates, or try again.",
    ],
    "out-of-time": [
      "Each case is within the time limit, but together they go over the time that I can give it.",
      "Look for a faster way or, to test it as it is, use `millas judge` on your computer.",
    ],
    "too-big": [
      "It needs more memory than I have. The usual cause is global arrays of over 256 MiB, or very large ones with values in braces.",
      "Make them no larger than the statement needs.",
    ],
    "too-deep": [
      "A recursion goes deeper than my stack holds, and I could not tell whether it ends. If it does, the limit is mine.",
      "Check the base case. You can also use `millas judge` with g++.",
    ],
    "compiler-failed": [
      "The compiler stopped without pointing at any error in your code.",
      "Try making it simpler, or compile it yourself and use `millas judge -- ./program`.",
    ],
  },
);

function describeErrors(
  language: Language,
  errors: CompilerMessage[],
  source: string,
  isJava: boolean,
): Finding {
  const t = text[language];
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
  const t = text[language];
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
