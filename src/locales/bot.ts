import { count, inBothLanguages } from "./wording.js";

export type DownloadFault = "timeout" | "gone" | "refused" | "foreign" | "oversized" | "network";

export const botText = inBothLanguages(
  {
    previous: "Anterior",
    next: "Siguiente",
    more: "Ver la solución y más detalles",
    why: "¿Por qué funciona?",
    jump: "Ir a otros tramos…",
    jumpOption: (from: number, to: number) => `De la ciudad ${from} a la ${to}`,
    page: (page: number, pages: number) => `página ${page} de ${pages}`,
    onThisPage: "en estas ciudades",
    errorsFooter: "Mirá /millas-ayuda para ver el formato y un ejemplo.",
    caseFile: "El caso, en el formato del evaluador",
    reportName: "informe.txt",
    fullReport: "El informe completo va adjunto.",
    modal: {
      title: "Resolver un caso",
      text: "Pegá el caso",
      textHelp: "Primero N M; después, un vuelo por línea: a b d m.",
      file: "…o subí un archivo",
      fileHelp: "Un caso en texto, o un zip con varios.",
      answer: "¿Qué imprimió tu programa? (opcional)",
    },
    chooseOne: "Me mandaste un archivo y también un texto. Elegí uno solo y probá de nuevo.",
    nothingInMessage: "Ese mensaje no tiene texto ni archivos que pueda leer. Pegá el caso en `/millas`.",
    readFrom: (file: string) => `El mensaje trae varias cosas; leí ${file}.`,
    readFromText: "El mensaje trae varias cosas; leí el caso del texto.",
    answerWithZip: "Con un zip no uso `respuesta`: poné tus salidas adentro, como archivos `.out`.",
    download: {
      timeout: "Discord tardó demasiado en darme el archivo. Probá de nuevo, o pegá el caso como texto.",
      gone: "Discord ya no me deja bajar el archivo: el enlace venció o lo borraron. Subilo de nuevo con `/millas`.",
      refused:
        "Discord me negó la descarga del archivo. Pegá su contenido como texto y, si se repite, avisale a quien administra el bot.",
      foreign:
        "El enlace del archivo lleva fuera de Discord, y solo bajo archivos de Discord. Subilo de nuevo con `/millas`.",
      oversized:
        "El archivo es demasiado grande, o más grande de lo que anunció Discord. El límite es 1 MiB por caso y 8 MiB por zip.",
      network: "Falló la descarga del archivo desde Discord. Probá de nuevo, o pegá el caso como texto.",
    } satisfies Record<DownloadFault, string>,
    caseRemoved: "Este mensaje ya no tiene adjunto el archivo del caso. Volvé a mandarlo con `/millas`.",
    unknownControl: "No reconozco este botón o formulario. Volvé a usar el comando.",
    unbuilt: "No pude leer ese mensaje o ese pedido. Pegá el caso en `/millas`.",
    unknownCommand: "Ya no tengo este comando. Mirá `/millas-ayuda`.",
    wait: (seconds: number) => `Vas muy rápido. Esperá ${seconds} s y probá de nuevo, por favor.`,
    busy: "Estoy con demasiados pedidos a la vez. Esperá 10 s y probá de nuevo, por favor.",
    stillWorking: "Todavía estoy con tus archivos anteriores. Esperá 10 s y probá de nuevo, por favor.",
    restarting: "Me estoy reiniciando. Probá de nuevo en un minuto.",
    apology: (reference: string) =>
      `Perdón, algo falló de mi lado. Probá de nuevo; si se repite, pasale este código a quien administra el bot: \`${reference}\``,
    noUploads:
      "Discord no me dejó adjuntar archivos acá, así que faltan los adjuntos y lo que depende de ellos.",
    shortened: "Discord rechazó la respuesta completa; esto es lo principal.",
    generated: (cases: number, seed: number, subtask?: number) =>
      `**${count(cases, "caso")} ${subtask ? `de la subtarea ${subtask}` : "para las 8 subtareas"}** · semilla \`${seed}\``,
    generatedHelp: [
      "Cada `.in` es un caso y su `.dat`, la respuesta. En `S137E01`, los dígitos 1, 3 y 7 son sus subtareas.",
      "Completá `millas.cpp` y compilalo con `grader.cpp`. Si agregás tus salidas al zip como `.out` y lo mandás a `/millas`, te las corrijo.",
      "La misma semilla da el mismo zip. Son casos nuestros, no los oficiales.",
    ],
    practice: {
      title: "**Práctica** · ¿Cuántos pesos y cuántas millas gasta Vicente?",
      task: (cities: number) =>
        `Va de la ciudad 1 a la ${cities}, pasando por todas en orden. Quiere gastar la menor cantidad de pesos y, después, de millas.`,
      format: "Primero `N M`; después, cada vuelo: origen, destino, pesos y millas (-1 si no las acepta).",
      footer: "Puede participar cualquiera. Tu respuesta, la pista y la solución las ves solo vos.",
      answer: "Responder",
      hint: "Pista",
      solution: "Ver solución",
      another: "Otro caso",
      answerLabel: "Pesos y millas",
      answerHelp: "Dos números, por ejemplo: 17 5",
      trap: (name: string) => `La trampa de este caso: ${name}.`,
    },
  },
  {
    previous: "Previous",
    next: "Next",
    more: "See the solution and more",
    why: "Why does it work?",
    jump: "Jump to other legs…",
    jumpOption: (from, to) => `From city ${from} to city ${to}`,
    page: (page, pages) => `page ${page} of ${pages}`,
    onThisPage: "at these cities",
    errorsFooter: "See /millas-help for the format and an example.",
    caseFile: "The case, in the grader's format",
    reportName: "report.txt",
    fullReport: "The full report is attached.",
    modal: {
      title: "Solve a case",
      text: "Paste the case",
      textHelp: "First N M; then one flight a line: a b d m.",
      file: "…or upload a file",
      fileHelp: "One case as text, or a zip of several.",
      answer: "What did your program print? (optional)",
    },
    chooseOne: "You sent both a file and text. Choose one and try again.",
    nothingInMessage: "That message has no text or files that I can read. Paste the case into `/millas`.",
    readFrom: (file) => `The message holds several things; I read ${file}.`,
    readFromText: "The message holds several things; I read the case in its text.",
    answerWithZip: "With a zip I don't use `answer`: put your outputs inside it, as `.out` files.",
    download: {
      timeout: "Discord took too long to give me the file. Try again, or paste the case as text.",
      gone: "Discord no longer lets me download the file: its link expired or it was deleted. Upload it again with `/millas`.",
      refused:
        "Discord refused me the download of the file. Paste its contents as text and, if it happens again, tell whoever runs the bot.",
      foreign:
        "The file's link leads outside Discord, and I only download from Discord. Upload it again with `/millas`.",
      oversized:
        "The file is too large, or larger than Discord announced. The limit is 1 MiB for a case and 8 MiB for a zip.",
      network: "The download of the file from Discord failed. Try again, or paste the case as text.",
    },
    caseRemoved: "This message no longer has its case file attached. Send the case again with `/millas`.",
    unknownControl: "I don't recognise this button or form. Use the command again.",
    unbuilt: "I couldn't read that message or request. Paste the case into `/millas`.",
    unknownCommand: "I no longer have this command. See `/millas-help`.",
    wait: (seconds) => `You're going very fast. Please wait ${seconds} s and try again.`,
    busy: "I have too many requests at once. Please wait 10 s and try again.",
    stillWorking: "I'm still working on your earlier files. Please wait 10 s and try again.",
    restarting: "I'm restarting. Try again in a minute.",
    apology: (reference) =>
      `Sorry, something failed on my side. Try again; if it happens again, give this code to whoever runs the bot: \`${reference}\``,
    noUploads:
      "Discord didn't let me attach files here, so the attachments and what depends on them are missing.",
    shortened: "Discord refused the full reply; this is the main part.",
    generated: (cases, seed, subtask) =>
      `**${count(cases, "case")} for ${subtask ? `subtask ${subtask}` : "all 8 subtasks"}** · seed \`${seed}\``,
    generatedHelp: [
      "Each `.in` is a case and its `.dat` the answer. In `S137E01`, the digits 1, 3 and 7 are its subtasks.",
      "Fill in `millas.cpp` and compile it with `grader.cpp`. Add your outputs to the zip as `.out` and send it to `/millas`, and I'll mark them.",
      "The same seed gives the same zip. These cases are ours, not the official ones.",
    ],
    practice: {
      title: "**Practice** · How many pesos and how many miles does Vicente spend?",
      task: (cities) =>
        `He goes from city 1 to city ${cities}, through all of them in order. He wants the fewest pesos and, after that, the fewest miles.`,
      format: "First `N M`; then each flight: origin, destination, pesos and miles (-1 if it takes none).",
      footer: "Anyone can take part. Only you see your answer, the hint and the solution.",
      answer: "Answer",
      hint: "Hint",
      solution: "See solution",
      another: "Another case",
      answerLabel: "Pesos and miles",
      answerHelp: "Two numbers, for example: 17 5",
      trap: (name) => `The trap in this case: ${name}.`,
    },
  },
);
