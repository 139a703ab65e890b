import { count, inBothLanguages } from "./wording.js";

export const cliText = inBothLanguages(
  {
    help: {
      program:
        "Resuelve un caso de «Canjeando Millas» e imprime los pesos y las millas, como el evaluador local.",
      file: "el caso; sin él, o con -, se lee la entrada estándar",
      lang: "idioma de los mensajes (si falta, el del sistema, o español)",
      version: "muestra la versión",
      help: "muestra esta ayuda",
      json: "imprime JSON",
      explain: "explica cómo se paga cada tramo",
      answer: "lo que imprimió tu programa, para corregirlo",
      validate: "revisa un caso, un zip o una carpeta, cotas incluidas",
      generate: "arma un zip de casos con sus respuestas",
      subtask: "solo los casos de esta subtarea (1 a 8)",
      seed: "la misma semilla da los mismos casos",
      out: "dónde guardar el zip",
      judge: "juzga tu programa y busca el caso más chico en el que falla",
      timeLimit: "segundos por caso",
      problem: "la carpeta o el zip de otro problema",
      all: "juzga cada solución con etiqueta y dice si el veredicto coincide",
      problems: "dice qué entendí de un problema, o de una carpeta de problemas",
      run: "corre cualquier programa en C++ con una entrada, aislado",
      expected: "un archivo con la salida que esperás",
      sandbox: "compila y corre el C++ aislado, como el bot, sin usar g++",
      hint: "busca la línea del error y el cambio que lo arregla (C++)",
      trace: "muestra tu programa paso a paso (C++)",
      unregister: "en vez de iniciarlo, borra sus comandos globales o los de un servidor",
      bot: "inicia el bot de Discord",
    },
    // Keyed by commander's own titles and error codes.
    helpTitles: {
      "Usage:": "Uso:",
      "Arguments:": "Argumentos:",
      "Options:": "Opciones:",
      "Commands:": "Comandos:",
    },
    usageFaults: {
      "commander.unknownOption": "No conozco la opción",
      "commander.optionMissingArgument": "Falta el valor de",
      "commander.missingArgument": "Falta",
      "commander.excessArguments": "Sobran argumentos",
    },
    judge: {
      usage:
        "Usá `millas judge millas.cpp` o `millas judge millas.java`, o `millas judge -- COMANDO…` para otro lenguaje (por ejemplo, `millas judge -- python3 millas.py`).",
      sandboxIsForCpp:
        "--sandbox sirve solo para un archivo de C++. Sacalo para correr otra cosa, sin aislamiento.",
      hintIsForCpp: "--hint y --trace sirven solo para un archivo de C++. Sacalos para probar otra cosa.",
      noJavaHere:
        "Con --problem, un programa en Java va como comando: `millas judge --problem RUTA -- java Main.java`.",
      noGpp: "No encontré g++, así que uso el compilador incluido.",
      badGpp:
        "El g++ de esta compu no es como el del juez, o no anda bien, así que uso el compilador incluido.",
      noJdk: "No encontré javac. Instalá un JDK y probá de nuevo.",
      cannotStart: (command: string, code: string) =>
        `No pude ejecutar ${command} (${code}). Revisá el nombre; si está en esta carpeta, poné ./ adelante.`,
      noTemporaryFolder: (folder: string, code: string) =>
        `No pude escribir en la carpeta temporal ${folder} (${code}). Elegí otra con TMPDIR o, para C++, usá --sandbox, que no la necesita.`,
      compiling: "Compilando…",
      running: (done: number, cases: number) => `Caso ${done} de ${cases}…`,
      shrinking: "Buscando un caso más chico…",
      timeLimit: "Si solo es que tarda en arrancar, dale más segundos con --time-limit.",
    },
    seeHelp: "Mirá `millas --help`.",
    badInteger: (option: string, min: number, max: number) =>
      `${option} tiene que ser un entero de ${min} a ${max}.`,
    badSeconds: "--time-limit tiene que ser una cantidad de segundos mayor que 0 y de hasta 60.",
    badScope: "--unregister lleva la palabra global o el id de un servidor, de 17 a 20 dígitos.",
    badLanguage: "--lang tiene que ser es o en.",
    waiting:
      "Esperando un caso: pegalo y terminá con Ctrl-D (en Windows, Ctrl-Z y Enter). También podés usar `millas ARCHIVO`.",
    notFound: (path: string) => `No existe ${path}. Revisá el nombre y la carpeta.`,
    isFolder: (path: string) =>
      `${path} es una carpeta. Elegí un archivo, o revisala entera con \`millas validate\`.`,
    cannotRead: (path: string, code: string) => `No pude leer ${path} (${code}). Revisá sus permisos.`,
    alreadyExists: (path: string) => `${path} ya existe y no lo voy a pisar. Elegí otro nombre con --out.`,
    cannotWrite: (path: string, code: string) =>
      `No pude escribir ${path} (${code}). Revisá que la carpeta exista y sus permisos.`,
    tooLargeToRun: (path: string) => `${path} pasa los 8 MiB. Probá con un caso más chico.`,
    valid: "El caso es válido",
    outOfBounds: "El caso tiene respuesta, pero no cumple las cotas del certamen.",
    generated: (path: string, cases: number, seed: number) =>
      `${path}: ${count(cases, "caso")}, semilla ${seed}`,
  },
  {
    help: {
      program:
        'Solves a case of "Canjeando Millas" and prints the pesos and the miles, as the local grader does.',
      file: "the case; without it, or with -, standard input is read",
      lang: "language of the messages (by default the system's, or Spanish)",
      version: "show the version",
      help: "show this help",
      json: "print JSON",
      explain: "explain how each leg is paid",
      answer: "what your program printed, to check it",
      validate: "check a case, a zip or a folder, contest bounds included",
      generate: "make a zip of cases with their answers",
      subtask: "only the cases of this subtask (1 to 8)",
      seed: "the same seed gives the same cases",
      out: "where to save the zip",
      problem: "the folder or the zip of another problem",
      all: "judge each labelled solution and say whether the verdict agrees",
      problems: "say what I understood of a problem, or of a folder of problems",
      run: "run any C++ program on one input, in the sandbox",
      expected: "a file with the output that you expect",
      judge: "judge your program and look for the smallest case that it fails",
      timeLimit: "seconds for each case",
      sandbox: "compile and run the C++ in isolation, as the bot does, without g++",
      hint: "look for the faulty line and the change that mends it (C++)",
      trace: "show your program step by step (C++)",
      unregister: "instead of running it, remove its global commands or those of one server",
      bot: "run the Discord bot",
    },
    helpTitles: {
      "Usage:": "Usage:",
      "Arguments:": "Arguments:",
      "Options:": "Options:",
      "Commands:": "Commands:",
    },
    usageFaults: {
      "commander.unknownOption": "Unknown option",
      "commander.optionMissingArgument": "Missing value for",
      "commander.missingArgument": "Missing",
      "commander.excessArguments": "Too many arguments",
    },
    judge: {
      usage:
        "Use `millas judge millas.cpp` or `millas judge millas.java`, or `millas judge -- COMMAND…` for another language (such as `millas judge -- python3 millas.py`).",
      sandboxIsForCpp:
        "--sandbox is only for a C++ file. Leave it out to run anything else, with no isolation.",
      hintIsForCpp: "--hint and --trace are only for a C++ file. Leave them out to test anything else.",
      noJavaHere:
        "With --problem, a Java program goes as a command: `millas judge --problem PATH -- java Main.java`.",
      noGpp: "I couldn't find g++, so I'm using the built-in compiler.",
      badGpp:
        "This computer's g++ is not like a judge's, or does not work, so I'm using the built-in compiler.",
      noJdk: "I couldn't find javac. Install a JDK and try again.",
      cannotStart: (command, code) =>
        `I couldn't run ${command} (${code}). Check the name; if it is in this folder, put ./ before it.`,
      noTemporaryFolder: (folder, code) =>
        `I couldn't write in the temporary folder ${folder} (${code}). Choose another with TMPDIR or, for C++, use --sandbox, which needs none.`,
      compiling: "Compiling…",
      running: (done, cases) => `Case ${done} of ${cases}…`,
      shrinking: "Looking for a smaller case…",
      timeLimit: "If it is only slow to start, give it more seconds with --time-limit.",
    },
    seeHelp: "See `millas --help`.",
    badInteger: (option, min, max) => `${option} must be an integer from ${min} to ${max}.`,
    badSeconds: "--time-limit must be a number of seconds above 0 and up to 60.",
    badScope: "--unregister takes the word global or a server's id, of 17 to 20 digits.",
    badLanguage: "--lang must be es or en.",
    waiting:
      "Waiting for a case: paste it and finish with Ctrl-D (on Windows, Ctrl-Z and Enter). You can also run `millas FILE`.",
    notFound: (path) => `${path} does not exist. Check the name and the folder.`,
    isFolder: (path) => `${path} is a folder. Choose a file, or check all of it with \`millas validate\`.`,
    cannotRead: (path, code) => `I couldn't read ${path} (${code}). Check its permissions.`,
    alreadyExists: (path) =>
      `${path} already exists and I won't overwrite it. Choose another name with --out.`,
    cannotWrite: (path, code) =>
      `I couldn't write ${path} (${code}). Check that the folder exists, and its permissions.`,
    tooLargeToRun: (path) => `${path} is over 8 MiB. Try a smaller case.`,
    valid: "The case is valid",
    outOfBounds: "The case has an answer, but it breaks the contest's bounds.",
    generated: (path, cases, seed) => `${path}: ${count(cases, "case")}, seed ${seed}`,
  },
);
