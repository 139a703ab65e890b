import { mkdtempSync, rmSync } from "node:fs";
import { access } from "node:fs/promises";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { judgeText } from "../../locales/judge.js";
import type { Language } from "../../locales/language.js";
import { plainText, quote, type Section } from "../../locales/wording.js";
import { scoreOf } from "../../teaching/score.js";
import { EXIT, errorCode, Failure } from "../failure.js";
import { printJson } from "../json.js";
import { readFailure } from "../source.js";
import { compile } from "./compile.js";
import { judge } from "./judge.js";
import { judgementJson, judgementSections, outputBlock } from "./report.js";

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

/** Removed on exit. A signal becomes an exit, so that this and the running program's end both happen. */
function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "millas-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  return folder;
}

const failedToStart = (error: unknown) =>
  ["ENOENT", "EACCES", "ENOEXEC", "ENOTDIR"].includes(errorCode(error));

/** The command that runs the compiled source, or else what the compiler said. */
async function build(language: Language, source: string, folder: string): Promise<string[] | Section> {
  const t = judgeText[language];
  await access(source).catch((error: unknown) => {
    throw readFailure(language, source, error);
  });
  showProgress(t.compiling);
  const result = await compile(source, folder).catch((error: unknown) => {
    throw failedToStart(error) ? new Failure(t.noCompiler, EXIT.badUsage) : error;
  });
  if ("executable" in result) return [result.executable];
  const body = result.ending.exceeded ? [t.compileTimeout] : outputBlock(result.ending.stderr, 30);
  return { title: t.compileError, body: result.failed === "link" ? [...body, t.signature] : body };
}

export async function judgeCommand(
  language: Language,
  words: string[],
  {
    isCommand,
    json,
    seed,
    timeLimit,
  }: { isCommand: boolean; json?: boolean; seed: number; timeLimit: number },
): Promise<number> {
  const t = judgeText[language];
  const [first] = words;
  if (!first || (!isCommand && (words.length > 1 || !/\.(cpp|cc|cxx|c\+\+)$/i.test(first)))) {
    throw new Failure(t.usage, EXIT.badUsage);
  }

  const folder = temporaryFolder();
  const command = isCommand ? words : await build(language, first, folder).finally(() => showProgress(""));
  if (!Array.isArray(command)) {
    process.stderr.write(plainText([command]));
    if (json) printJson(judgementJson({ score: scoreOf([]), verdicts: [] }));
    return EXIT.badInput;
  }

  const judgement = await judge({
    command,
    folder,
    seed,
    timeLimit,
    onCase: (done, cases) => showProgress(t.running(done, cases)),
    onShrink: () => showProgress(t.shrinking),
  })
    .catch((error: unknown) => {
      throw failedToStart(error)
        ? new Failure(t.cannotStart(quote(first, 200), errorCode(error)), EXIT.badUsage)
        : error;
    })
    .finally(() => showProgress(""));
  if (json) printJson(judgementJson(judgement));
  else process.stdout.write(plainText(judgementSections(language, judgement, seed)));
  return judgement.score.points === 100 ? EXIT.ok : EXIT.badInput;
}
