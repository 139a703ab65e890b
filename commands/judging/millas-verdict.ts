import type { MessageComponentInteraction } from "discord.js";
import type { JudgingRequest } from "../../src/discord/command.js";
import { attached, withFile } from "../../src/discord/download.js";
import { positionId } from "../../src/discord/views/pager.js";
import { fitsMap, solvedPicture } from "../../src/discord/views/picture.js";
import { CASE_FILE, caseFile } from "../../src/discord/views/solution.js";
import { button, row, type View, withNote } from "../../src/discord/views/view.js";
import { decodeText } from "../../src/input/decode.js";
import type { ProgramText } from "../../src/input/program/program-text.js";
import { judgeBotText } from "../../src/locales/judge-bot.js";
import type { Language } from "../../src/locales/language.js";
import { traceText } from "../../src/locales/trace.js";
import { judgeText } from "../../src/locales/verdict.js";
import type { Trip } from "../../src/millas/case.js";
import type { MillasInvestigation } from "../../src/millas/judging/investigate.js";
import { millasProblem } from "../../src/millas/judging/problem.js";
import { caseOf, type TripRun } from "../../src/millas/judging/trip-runs.js";
import { readCase } from "../../src/millas/reader/read-case.js";
import { explain } from "../../src/millas/reasons.js";
import { millasWording } from "../../src/report/millas-subject.js";
import { describeOutputs } from "../../src/report/verdict.js";
import { traceButton } from "./trace.js";
import { sendTrace } from "./turn.js";
import { describeSubtasks, judgeAndShow, type Presentation } from "./verdict.js";

const SEED = 1;
const TRIAL = { timeLimit: 1 };
const FLIGHTS_SHOWN = 8;

/** Buttons on old messages look for this name. */
const PROGRAM_FILE = "millas.cpp";

/** A long case is whole in the attached file. */
function caseStart({ trip, case: { input } }: TripRun): { code: string } {
  return { code: trip.flights.length > FLIGHTS_SHOWN ? `${input.split("\n", 3).join("\n")}\n…\n` : input };
}

export function millasPresentation(
  language: Language,
  owner: string,
  isPrivate: boolean,
  ownTrip?: Trip,
): Presentation<MillasInvestigation> {
  const [t, bot] = [judgeText[language], judgeBotText[language]];
  const wording = millasWording(language);
  return {
    problem: millasProblem(SEED),
    wording,
    trial: { ...TRIAL, ownCase: ownTrip && caseOf(ownTrip) },
    programFile: PROGRAM_FILE,
    footnote: bot.ourCases,
    describeScore: (score) => [describeSubtasks(language, score)],
    describeCase: (found, isShownAbove) => ({
      title: isShownAbove ? t.onFailingCase : t.counterexample,
      body: [...(isShownAbove ? [] : [caseStart(found.smallest)]), describeOutputs(language, wording, found)],
    }),
    extras: ({ smallest: { trip }, diagnosis, clues }, hasRepair) => ({
      fileControls: [
        row(
          traceButton(language, "trace", isPrivate ? owner : undefined, hasRepair),
          button(bot.explainCase, positionId("more", { language, owner, page: 1, answer: "" })),
        ),
      ],
      files: [caseFile(language, trip)],
      picture: solvedPicture(
        language,
        trip,
        explain(trip).legs.slice(0, fitsMap(trip) ? undefined : 3),
        diagnosis?.matches[0]?.fares ?? clues.find((clue) => clue.id === "what-was-paid")?.fares,
      ),
    }),
  };
}

export async function judgeOnMillas(
  request: JudgingRequest,
  program: ProgramText,
  isPrivate: boolean,
  ownTrip?: Trip,
): Promise<View> {
  const { language, user } = request;
  const t = judgeText[language];
  const view = await judgeAndShow(
    request,
    millasPresentation(language, user, isPrivate, ownTrip),
    program,
    isPrivate,
  );
  return ownTrip && !view.isJudged
    ? withNote(view, `${t.ownCase} ${t.expected(caseOf(ownTrip).answer)}`)
    : view;
}

export async function showMillasTrace(
  click: MessageComponentInteraction,
  request: JudgingRequest,
  hasRepair: boolean,
): Promise<void> {
  const { reply, language } = request;
  const [program, file] = [attached(click, PROGRAM_FILE), attached(click, CASE_FILE)];
  if (!program || !file) return reply.tell(traceText[language].filesRemoved);
  await reply.defer(true);
  const source = await withFile(request, program, async (bytes) => decodeText(bytes));
  const reading = await withFile(request, file, async (bytes) => readCase(bytes));
  if (!reading.ok) return reply.tell(traceText[language].filesRemoved);
  await sendTrace(request, source, millasProblem(SEED), caseOf(reading.trip), hasRepair ? TRIAL : undefined);
}
