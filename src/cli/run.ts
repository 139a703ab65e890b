import { dataOfFile, readable } from "../input/bytes.js";
import { BYTE_LIMITS } from "../input/limits.js";
import { decodeSource } from "../input/program/program-text.js";
import { cliText } from "../locales/cli.js";
import { type Language, quote, visible } from "../locales/wording.js";
import { cluesJson } from "../report/any-problem.js";
import { describeBuildFailure } from "../report/build-failure.js";
import { describeRun } from "../report/run.js";
import { isCode, plainText } from "../report/section.js";
import { traceLines } from "../report/trace.js";
import { ONE_RUN, oneRun } from "../tutor/one-run.js";
import { EXIT, Failure } from "./failure.js";
import { printJson } from "./json.js";
import { traceSection, withStep } from "./judge-report.js";
import { terminalSandbox } from "./judge-run.js";
import { readSource } from "./source.js";

export interface RunOptions {
  expected?: string;
  trace?: boolean;
  json?: boolean;
}

async function readData(language: Language, path: string | undefined): Promise<string> {
  const bytes = await readSource(language, path, ONE_RUN.outputBytes);
  if (bytes.length > ONE_RUN.outputBytes)
    throw new Failure(cliText[language].tooLargeToRun(quote(path ?? "-", 200)));
  return dataOfFile(bytes);
}

export async function runCommand(language: Language, paths: (string | undefined)[], options: RunOptions) {
  const [path, inputPath] = paths;
  const source = decodeSource(await readSource(language, path, BYTE_LIMITS.case));
  const input = inputPath === undefined && process.stdin.isTTY ? "" : await readData(language, inputPath);
  const expected = options.expected === undefined ? undefined : await readData(language, options.expected);
  const { problem, trial } = oneRun(input, expected);
  const sandbox = terminalSandbox();
  const outcome = await sandbox.judge(source, problem, trial);
  const trace =
    options.trace && "judgement" in outcome ? await sandbox.trace(source, problem, input) : undefined;
  await sandbox.close();
  const steps = trace && traceLines(language, trace, trial.ownCase);
  const nothing = {
    verdict: "not-run",
    output: null,
    difference: null,
    clues: [],
    notes: [],
    compileError: null,
    ...(options.trace && { trace: steps ?? null }),
  };

  if ("failure" in outcome) {
    const compileError = plainText([withStep(describeBuildFailure(language, outcome, source))]);
    process.stderr.write(compileError);
    if (options.json) printJson({ ...nothing, compileError });
    return EXIT.badInput;
  }
  const { investigation } = outcome.judgement;
  const described = describeRun(language, outcome.judgement, source, expected !== undefined);
  const { isFine, verdict, headline, notes, output, debugging, findings, run } = described;
  const ownOutput = readable(run?.execution.stdout ?? "");
  if (options.json) {
    const { line, word, got, expected: wanted } = (expected !== undefined && run?.difference) || {};
    const difference = line
      ? { line, word, expected: wanted && readable(wanted), got: got && readable(got) }
      : null;
    const clues = investigation ? cluesJson(language, investigation) : [];
    printJson({ ...nothing, verdict, output: ownOutput, difference, notes, clues });
  } else {
    const printed = ownOutput.trim() ? [{ code: ownOutput.replace(/[^\n\t]+/g, visible) }] : [];
    const whole = { ...output, body: [...printed, ...output.body.filter((part) => !isCode(part))] };
    const following = options.trace ? [traceSection(language, steps, false)] : [];
    const ending = [{ title: headline, body: notes }, ...findings.map(withStep)];
    process.stdout.write(plainText([whole, ...debugging, ...following, ...ending]));
  }
  return isFine ? EXIT.ok : EXIT.badInput;
}
