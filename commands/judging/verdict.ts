// Has a program judged, and keeps its reply up to date.

import type { Request } from "../../src/discord/command.js";
import { customId } from "../../src/discord/custom-id.js";
import { positionId } from "../../src/discord/views/pager.js";
import { fitsMap, solvedPicture } from "../../src/discord/views/picture.js";
import { caseFile } from "../../src/discord/views/solution.js";
import type { Upload, View } from "../../src/discord/views/view.js";
import { button, COLOURS, layOut, row, withNote } from "../../src/discord/views/view.js";
import { toBytes } from "../../src/input/bytes.js";
import type { ProgramText } from "../../src/input/program/program-text.js";
import type { Job, Target } from "../../src/judging-thread/protocol.js";
import { judgeBotText } from "../../src/locales/judge-bot.js";
import { traceText } from "../../src/locales/trace.js";
import type { Trip } from "../../src/millas/case.js";
import { readCaseText } from "../../src/millas/reader/read-case.js";
import { explain } from "../../src/millas/reasons.js";
import type { Report } from "../../src/report/reports.js";
import { judgingOf, refusal, whyNotJudged } from "./submission.js";

/** Buttons on old messages look for these names. */
export const FILES = {
  millas: "millas.cpp",
  program: "programa.cpp",
  input: "entrada.txt",
  answer: "esperado.txt",
  output: "salida.txt",
};

function upload(name: string, bytes: Uint8Array): Upload {
  return { name, attachment: Buffer.from(bytes.length > 0 ? bytes : "\n") };
}

/** The case's files, and the buttons that read them. */
function caseExtras({ language, user }: Request, target: Target, { shown }: Report, isPrivate: boolean) {
  if (!shown) return {};
  const { input, answer, hasRepair, trip, fares } = shown;
  const values = [
    isPrivate ? user : 0,
    Number(hasRepair),
    ...(target.kind === "package" ? [target.key] : []),
  ];
  const stepsId = customId(trip ? "trace" : "follow", language, ...values);
  const steps = button(traceText[language].title, stepsId, { primary: true });
  const data = [upload(FILES.input, input), ...(answer.length > 0 ? [upload(FILES.answer, answer)] : [])];
  if (!trip) return { fileControls: [row(steps)], files: data };
  const moreId = positionId("more", { language, owner: user, page: 1, answer: "" });
  const more = button(judgeBotText[language].explainCase, moreId);
  return {
    fileControls: [row(steps, more)],
    files: [caseFile(language, trip)],
    picture: solvedPicture(language, trip, explain(trip).legs.slice(0, fitsMap(trip) ? undefined : 3), fares),
  };
}

export function reportView(
  request: Request,
  target: Target,
  program: ProgramText,
  report: Report,
  isPrivate: boolean,
): View {
  const isCovered = !isPrivate && program.isCovered === true;
  const { content, fields } = layOut(request.language, report.headline, report.sections, isCovered);
  const { files: caseFiles = [], ...extras } = caseExtras(request, target, report, isPrivate);
  const name = `${isCovered ? "SPOILER_" : ""}${target.kind === "millas" ? FILES.millas : FILES.program}`;
  const files = [
    ...(report.output ? [upload(FILES.output, report.output)] : []),
    ...caseFiles,
    ...(report.shown ? [upload(name, toBytes(program.source))] : []),
  ];
  const view = {
    content,
    embeds: [{ color: COLOURS.bad, fields }],
    ...extras,
    files: files.length > 0 ? files : undefined,
    pending: report.pending,
  };
  return report.smallPrint.reduce<View>(withNote, view);
}

/** The job's results. Meanwhile the deferred reply shows its progress, and with no result it says why. */
export async function* resultsOf(request: Request, job: Job) {
  const { reply, language } = request;
  let hasResult = false;
  for await (const update of judgingOf(request).ask(job)) {
    if ("bug" in update) throw Object.assign(new Error("In the judging thread"), { stack: update.bug });
    if ("refusal" in update) return hasResult ? undefined : await reply.tell(update.refusal);
    if ("progress" in update) reply.progress(update.progress);
    else yield update;
    hasResult ||= !("progress" in update);
  }
  if (!hasResult) await reply.tell(judgeBotText[language].queueFull);
}

/** For a deferred reply. `note` goes under each version of it. */
export async function judgeAndShow(
  request: Request,
  target: Target,
  program: ProgramText,
  isPrivate: boolean,
  note?: string,
): Promise<void> {
  const { reply, language, user } = request;
  const why = whyNotJudged(request, program);
  if (why) throw refusal(why, target.kind === "millas");
  const { source, cleanings } = program;
  let isFirst = true;
  try {
    const job = { kind: "judge", target, source, cleanings, language, user } as const;
    for await (const update of resultsOf(request, job)) {
      const reports = "reports" in update ? update.reports : [];
      const views = reports.map((report) => reportView(request, target, program, report, isPrivate));
      const [view, ...others] = views.map((one) => withNote(one, note));
      if (view) await (isFirst ? reply.fill(view) : reply.update([view, ...others]));
      isFirst = false;
    }
  } finally {
    await reply.endPending();
  }
}

/** For Canjeando Millas. With no `ownTrip`, a case beside the program in its message counts as one. */
export function judgeOnMillas(
  request: Request,
  program: ProgramText,
  isPrivate: boolean,
  ownTrip?: Trip,
  note?: string,
): Promise<void> {
  const beside = readCaseText(program.outside);
  const target = { kind: "millas", ownTrip: ownTrip ?? (beside.ok ? beside.trip : undefined) } as const;
  return judgeAndShow(request, target, program, isPrivate, note);
}

/** For a reply that is not yet deferred, so that a refusal can still be private. */
export async function answerProgram(request: Request, program: ProgramText, isPrivate: boolean) {
  if (!whyNotJudged(request, program)) await request.reply.defer(isPrivate);
  await judgeOnMillas(request, program, isPrivate);
}
