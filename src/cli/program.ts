import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { cliText } from "../locales/cli.js";
import { type Language, quote } from "../locales/wording.js";
import { MAX_SEED } from "../random.js";
import { badUsage, EXIT, type Failure } from "./failure.js";
import { withJsonFailure } from "./json.js";
import type { JudgeOptions } from "./judge-command.js";
import type { RunOptions } from "./run.js";
import { solveCommand } from "./solve.js";

function usageFailure(language: Language, { code, message }: CommanderError): Failure {
  const t = cliText[language];
  const subject = code === "commander.excessArguments" ? undefined : /'([^']*)'/.exec(message)?.[1];
  const fault = new Map(Object.entries(t.usageFaults)).get(code);
  return badUsage(`${fault ? `${fault}${subject ? ` ${quote(subject)}` : ""}. ` : ""}${t.seeHelp}`);
}

/** Each command loads its own code, so that none pays for discord.js or the zip reader unasked. */
export async function runProgram(language: Language, args: string[]): Promise<number> {
  const t = cliText[language];
  const { version }: { version: string } = createRequire(import.meta.url)("../../../package.json");
  const integer = (option: string, min: number, max: number) => (text: string) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw badUsage(t.badInteger(option, min, max));
  };
  const seconds = (text: string) => {
    if (Number(text) > 0 && Number(text) <= 60) return Number(text);
    throw badUsage(t.badSeconds);
  };
  const seed = integer("--seed", 0, MAX_SEED);
  let exitCode: number = EXIT.ok;

  const program = new Command("millas")
    .exitOverride()
    .configureOutput({ outputError: () => undefined })
    .configureHelp({
      styleTitle: (title) => new Map(Object.entries(t.helpTitles)).get(title) ?? title,
      optionDescription: ({ description }) => description,
    })
    .helpOption("-h, --help", t.help.help)
    .helpCommand("help [command]", t.help.help)
    .description(t.help.program)
    .version(version, "-V, --version", t.help.version)
    .option("--lang <es|en>", t.help.lang)
    .argument("[FILE]", t.help.file)
    .action(async (path?: string) => {
      exitCode = await solveCommand(language, path);
    });

  const command = (name: keyof typeof t.help) => program.command(name).description(t.help[name]);

  command("explain")
    .argument("[FILE]", t.help.file)
    .option("--answer <text>", t.help.answer)
    .option("--json", t.help.json)
    .action(async (path: string | undefined, options: { json?: boolean; answer?: string }) => {
      const { explainCommand } = await import("./explain-command.js");
      exitCode = await withJsonFailure(options.json, explainCommand(language, path, options));
    });

  command("validate")
    .argument("[FILE]", t.help.file)
    .option("--json", t.help.json)
    .action(async (path: string | undefined, { json }: { json?: boolean }) => {
      const { validateCommand } = await import("./validate.js");
      exitCode = await withJsonFailure(json, validateCommand(language, path, json));
    });

  command("generate")
    .option("--subtask <n>", t.help.subtask, integer("--subtask", 1, 8))
    .option("--seed <n>", t.help.seed, seed)
    .option("--out <path>", t.help.out)
    .action(async (options: { seed?: number; subtask?: number; out?: string }) => {
      exitCode = await (await import("./generate.js")).generateCommand(language, options);
    });

  command("judge")
    .usage("[options] millas.cpp | millas.java | -- COMMAND…")
    .argument("[PROGRAM...]")
    .option("--seed <n>", `${t.help.seed} (1)`, seed, 1)
    .option("--time-limit <s>", `${t.help.timeLimit} (2)`, seconds)
    .option("--problem <path>", t.help.problem)
    .option("--sandbox", t.help.sandbox)
    .option("--hint", t.help.hint)
    .option("--trace", t.help.trace)
    .option("--json", t.help.json)
    .action(async (words: string[], options: Omit<JudgeOptions, "isCommand">) => {
      const { judgeCommand } = await import("./judge-command.js");
      const judging = judgeCommand(language, words, { ...options, isCommand: args.includes("--") });
      exitCode = await withJsonFailure(options.json, judging);
    });

  command("run")
    .argument("<FILE.cpp>")
    .argument("[INPUT]", t.help.file)
    .option("--expected <path>", t.help.expected)
    .option("--trace", t.help.trace)
    .option("--json", t.help.json)
    .action(async (path: string, input: string | undefined, options: RunOptions) => {
      const { runCommand } = await import("./run.js");
      exitCode = await withJsonFailure(options.json, runCommand(language, [path, input], options));
    });
  command("problems")
    .argument("<PATH>")
    .option("--all", t.help.all)
    .option("--json", t.help.json)
    .action(async (path: string, options: { all?: boolean; json?: boolean }) => {
      const { problemsCommand } = await import("./problems.js");
      exitCode = await withJsonFailure(options.json, problemsCommand(language, path, options));
    });
  command("bot")
    .option("--unregister <global|ID>", t.help.unregister, (scope) => {
      if (/^(global|\d{17,20})$/.test(scope)) return scope;
      throw badUsage(t.badScope);
    })
    .action(async (options: { unregister?: string }) => (await import("./bot.js")).botCommand(options));

  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) throw usageFailure(language, error);
  }
  return exitCode;
}
