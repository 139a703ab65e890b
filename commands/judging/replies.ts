// The replies of /probar and /juzgar. They load the tutor, so they are loaded only where judging is on.

import type { MessageComponentInteraction } from "discord.js";
import type { JudgingRequest } from "../../src/discord/command.js";
import { attached } from "../../src/discord/download.js";
import { COLOURS, layOut, row, type View } from "../../src/discord/views/view.js";
import { MIB } from "../../src/input/limits.js";
import type { ProgramText } from "../../src/input/program/program-text.js";
import { codeOnly } from "../../src/input/program/source.js";
import { anyProblemText } from "../../src/locales/any-problem.js";
import { judgeBotText } from "../../src/locales/judge-bot.js";
import { traceText } from "../../src/locales/trace.js";
import { quote } from "../../src/locales/wording.js";
import { ShelfBusy } from "../../src/packages/catalog.js";
import { Unusable } from "../../src/packages/package.js";
import {
  type Loaded,
  type PackageFindings,
  packageProblem,
  type Study,
  studyPackage,
  trialOf,
} from "../../src/packages/problem.js";
import {
  describePackageCase,
  describeRun,
  hasSubtasks,
  packageWording,
} from "../../src/report/any-problem.js";
import { isStudentsFault } from "../../src/report/build-failure.js";
import { describeFlaw } from "../../src/report/packages.js";
import type { Case } from "../../src/tutor/case.js";
import { oneRun } from "../../src/tutor/clues/any-problem.js";
import { fileText } from "./submission.js";
import { traceButton } from "./trace.js";
import { judgeInTurn, sendTrace } from "./turn.js";
import {
  describeSubtasks,
  failureView,
  findingSection,
  judgeAndShow,
  type Presentation,
  programFile,
} from "./verdict.js";

/** Buttons on old messages look for these names. */
const FILES = { program: "programa.cpp", input: "entrada.txt", answer: "esperado.txt", output: "salida.txt" };
/** Of the 10 MiB that a message may carry. */
const MOST_ATTACHED = 4 * MIB;

const upload = (name: string, text: string) => ({ name, attachment: Buffer.from(text || "\n") });

/** The case's files and the button that reads them, unless they would not fit. */
function stepsControl(
  button: ReturnType<typeof traceButton>,
  { input, answer }: Case,
): Pick<View, "files" | "fileControls"> {
  if (input.length + answer.length > MOST_ATTACHED) return {};
  return {
    fileControls: [row(button)],
    files: [upload(FILES.input, input), ...(answer ? [upload(FILES.answer, answer)] : [])],
  };
}

export async function runView(
  request: JudgingRequest,
  program: ProgramText,
  input: string,
  expected: string | undefined,
  isPrivate: boolean,
): Promise<View> {
  const { language, user } = request;
  const { source, cleanings } = program;
  const isCovered = !isPrivate && program.isCovered === true;
  const { problem, trial } = oneRun(input, expected);
  const outcome = await judgeInTurn(request, source, problem, trial);
  if ("failure" in outcome) {
    const headline = isStudentsFault(outcome.failure) ? `: ${judgeBotText[language].doesNotCompile}` : "";
    return failureView(
      language,
      `**${anyProblemText[language].headline}${headline}**`,
      outcome,
      program,
      isCovered,
    );
  }
  const { judgement } = outcome;
  judgement.notes.push(...cleanings.map((kind) => ({ kind })));
  const { headline, notes, output, debugging, findings } = describeRun(
    language,
    judgement,
    source,
    expected !== undefined,
  );
  if (!input.trim() && /\b(cin|scanf|getchar)\b/.test(codeOnly(source)))
    notes.unshift(anyProblemText[language].ranEmpty);
  const { content, fields } = layOut(
    language,
    [`**${headline}**`, ...notes].join("\n"),
    [output, ...findings.slice(0, 3).map(findingSection), ...debugging],
    isCovered,
  );
  const { files = [], fileControls } = stepsControl(
    traceButton(language, "follow", isPrivate ? user : undefined, false),
    trial.ownCase,
  );
  const { ownOutput = "" } = judgement;
  const isCut = output.body.some(
    (part) => typeof part === "object" && "code" in part && part.code.includes("…"),
  );
  const whole = isCut ? [upload(FILES.output, ownOutput.slice(0, MOST_ATTACHED))] : [];
  return {
    content,
    embeds: [{ color: COLOURS.bad, fields }],
    fileControls,
    files: [...whole, ...files, programFile(FILES.program, source, isCovered)],
  };
}

/** A package is studied once for each version, in the turn of whoever first asks for it. */
async function withPackage(
  request: JudgingRequest,
  key: string,
  work: (loaded: Loaded, study: Study) => Promise<void>,
): Promise<void> {
  const { shelf, reply, language } = request;
  const entry = (await shelf?.look())?.find((one) => one.key === key);
  if (!shelf || !entry) return reply.tell(judgeBotText[language].unknownProblem);
  try {
    if (entry.flaw) throw entry.flaw;
    await shelf.use(entry, async (loaded) => {
      entry.study ??= studyPackage(loaded, (...trial) => judgeInTurn(request, ...trial));
      const study = await entry.study.catch((error: unknown) => {
        entry.study = undefined;
        throw error;
      });
      await work(loaded, study);
    });
  } catch (error) {
    if (error instanceof ShelfBusy) return reply.tell(judgeBotText[language].queueFull);
    if (!(error instanceof Unusable)) throw error;
    await reply.tell(describeFlaw(language, entry.name, new Unusable(error.flaw)));
  }
}

export function judgeOnPackage(
  request: JudgingRequest,
  key: string,
  program: ProgramText,
  isPrivate: boolean,
): Promise<void> {
  const { language, user, hints, reply } = request;
  return withPackage(request, key, async (loaded, study) => {
    const trial = trialOf(loaded, study);
    const presentation: Presentation<PackageFindings> = {
      problem: packageProblem(loaded, study, hints === "off"),
      wording: packageWording(language, loaded, study),
      trial,
      programFile: FILES.program,
      footnote: anyProblemText[language].footnote(quote(loaded.title, 100), trial.timeLimit),
      describeScore: (score) => (hasSubtasks(score) ? [describeSubtasks(language, score)] : []),
      describeCase: (found) => describePackageCase(language, found),
      extras: ({ smallest, isSecret }, hasRepair) =>
        isSecret
          ? {}
          : stepsControl(
              traceButton(language, "follow", isPrivate ? user : undefined, hasRepair, key),
              smallest.case,
            ),
    };
    await reply.fill(await judgeAndShow(request, presentation, program, isPrivate));
  });
}

export async function follow(
  click: MessageComponentInteraction,
  request: JudgingRequest,
  hasRepair: boolean,
  key?: string,
): Promise<void> {
  const files = [FILES.program, FILES.input, FILES.answer].map((name) => attached(click, name));
  if (!files[0] || !files[1]) return request.reply.tell(traceText[request.language].filesRemoved);
  await request.reply.defer(true);
  const [source = "", input = "", answer = ""] = await Promise.all(
    files.map((file) => file && fileText(request, file)),
  );
  const shown = { input, answer, subtasks: [] };
  if (key === undefined) return sendTrace(request, source, oneRun(input, answer).problem, shown);
  return withPackage(request, key, (loaded, study) =>
    sendTrace(
      request,
      source,
      packageProblem(loaded, study),
      shown,
      hasRepair ? trialOf(loaded, study) : undefined,
    ),
  );
}
