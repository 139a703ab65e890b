import type { FileKind } from "../input/file-kind.js";
import type { InputError, InputWarning, Typo } from "../millas/reader/input-errors.js";
import { count, inBothLanguages, quote } from "./wording.js";

const spanishKinds: Record<FileKind, string> = {
  pdf: "Esto es un PDF. Copiá los números del caso y pegalos como texto.",
  word: "Esto es un documento de Word u otro procesador de texto. Guardalo como texto sin formato (.txt).",
  spreadsheet: "Esto es una planilla de cálculo. Guardala como CSV, o copiá las celdas y pegalas.",
  rtf: "Esto es texto enriquecido (RTF). Guardalo como texto sin formato; en TextEdit: Formato → Convertir a texto sin formato.",
  html: "Esto es una página web (HTML o XML). Copiá los números del caso y pegalos como texto.",
  image: "Esto es una imagen, y no leo imágenes. Escribí o pegá los números del caso.",
  source:
    "Esto es código fuente, no un caso. Mandá la entrada del programa; para probar tu código, usá `/millas-juzgar` en Discord o `millas judge` en tu compu.",
  zip: "Esto es un zip, no un caso suelto. Revisalo con `/millas` o con `millas validate`.",
  "other-archive": "Esto es un comprimido que no puedo abrir (RAR, 7z o tar). Volvé a comprimirlo como zip.",
  binary: "Esto es un archivo binario, no de texto. Guardá el caso como texto sin formato (.txt).",
};

const englishKinds: Record<FileKind, string> = {
  pdf: "This is a PDF. Copy the numbers of the case and paste them as text.",
  word: "This is a document from Word or another word processor. Save it as plain text (.txt).",
  spreadsheet: "This is a spreadsheet. Save it as CSV, or copy the cells and paste them.",
  rtf: "This is rich text (RTF). Save it as plain text; in TextEdit: Format → Make Plain Text.",
  html: "This is a web page (HTML or XML). Copy the numbers of the case and paste them as text.",
  image: "This is an image, and I don't read images. Type or paste the numbers of the case.",
  source:
    "This is source code, not a case. Send the program's input; to test your code, use `/millas-judge` in Discord or `millas judge` on your computer.",
  zip: "This is a zip, not a single case. Check it with `/millas` or `millas validate`.",
  "other-archive": "This is an archive that I can't open (RAR, 7z or tar). Compress it again as a zip.",
  binary: "This is a binary file, not text. Save the case as plain text (.txt).",
};

function spanishMend(typo: Typo): string {
  switch (typo.kind) {
    case "thousands":
      return `Si es ${typo.meant}, escribilo sin separador de miles.`;
    case "formatted":
      return `Si es ${typo.meant}, escribilo así, sin decimales ni exponente.`;
    case "look-alike":
      return `Tiene la letra ${typo.letter}, que parece un dígito: ¿quisiste poner ${typo.meant}?`;
    case "decimal":
      return "No van decimales. Si son dos números, separalos igual que al resto.";
    case "sign":
      return "El signo menos va pegado adelante; «no acepta millas» se escribe -1.";
    case "other":
      return "Acá van solo dígitos, con un signo menos si hace falta.";
  }
}

function englishMend(typo: Typo): string {
  switch (typo.kind) {
    case "thousands":
      return `If it is ${typo.meant}, write it with no thousands separator.`;
    case "formatted":
      return `If it is ${typo.meant}, write just that, with no decimals or exponent.`;
    case "look-alike":
      return `It has the letter ${typo.letter}, which looks like a digit: did you mean ${typo.meant}?`;
    case "decimal":
      return "There are no decimals. If these are two numbers, separate them like the rest.";
    case "sign":
      return 'The minus sign goes right before the number; "takes no miles" is written -1.';
    case "other":
      return "Only digits go here, with a minus sign if needed.";
  }
}

