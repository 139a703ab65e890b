import { inBothLanguages } from "./wording.js";

export const buildFailureText = inBothLanguages(
  {
    title: "Error de compilación",
    ourLimit: "No pude correr tu programa",
    line: "línea",
    firstError: "Arreglá el primer error: los demás suelen ser consecuencia.",
    mends: {
      character:
        "Hay un carácter raro, como unas comillas curvas de un PDF o de un chat. Borralo y tipealo de nuevo.",
      semicolon: "Parece que falta un `;`, en esa línea o en la anterior.",
      undeclared:
        "Revisá cómo escribiste ese nombre, dónde lo declaraste y si falta un `#include` o un `import`.",
      brace: "Revisá que cada `{` tenga su `}`.",
    },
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
    "checker-failed": [
      "El corrector del problema se cortó con tu salida, así que no hay puntaje.",
      "Revisá que tu salida tenga el formato del enunciado, y avisale a quien armó el problema.",
    ],
    "compiler-failed": [
      "El compilador se cortó sin señalar ningún error de tu código.",
      "Probá simplificarlo, o compilalo vos y usá `millas judge -- ./programa`.",
    ],
  },
  {
    title: "Compile error",
    ourLimit: "I couldn't run your program",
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
    "checker-failed": [
      "The problem's checker crashed on your output, so there is no score.",
      "Check that your output has the statement's format, and tell whoever set the problem.",
    ],
    "compiler-failed": [
      "The compiler stopped without pointing at any error in your code.",
      "Try making it simpler, or compile it yourself and use `millas judge -- ./program`.",
    ],
  },
);
