import { decodeText } from "../input/decode.js";
import { BYTE_LIMITS } from "../input/limits.js";
import { decodeSource } from "../input/program/program-text.js";
import { cliText } from "../locales/cli.js";
import type { Language } from "../locales/language.js";
import { quote, visible } from "../locales/wording.js";
import { cluesJson, describeRun } from "../report/any-problem.js";
import { describeBuildFailure } from "../report/build-failure.js";
import { plainText } from "../report/section.js";
import { traceLines } from "../report/trace.js";
import { ONE_RUN, oneRun } from "../tutor/clues/any-problem.js";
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
  return decodeText(bytes).replaceAll("\r\n", "\n");
}

export async function runCommand(
  language: Language,
  [path, inputPath]: (string | undefined)[],
  options: RunOptions,
): Promise<number> {
  const source = decodeSource(await readSource(language, path, BYTE_LIMITS.case));
  const input = inputPath === undefined && process.stdin.isTTY ? "" : await readData(language, inputPath);
  const expected = options.expected === undefined ? undefined : await readData(language, options.expected);
  const { problem, trial } = oneRun(input, expected);
  const sandbox = terminalSandbox();
  const outcome = await sandbox.judge(source, problem, trial);
  const trace =
    options.trace && "judgement" in outcome ? await sandbox.trace(source, problem, trial.ownCase) : undefined;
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
  const { investigation, ownOutput = "" } = outcome.judgement;
  const { isFine, verdict, headline, notes, output, debugging, findings, run } = describeRun(
    language,
    outcome.judgement,
    source,
    expected !== undefined,
  );
  if (options.json) {
    const difference = (expected !== undefined && run?.difference) || null;
    printJson({
      ...nothing,
      verdict,
      output: ownOutput,
      difference,
      notes,
      clues: investigation ? cluesJson(language, investigation) : [],
    });
  } else {
    const printed = ownOutput.trim() ? [{ code: ownOutput.replace(/[^\n\t]+/g, visible) }] : [];
    const whole = {
      ...output,
      body: [...printed, ...output.body.filter((part) => typeof part === "string")],
    };
    const following = options.trace ? [traceSection(language, steps, false)] : [];
    process.stdout.write(
      plainText([
        whole,
        ...debugging,
        ...following,
        { title: headline, body: notes },
        ...findings.map(withStep),
      ]),
    );
  }
  return isFine ? EXIT.ok : EXIT.badInput;
}
