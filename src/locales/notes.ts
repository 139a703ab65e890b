import { inBothLanguages } from "./wording.js";

/** What is worth knowing about a program, whatever it scores. */
export const noteText = inBothLanguages(
  {
    line: "Línea",
    "returns-long":
      "Devolver `vector<long long>` es la firma de los niveles más altos. En este nivel, el evaluador oficial espera `vector<int>`.",
    "missing-include": (header: string) =>
      `Falta \`#include <${header}>\`: acá compila igual, pero con g++ puede que no.`,
    "library-name": (name: string) =>
      `${name} también es un nombre de la biblioteca. Acá compila igual, pero g++ puede rechazarlo (\`data\` y \`size\`, desde C++17): cambiale el nombre.`,
    cpp20:
      "Tu programa usa C++20. Acá compila, pero el g++ de la OIA usa una versión anterior y lo rechazaría.",
    "wide-letter":
      "una letra con tilde o una `ñ` ocupa dos `char`, así que nunca es igual a uno solo. Buscala como texto, entre comillas dobles.",
    narrowing:
      "g++ no deja poner entre llaves un número como `1e9` donde va un entero. Acá compila igual; escribilo entero, como `1000000000`.",
    "windows-format":
      "`%I64d` es de Windows. En un juez con Linux usa solo 32 bits del número: escribí `%lld`.",
    "argument-order":
      "dos argumentos de una misma llamada leen datos, y g++ suele hacerlo de derecha a izquierda. Leelos antes, cada uno en su variable.",
    "loose-order":
      "la comparación de `sort` tiene que dar falso si hay empate. Con `<=` o `>=`, g++ se puede cortar: usá `<` o `>`.",
    "odd-spaces":
      "Tu código tiene espacios raros, de una página o un chat. Acá los cambié, pero g++ los rechaza: tipeá esa sangría de nuevo antes de mandarlo a la OIA.",
    "odd-bars":
      "Tu código tiene un `∣` que solo se parece a la barra del teclado. Acá lo cambié, pero g++ lo rechaza: tipealo de nuevo.",
    "line-numbers": "Tu código vino con los números de línea. Se los saqué; no los mandes a la OIA.",
    "long-fence": "El bloque de código tenía comillas invertidas de más: van tres. Lo leí igual.",
    "joined-blocks": "Junté los bloques de código en un solo programa; las líneas se cuentan de corrido.",
    "last-version": "El mensaje trae más de una versión: probé la última.",
  },
  {
    line: "Line",
    "returns-long":
      "Returning `vector<long long>` is the higher levels' signature. At this level the official grader expects `vector<int>`.",
    "missing-include": (header) =>
      `\`#include <${header}>\` is missing: it compiles here, but with g++ it may not.`,
    "library-name": (name) =>
      `${name} is also a name in the library. It compiles here, but g++ may refuse it (\`data\` and \`size\`, from C++17): rename it.`,
    cpp20:
      "Your program uses C++20. It compiles here, but OIA's g++ uses an older version and would refuse it.",
    "wide-letter":
      "a letter such as `ñ` takes two `char`, so it never equals a single one. Look for it as a text, in double quotes.",
    narrowing:
      "g++ does not allow a number such as `1e9` in braces where an integer goes. It compiles here; write it out, as in `1000000000`.",
    "windows-format":
      "`%I64d` is for Windows. On a judge with Linux it uses only 32 bits of the number: write `%lld`.",
    "argument-order":
      "two arguments of one call read input, and g++ usually does that from right to left. Read them first, each into its own variable.",
    "loose-order":
      "the comparison of `sort` must be false for a tie. With `<=` or `>=` it may crash under g++: use `<` or `>`.",
    "odd-spaces":
      "Your code has odd spaces, from a page or a chat. I replaced them here, but g++ refuses them: type that indentation again before you send it to OIA.",
    "odd-bars":
      "Your code has a `∣`, which only looks like the keyboard's bar. I replaced it here, but g++ refuses it: type it again.",
    "line-numbers": "Your code came with its line numbers. I took them out; don't send them to OIA.",
    "long-fence": "The code block had too many backticks: it takes three. I read it anyway.",
    "joined-blocks": "I joined the code blocks into one program; its lines count straight through.",
    "last-version": "The message has more than one version: I tested the last.",
  },
);
