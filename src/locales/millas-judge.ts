// What the judge says of Canjeando Millas alone.

import { count, inBothLanguages } from "./wording.js";

export const millasJudgeText = inBothLanguages(
  {
    mistake: (name: string) => `Coincide con un error conocido: ${name}`,
    withoutFree: (points: number) =>
      `Sin vuelos de 0 pesos sacarías ${points}/100; los casos oficiales probablemente no los tengan.`,
    ourCases: (seed?: number) =>
      `Son casos nuestros${seed === undefined ? "" : ` (semilla ${seed})`}, no los oficiales.`,
    onlyFreeLeft: "cambiando esto, solo le falta lo de los vuelos gratis",
    allCases: "todos mis casos",
    payingCases: "mis casos sin vuelos gratis",
    endings: {
      "wrong-format": {
        title: "El juez espera dos enteros en una línea",
        step: "Devolvé o imprimí solo los pesos y las millas, con un espacio en el medio. Para depurar, usá la salida de error (`cerr`).",
      },
      "output-limit": { step: "Buscá un ciclo que imprime sin parar. Van solo dos enteros." },
    },
    returns: (type: string) =>
      `Tu función devuelve ${type}, y tiene que devolver los dos números, pesos y millas, en un vector.`,
    parameters: (found: number) =>
      found === 5
        ? "No puedo llamar a tu función: tiene que recibir un entero y cuatro vectores de enteros (en C++, fuera de toda clase)."
        : `Tu función recibe ${count(found, "parámetro")} y tiene que recibir 5: N, a, b, d y m.`,
    noFunction: "No encontré ni `main` ni una función llamada `millas`, en minúsculas.",
    signature: (signature: string) => `Escribila así: \`${signature}\`.`,
    returnType: "`millas` declara `vector<int>` y devuelve `{pesos, millas}`.",
    steps: {
      "out-of-time":
        "Este problema sale con una pasada por los vuelos. Si querés probarlo así, usá `millas judge` en tu compu.",
      "too-big": "Achicalos: hay como mucho 100 ciudades y 200 vuelos.",
      "too-deep":
        "Revisá el caso base: con 100 ciudades no hacen falta millones de llamadas. También podés usar `millas judge` con g++.",
    },
  },
  {
    mistake: (name) => `It matches a known mistake: ${name}`,
    withoutFree: (points) =>
      `Without flights for 0 pesos you would get ${points}/100; the official cases probably have none.`,
    ourCases: (seed) =>
      `These cases are ours${seed === undefined ? "" : ` (seed ${seed})`}, not the official ones.`,
    onlyFreeLeft: "with this changed, only free flights are left",
    allCases: "all my cases",
    payingCases: "my cases with no free flight",
    endings: {
      "wrong-format": {
        title: "The judge expects two integers on one line",
        step: "Return or print just the pesos and the miles, with a space between. To debug, use standard error (`cerr`).",
      },
      "output-limit": { step: "Look for a loop that prints without end. It takes just two integers." },
    },
    returns: (type) =>
      `Your function returns ${type}, and it must return the two numbers, pesos and miles, in a vector.`,
    parameters: (found) =>
      found === 5
        ? "I can't call your function: it must take an integer and four vectors of integers (in C++, outside any class)."
        : `Your function takes ${count(found, "parameter")} and must take 5: N, a, b, d and m.`,
    noFunction: "I found neither `main` nor a function called `millas`, in lower case.",
    signature: (signature) => `Write it like this: \`${signature}\`.`,
    returnType: "`millas` declares `vector<int>` and returns `{pesos, miles}`.",
    steps: {
      "out-of-time":
        "One pass over the flights solves this problem. To test it as it is, use `millas judge` on your computer.",
      "too-big": "Make them smaller: there are at most 100 cities and 200 flights.",
      "too-deep":
        "Check the base case: 100 cities do not need millions of calls. You can also use `millas judge` with g++.",
    },
  },
);