function spanishError(error: InputError): string {
  switch (error.code) {
    case "empty":
      return "No hay nada para leer. Un caso empieza con `N M` y sigue con M líneas `a b d m`.";
    case "too-large":
      return "El caso pasa el límite de 1 MiB. Mandá uno más chico: uno del certamen ocupa unos 4 kB.";
    case "too-many-values":
      return "Acá hay más valores de los que entran en 20000 vuelos, que es mi límite. Mandá un solo caso, más chico.";
    case "not-a-case":
      return spanishKinds[error.kind];
    case "several-cases":
      return `Acá hay ${error.found ? `${error.found} casos` : "más de un caso"}. Mandalos de a uno, o en un zip con un archivo por caso.`;
    case "function-arguments":
      return "Estos parecen los argumentos de la función. Escribí `N M` y después un vuelo por línea: `a b d m`.";
    case "no-numbers":
      return `No encontré un caso en ${quote(error.text)}. Tiene que empezar con \`N M\` y seguir con M líneas \`a b d m\`.`;
    case "column-order":
      return `${quote(error.text)} pone las columnas en otro orden. Ordenalas así: origen, destino, pesos, millas (\`a b d m\`).`;
    case "trailing-answer":
      return `${quote(error.text)} sobra después del último vuelo. Si es la salida esperada, mandá el caso sin ella o con «Salida:» adelante.`;
    case "not-integer":
      return `${quote(error.text)} no es un número entero. ${spanishMend(error.typo)}`;
    case "bad-header":
      return `${quote(error.text)} tiene ${count(error.found, "valor", "valores")}. La primera línea lleva dos: N (ciudades) y M (vuelos).`;
    case "row-length":
      return `${quote(error.text)} tiene ${count(error.found, "valor", "valores")} y un vuelo lleva 4: \`a b d m\`. ${error.found < 4 ? "Completalo; si no acepta millas, m es -1." : "Sacá lo que sobra."}`;
    case "too-few-flights":
      return `M anuncia ${count(error.expected, "vuelo")}, pero hay ${error.found}. Agregá lo que falta o corregí M.`;
    case "too-many-flights":
      return `M anuncia ${count(error.expected, "vuelo")}, pero hay ${error.found}. Borrá lo que sobra o corregí M.`;
    case "number-count":
      return `Según M tiene que haber ${error.expected} números, y hay ${error.found}. Revisá este vuelo y los anteriores: cada uno lleva 4 (\`a b d m\`).`;
    case "below-minimum":
      return `${error.variable} vale ${quote(error.text)} y tiene que ser al menos ${error.limit}.${error.variable === "m" ? " Si el vuelo no acepta millas, poné -1." : ""}`;
    case "past-limit":
      return `${error.variable} vale ${quote(error.text)} y mi límite es ${error.limit}. Usá un valor más chico.`;
    case "missing-leg": {
      const mend = {
        backwards: `Este vuelo lo hace al revés (${error.from + 1} → ${error.from}): dalo vuelta o agregá otro.`,
        "from-zero": "Parece que numeraste las ciudades desde 0, y van de 1 a N.",
        none: "Agregá uno o corregí N.",
      }[error.clue ?? "none"];
      return `Ningún vuelo hace el tramo ${error.from} → ${error.from + 1}. ${mend}`;
    }
  }
}

