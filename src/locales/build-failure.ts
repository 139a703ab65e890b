import { SIGNATURE } from "../millas/cases/kit.js";
import type { Unjudged } from "../tutor/judge/judge.js";
import type { BuildFailure, CompilerMessage } from "../tutor/runners/program.js";
import type { Finding } from "./clues/describe.js";
import { describeCauses } from "./compile/describe.js";
import { inBothLanguages, type Language } from "./language.js";
import { count, outputBlock, quote, sourceLine } from "./wording.js";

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
    returns: (type: string) =>
      `Tu función devuelve ${type}, y tiene que devolver los dos números, pesos y millas, en un vector.`,
    parameters: (found: number) =>
      found === 5
        ? "No puedo llamar a tu función: tiene que recibir un entero y cuatro vectores de enteros (en C++, fuera de toda clase)."
        : `Tu función recibe ${count(found, "parámetro")} y tiene que recibir 5: N, a, b, d y m.`,
    noFunction: "No encontré ni `main` ni una función llamada `millas`, en minúsculas.",
    signature: (signature: string) => `Escribila así: \`${signature}\`.`,
    "too-long": ["El código pasa el límite de 64 KiB.", "Mandá solo el programa, sin casos pegados."],
    "too-slow": [
      "El compilador tardó demasiado y lo detuve.",
      "Revisá las macros y las plantillas recursivas, o probá de nuevo.",
    ],
    "out-of-time": [
      "Cada caso le entra en el tiempo, pero entre todos pasan el minuto que le puedo dedicar.",
      "Este problema sale con una pasada por los vuelos. Si querés probarlo así, usá `millas judge` en tu compu.",
    ],
    "too-big": [
      "Necesita más memoria de la que tengo. Suele ser por arreglos globales que pasan los 256 MiB, o muy grandes y con valores entre llaves.",
      "Achicalos: hay como mucho 100 ciudades y 200 vuelos.",
    ],
    "too-deep": [
      "Una recursión baja más de lo que entra en mi pila, y no pude saber si termina. Si termina, es un límite mío.",
      "Revisá el caso base: con 100 ciudades no hacen falta millones de llamadas. También podés usar `millas judge` con g++.",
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
    returns: (type) =>
      `Your function returns ${type}, and it must return the two numbers, pesos and miles, in a vector.`,
    parameters: (found) =>
      found === 5
        ? "I can't call your function: it must take an integer and four vectors of integers (in C++, outside any class)."
        : `Your function takes ${count(found, "parameter")} and must take 5: N, a, b, d and m.`,
    noFunction: "I found neither `main` nor a function called `millas`, in lower case.",
    signature: (signature) => `Write it like this: \`${signature}\`.`,
    "too-long": ["The code is over the limit of 64 KiB.", "Send just the program, with no cases pasted in."],
    "too-slow": [
      "The compiler took too long and I stopped it.",
      "Check for recursive macros and templates, or try again.",
    ],
    "out-of-time": [
      "Each case is within the time limit, but together they go over the minute that I can give it.",
      "One pass over the flights solves this problem. To test it as it is, use `millas judge` on your computer.",
    ],
    "too-big": [
      "It needs more memory than I have. The usual cause is global arrays of over 256 MiB, or very large ones with values in braces.",
      "Make them smaller: there are at most 100 cities and 200 flights.",
    ],
    "too-deep": [
      "A recursion goes deeper than my stack holds, and I could not tell whether it ends. If it does, the limit is mine.",
      "Check the base case: 100 cities do not need millions of calls. You can also use `millas judge` with g++.",
    ],
    "compiler-failed": [
      "The compiler stopped without pointing at any error in your code.",
      "Try making it simpler, or compile it yourself and use `millas judge -- ./program`.",
    ],
  },
);

const JAVA_SIGNATURE = "public static int[] millas(int N, int[] a, int[] b, int[] d, int[] m)";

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
  isJava = false,
): Finding {
  const t = text[language];
  const mismatch = (seen: string, line?: number) => ({
    title: line ? `${t.title} (${t.line} ${line})` : t.title,
    body: [...sourceLine(source, line), seen],
    step: t.signature(isJava ? JAVA_SIGNATURE : SIGNATURE),
  });
  switch (failure.kind) {
    case "errors":
      if (explained) return describeCauses(language, explained, failure.errors, source);
      return describeErrors(language, failure.errors, source, isJava);
    case "undefined":
      return { title: t.title, body: [t.undefined(quote(failure.name))], step: t.define };
    case "unsupported":
      return { title: t.ourLimit, body: [t.unsupported(quote(failure.name))], step: t.useGpp };
    case "return-type":
      return mismatch(t.returns(quote(failure.type)), failure.line);
    case "parameters":
      return mismatch(t.parameters(failure.count), failure.line);
    case "no-function":
      return mismatch(t.noFunction);
    default: {
      const [seen = "", step = ""] = t[failure.kind];
      return { title: t.ourLimit, body: [seen], step };
    }
  }
}

/** Otherwise the fault may be ours, and no score is given. */
export function isStudentsFault({ kind }: BuildFailure): boolean {
  return ["errors", "undefined", "return-type", "parameters", "no-function"].includes(kind);
}
