#!/usr/bin/env node
import { errorCode } from "../input/error-code.js";
import { cliText } from "../locales/cli.js";
import { type Language, languageOf } from "../locales/wording.js";
import { badUsage, Failure } from "./failure.js";
import { solveCommand } from "./solve.js";

const SUBCOMMANDS = ["explain", "validate", "generate", "judge", "run", "problems", "bot", "help"];

/** Found before the arguments are parsed, because help and usage errors need it too. */
function chooseLanguage(args: string[]): Language {
  const own = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const flag = own.flatMap((arg) =>
    arg.startsWith("--lang=") ? ["--lang", arg.slice("--lang=".length)] : [arg],
  );
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const system = languageOf(LC_ALL || LC_MESSAGES || LANG) ?? "es";
  if (!flag.includes("--lang")) return system;
  const chosen = languageOf(flag[flag.lastIndexOf("--lang") + 1]);
  if (!chosen) throw badUsage(cliText[system].badLanguage);
  return chosen;
}

async function run(args: string[]): Promise<number> {
  const language = chooseLanguage(args);
  // Scripts call `millas FILE` once for each case, so it does not wait for the argument parser to load.
  const isPlain = args.length <= 1 && !args.some((arg) => arg.startsWith("-") || SUBCOMMANDS.includes(arg));
  if (isPlain) return solveCommand(language, args[0]);
  return (await import("./program.js")).runProgram(language, args);
}

// `millas explain big.in | head` closes the pipe early, and that is no fault.
process.stdout.on("error", (error) => {
  if (errorCode(error) !== "EPIPE") throw error;
});

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  console.error(error.message);
  process.exitCode = error.exitCode;
}
