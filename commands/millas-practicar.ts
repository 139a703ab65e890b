import { randomInt } from "node:crypto";
import { MessageFlags } from "discord.js";
import { z } from "zod";
import { type Request, type SlashCommand, withValues } from "../src/discord/command.js";
import { customId } from "../src/discord/custom-id.js";
import { answerField, readForm } from "../src/discord/form.js";
import { LANGUAGE_OPTION, named } from "../src/discord/options.js";
import { unsolvedPicture } from "../src/discord/views/picture.js";
import { briefDiagnosis, caseFile, moreRow, solutionView } from "../src/discord/views/solution.js";
import { button, COLOURS, codeBlock, row } from "../src/discord/views/view.js";
import { botText } from "../src/locales/bot.js";
import { mistakeText } from "../src/locales/mistakes.js";
import type { Language } from "../src/locales/wording.js";
import { formatCase } from "../src/millas/case.js";
import { type Exercise, exercise } from "../src/millas/cases/practice.js";
import { checkAnswer } from "../src/millas/diagnosis/diagnose.js";
import { isMistakeId } from "../src/millas/mistakes.js";
import { readCaseText } from "../src/millas/reader/read-case.js";
import { readTypedAnswer } from "../src/millas/reader/typed-answer.js";
import { MAX_SEED } from "../src/random.js";
import { describeVerdict } from "../src/report/diagnosis.js";

/** The case is small enough to ride in the ids, so these buttons need no download. */
export function exerciseId(action: string, language: Language, { trap, trip }: Exercise): string {
  return customId(action, language, trap, formatCase(trip).trim().replace(/\s/g, ","));
}

export const EXERCISE = z.tuple([z.string(), z.string()]).transform(([trap, text], context): Exercise => {
  const reading = readCaseText(text);
  if (reading.ok && isMistakeId(trap)) return { trap, trip: reading.trip };
  context.addIssue("not an exercise");
  return z.NEVER;
});

async function postExercise({ reply, language }: Request, isPrivate: boolean): Promise<void> {
  await reply.defer(isPrivate);
  const t = botText[language].practice;
  const posted = exercise(randomInt(MAX_SEED));
  const { trip } = posted;
  const idOf = (action: string) => exerciseId(action, language, posted);
  await reply.fill({
    content: [t.title, t.task(trip.cities), codeBlock(formatCase(trip)), t.format].join("\n"),
    embeds: [{ color: COLOURS.neutral, footer: { text: t.footer } }],
    components: [
      row(button(t.answer, idOf("try"), { primary: true }), button(t.hint, idOf("hint"))),
      row(button(t.solution, idOf("reveal")), button(t.another, customId("another", language))),
    ],
    files: [caseFile(language, trip)],
    picture: unsolvedPicture(language, trip),
  });
}

function describeTrap({ language }: Request, { trap }: Exercise): string {
  const { name, explanation } = mistakeText[language][trap];
  return `${botText[language].practice.trap(name)} ${explanation}`;
}

async function markAnswer(request: Request, attempted: Exercise, answer: string): Promise<void> {
  const { reply, language, user } = request;
  await reply.defer(true);
  // A person typed this, not a program: "17 pesos y 5 millas" is fine.
  const printed = readTypedAnswer(answer);
  const check = await checkAnswer(attempted.trip, { ...printed, wellFormed: printed.numbers !== undefined });
  const verdict = describeVerdict(language, check);
  const content = check.verdict === "accepted" ? `${verdict}\n${describeTrap(request, attempted)}` : verdict;
  const details = check.diagnosis && {
    fileControls: [moreRow(language, user, check)],
    files: [caseFile(language, attempted.trip)],
  };
  const brief = briefDiagnosis(language, content, check);
  await reply.fill({
    content: brief.content,
    embeds: [{ color: COLOURS.bad, fields: brief.fields }],
    ...details,
  });
}

async function revealSolution(request: Request, attempted: Exercise): Promise<void> {
  const { reply, language, user } = request;
  await reply.defer(true);
  const view = solutionView({ language, owner: user, trip: attempted.trip });
  await reply.fill({ ...view, content: `${view.content}\n${describeTrap(request, attempted)}` });
}

export const practicar: SlashCommand = {
  definition: {
    ...named(
      ["millas-practicar", "Propone un caso chico con una trampa"],
      ["millas-practice", "Posts a small case with a trap"],
    ),
    options: [LANGUAGE_OPTION],
  },

  onSlash: (_, request) => postExercise(request, false),

  buttons: {
    try: withValues(EXERCISE, (click, { reply, language }, attempted) => {
      const t = botText[language].practice;
      return reply.showForm(click, {
        custom_id: exerciseId("check", language, attempted),
        title: t.answer,
        components: [answerField({ label: t.answerLabel, description: t.answerHelp }, true)],
      });
    }),
    hint: withValues(EXERCISE, (_, { reply, language }, { trap }) =>
      reply.tell(`💡 ${mistakeText[language][trap].hint}`),
    ),
    reveal: withValues(EXERCISE, (_, request, attempted) => revealSolution(request, attempted)),
    // A new message: others may still be working on this one.
    another: ({ message }, request) => postExercise(request, message.flags.has(MessageFlags.Ephemeral)),
  },

  forms: {
    check: withValues(EXERCISE, (form, request, attempted) =>
      markAnswer(request, attempted, readForm(form).answer),
    ),
  },
};
