import { inBothLanguages } from "./language.js";
import { solutionText } from "./solution.js";

export const EXAMPLE_CASE = "4 5\n1 2 10 -1\n3 4 7 -1\n4 1 31 -1\n2 4 8 -1\n2 3 11 5\n";

export const helpText = inBothLanguages<{
  sections: { title: string; body: (string | { code: string })[] }[];
  credit: string;
}>(
  {
    sections: [
      {
        title: "El problema",
        body: [
          "Vicente viaja 1 → 2 → … → N, con un vuelo por tramo. Cada vuelo se paga entero con pesos o entero con millas, y las millas son ilimitadas. Quiere gastar la menor cantidad de pesos y, entre esos planes, de millas.",
          solutionText.es.weFollowTheStatement,
        ],
      },
      {
        title: "El formato",
        body: [
          "Primero `N M`: ciudades y vuelos. Después, M líneas `a b d m`: origen, destino, pesos y millas (-1 si no las acepta). Pegá este ejemplo en `/millas`; da `17 5`.",
          { code: EXAMPLE_CASE },
        ],
      },
      {
        title: "Los comandos",
        body: [
          "- `/millas` resuelve y explica un caso, en `archivo` o en `texto`. Con `respuesta` te digo en qué le erró tu programa; con `privado` lo ves solo vos. También corrige un zip de casos.",
          "- `/millas-juzgar` prueba tu programa en C++, te da el puntaje y te muestra dónde falla, si quien administra el bot lo activó.",
          "- Para otros problemas: `/probar` corre cualquier programa con tu entrada, y `/juzgar` lo corrige con los casos de tu servidor.",
          "- `/millas-practicar` propone un caso chico con una trampa.",
          "- `/millas-generar` arma un zip de casos con sus respuestas.",
          "- Apps → Resolver con millas, en el menú de un mensaje, resuelve el caso o prueba el programa que trae.",
          "- En tu compu, `millas judge` prueba programas en C++, en Java o en cualquier otro lenguaje.",
        ],
      },
    ],
    credit:
      "«Canjeando Millas» es un problema de la Olimpíada Informática Argentina, de Ulises López Pacholczak.",
  },
  {
    sections: [
      {
        title: "The problem",
        body: [
          "Vicente travels 1 → 2 → … → N, one flight a leg. Each flight is paid wholly in pesos or wholly in miles, and his miles are unlimited. He wants the fewest pesos and, among those plans, the fewest miles.",
          solutionText.en.weFollowTheStatement,
        ],
      },
      {
        title: "The format",
        body: [
          "First `N M`: cities and flights. Then M lines `a b d m`: origin, destination, pesos and miles (-1 if it takes none). Paste this example into `/millas`; it gives `17 5`.",
          { code: EXAMPLE_CASE },
        ],
      },
      {
        title: "The commands",
        body: [
          "- `/millas` solves and explains a case, given as `file` or `text`. With `answer` I tell you where your program went wrong; with `private` only you see it. It also marks a zip of cases.",
          "- `/millas-judge` tests your C++ program, gives its score and shows where it fails, if whoever runs the bot has turned that on.",
          "- For other problems: `/run` runs any program on your input, and `/judge` marks it on your server's cases.",
          "- `/millas-practice` posts a small case with a trap.",
          "- `/millas-generate` makes a zip of cases with their answers.",
          "- Apps → Solve with millas, in a message's menu, solves the case or tests the program in it.",
          "- On your computer, `millas judge` tests programs in C++, Java or any other language.",
        ],
      },
    ],
    credit:
      '"Canjeando Millas" is a problem of the Olimpíada Informática Argentina, by Ulises López Pacholczak.',
  },
);
