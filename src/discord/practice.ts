import { randomInt } from "node:crypto";
import { readPrinted } from "../input/printed.js";
import { botText } from "../locales/bot.js";
import { describeVerdict } from "../locales/diagnosis.js";
import { mistakeText } from "../locales/mistakes.js";
import { formatCase } from "../problem/case.js";
import { checkAnswer } from "../teaching/diagnose.js";
import { type Exercise, exercise } from "../teaching/practice.js";
import { MAX_SEED } from "../teaching/random.js";
import type { Request } from "./command.js";
import { caseFile, diagnosisEmbeds, solutionView } from "./views/solution.js";
import { button, COLOURS, codeBlock, row } from "./views/view.js";

export async function postExercise({ reply, language }: Request, isPrivate: boolean): Promise<void> {
  await reply.defer(isPrivate);
  const t = botText[language].practice;
  // The case is small enough to ride in the ids, so these buttons need no download.
  const control = { language, ...exercise(randomInt(MAX_SEED)) };
  const { problem } = control;
  await reply.fill({
    content: t.title,
    embeds: [
      {
        color: COLOURS.neutral,
        description: [t.task(problem.cities), codeBlock(formatCase(problem)), t.format].join("\n"),
        footer: { text: t.footer },
      },
    ],
    components: [
      row(
        button(t.answer, { ...control, action: "try" }, { primary: true }),
        button(t.hint, { ...control, action: "hint" }),
      ),
      row(
        button(t.solution, { ...control, action: "reveal" }),
        button(t.another, { language, action: "another" }),
      ),
    ],
    files: [caseFile(language, problem)],
  });
}

function describeTrap({ language }: Request, { trap }: Exercise): string {
  const { name, explanation } = mistakeText[language][trap];
  return `${botText[language].practice.trap(name)} ${explanation}`;
}

export async function markAnswer(request: Request, attempted: Exercise, answer: string): Promise<void> {
  const { reply, language } = request;
  await reply.defer(true);
  // A person typed this, not a program: "17 pesos y 5 millas" is fine.
  const printed = readPrinted(answer);
  const check = await checkAnswer(attempted.problem, {
    ...printed,
    wellFormed: printed.numbers !== undefined,
  });
  const verdict = describeVerdict(language, check);
  const content = check.verdict === "accepted" ? `${verdict}\n${describeTrap(request, attempted)}` : verdict;
  await reply.fill({ content, embeds: diagnosisEmbeds(language, check) });
}

export async function revealSolution(request: Request, attempted: Exercise): Promise<void> {
  const { reply, language, user } = request;
  await reply.defer(true);
  const view = solutionView({ language, owner: user, problem: attempted.problem });
  await reply.fill({ ...view, content: `${view.content}\n${describeTrap(request, attempted)}` });
}
