import { solutionText } from "./solution.js";
import { inBothLanguages } from "./wording.js";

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
          "- `/millas-practicar` propone un caso chico con una trampa, y `/millas-generar` arma un zip de casos.",
          "- Apps → Resolver con millas, en el menú de un mensaje, resuelve el caso o juzga el programa que trae.",
        ],
      },
      {
        title: "Tu programa, si quien administra el bot lo activó",
        body: [
          "- `/millas-juzgar` juzga tu C++: te da el puntaje y te muestra dónde falla. `/juzgar` hace lo mismo con los otros problemas de tu servidor.",
          "- `/probar` corre un programa entero con tu entrada, sin puntaje. Apps → Probar este programa hace eso con el programa y la entrada de un mensaje.",
          "- En tu compu, `millas judge` juzga programas en C++, en Java o en cualquier otro lenguaje.",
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
          "- `/millas-practice` posts a small case with a trap, and `/millas-generate` makes a zip of cases.",
          "- Apps → Solve with millas, in a message's menu, solves the case or judges the program in it.",
        ],
      },
      {
        title: "Your program, if whoever runs the bot has turned that on",
        body: [
          "- `/millas-judge` judges your C++: it gives the score and shows where it fails. `/judge` does the same on your server's other problems.",
          "- `/run` runs a whole program on your input, with no score. Apps → Run this program does that with the program and the input in a message.",
          "- On your computer, `millas judge` judges programs in C++, Java or any other language.",
        ],
      },
    ],
    credit:
      '"Canjeando Millas" is a problem of the Olimpíada Informática Argentina, by Ulises López Pacholczak.',
  },
);