function englishError(error: InputError): string {
  switch (error.code) {
    case "empty":
      return "There is nothing to read. A case starts with `N M`, followed by M lines `a b d m`.";
    case "too-large":
      return "The case is over the limit of 1 MiB. Send a smaller one: a contest case takes about 4 kB.";
    case "too-many-values":
      return "There are more values here than fit in 20000 flights, which is my limit. Send a single, smaller case.";
    case "not-a-case":
      return englishKinds[error.kind];
    case "several-cases":
      return `There ${error.found ? `are ${error.found} cases` : "is more than one case"} here. Send them one at a time, or in a zip with one file for each.`;
    case "function-arguments":
      return "These look like the function's arguments. Write `N M` and then one flight a line: `a b d m`.";
    case "no-numbers":
      return `I found no case in ${quote(error.text)}. It must start with \`N M\`, followed by M lines \`a b d m\`.`;
    case "column-order":
      return `${quote(error.text)} puts the columns in another order. Order them as origin, destination, pesos, miles (\`a b d m\`).`;
    case "trailing-answer":
      return `${quote(error.text)} is left over after the last flight. If it is the expected output, send the case without it, or with "Output:" before it.`;
    case "not-integer":
      return `${quote(error.text)} is not an integer. ${englishMend(error.typo)}`;
    case "bad-header":
      return `${quote(error.text)} has ${count(error.found, "value")}. The first line takes two: N (cities) and M (flights).`;
    case "row-length":
      return `${quote(error.text)} has ${count(error.found, "value")} and a flight takes 4: \`a b d m\`. ${error.found < 4 ? "Complete it; if it takes no miles, m is -1." : "Remove what is extra."}`;
    case "too-few-flights":
      return `M announces ${count(error.expected, "flight")}, but I found ${error.found}. Add what is missing or correct M.`;
    case "too-many-flights":
      return `M announces ${count(error.expected, "flight")}, but I found ${error.found}. Delete what is extra or correct M.`;
    case "number-count":
      return `By M there should be ${error.expected} numbers, and I found ${error.found}. Check this flight and those before it: each takes 4 (\`a b d m\`).`;
    case "below-minimum":
      return `${error.variable} is ${quote(error.text)} and must be at least ${error.limit}.${error.variable === "m" ? " If the flight takes no miles, put -1." : ""}`;
    case "past-limit":
      return `${error.variable} is ${quote(error.text)} and my limit is ${error.limit}. Use a smaller value.`;
    case "missing-leg": {
      const mend = {
        backwards: `This flight goes the other way (${error.from + 1} → ${error.from}): turn it around or add another.`,
        "from-zero": "You seem to number cities from 0, and they go from 1 to N.",
        none: "Add one or correct N.",
      }[error.clue ?? "none"];
      return `No flight covers the leg ${error.from} → ${error.from + 1}. ${mend}`;
    }
  }
}

const isCity = (variable: string) => variable === "a" || variable === "b";

function spanishWarning(warning: InputWarning): string {
  switch (warning.code) {
    case "out-of-bounds":
      return `${warning.variable} = ${warning.value} está fuera del rango del certamen (${warning.min} a ${warning.max}). ${isCity(warning.variable) ? "Ese vuelo no se usa." : "Lo resuelvo igual."}`;
    case "same-city":
      return `a = b = ${warning.value}, y el certamen pide a ≠ b. Ese vuelo no se usa.`;
    case "ignored-text":
      return `No tuve en cuenta ${quote(warning.text)}, que no parece parte del caso.`;
    case "pasted-output":
      return `La salida que viene con el caso, ${quote(warning.text)}, ${warning.text === warning.expected ? "coincide con la mía" : `no coincide con la mía, \`${warning.expected}\``}.`;
  }
}

function englishWarning(warning: InputWarning): string {
  switch (warning.code) {
    case "out-of-bounds":
      return `${warning.variable} = ${warning.value} is outside the contest's range (${warning.min} to ${warning.max}). ${isCity(warning.variable) ? "That flight is never taken." : "I solve it anyway."}`;
    case "same-city":
      return `a = b = ${warning.value}, and the contest requires a ≠ b. That flight is never taken.`;
    case "ignored-text":
      return `I left out ${quote(warning.text)}, which does not seem to be part of the case.`;
    case "pasted-output":
      return `The output that comes with the case, ${quote(warning.text)}, ${warning.text === warning.expected ? "matches mine" : `does not match mine, \`${warning.expected}\``}.`;
  }
}

export const inputErrorText = inBothLanguages(
  {
    error: spanishError,
    warning: spanishWarning,
    line: (line: number, column = 1) => `Línea ${line}, columna ${column}`,
    flight: (flight: number) => `Vuelo ${flight}`,
    errorLabel: "Error",
    warningLabel: "Aviso",
    warningsTitle: "Avisos",
    cannotSolve: (errors: number) =>
      `No puedo resolver este caso${errors > 1 ? `: tiene ${errors} errores` : ""}.`,
  },
  {
    error: englishError,
    warning: englishWarning,
    line: (line, column = 1) => `Line ${line}, column ${column}`,
    flight: (flight) => `Flight ${flight}`,
    errorLabel: "Error",
    warningLabel: "Warning",
    warningsTitle: "Warnings",
    cannotSolve: (errors) => `I can't solve this case${errors > 1 ? `: it has ${errors} errors` : ""}.`,
  },
);
