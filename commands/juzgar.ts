import { z } from "zod";
import { type Request, type SlashCommand, withValues } from "../src/discord/command.js";
import { customId } from "../src/discord/custom-id.js";
import { readForm } from "../src/discord/form.js";
import { LANGUAGE_OPTION, named, option, PRIVATE_OPTION, PROGRAM_OPTION } from "../src/discord/options.js";
import type { JudgingThread } from "../src/judging-thread/client.js";
import type { Listed } from "../src/judging-thread/protocol.js";
import { botText } from "../src/locales/bot.js";
import { judgeBotText } from "../src/locales/judge-bot.js";
import { shortened, visible } from "../src/locales/wording.js";
import { readCaseText } from "../src/millas/reader/read-case.js";
import { describeError } from "../src/report/input-errors.js";
import { judgingOf, programFields, programIn, type Sent } from "./judging/submission.js";
import { showTrace, TRACE_ID } from "./judging/trace.js";
import { judgeAndShow, judgeOnMillas } from "./judging/verdict.js";

export const MILLAS: Listed = { key: "millas", name: "millas", title: "Canjeando Millas", isUsable: true };
/** Of the three seconds in which Discord wants an answer. */
const LOOK_MS = 1200;
const DEFERRED_LOOK_MS = 120_000;
const MOST_CHOICES = 25;

const plain = (text: string) =>
  text
    .normalize("NFD")
    .replace(/[^\p{L}\d]/gu, "")
    .toLowerCase();

/** As the judging thread last listed them. It may be too busy to answer in time. */
let packages: Listed[] = [];

async function problemsOf(judging: JudgingThread | undefined, patienceMs = LOOK_MS) {
  let isCurrent = false;
  for await (const update of judging?.ask({ kind: "list" }, patienceMs) ?? [])
    if ("problems" in update) [packages, isCurrent] = [update.problems, true];
  return { problems: [MILLAS, ...packages], isCurrent };
}

/** Discord also sends what was typed and never picked, which counts if it can only mean one problem. */
function problemCalled(problems: Listed[], typed: string): Listed | undefined {
  const namesOf = ({ name, title }: Listed) => [name, title, `${title} (${name})`];
  const fromExactToLoose = [
    (one: Listed) => one.key === typed,
    (one: Listed) => namesOf(one).some((name) => name.toLowerCase() === typed.trim().toLowerCase()),
    (one: Listed) => namesOf(one).some((name) => plain(name) === plain(typed)),
    (one: Listed) => plain(typed) !== "" && namesOf(one).some((name) => plain(name).includes(plain(typed))),
  ];
  const [only, another] =
    fromExactToLoose.map((fits) => problems.filter(fits)).find((some) => some.length > 0) ?? [];
  return another ? undefined : only;
}

/** `/millas-juzgar` is this with the key of Canjeando Millas, and may bring a case of the student's. */
export async function judgeSubmission(request: Request, key: string, sent: Sent, isPrivate: boolean) {
  const { language } = request;
  const program = await programIn(request, sent, isPrivate, key === MILLAS.key);
  if (key !== MILLAS.key) return judgeAndShow(request, { kind: "package", key }, program, isPrivate);
  const reading = sent.ownCase?.trim() ? readCaseText(sent.ownCase) : undefined;
  // A broken case must not cost the student the program that they pasted.
  const [error] = reading?.ok === false ? reading.errors : [];
  const note = error && `${judgeBotText[language].badCase} ${describeError(language, error)}`;
  return judgeOnMillas(request, program, isPrivate, reading?.ok ? reading.trip : undefined, note);
}

export const juzgar: SlashCommand = {
  needsJudging: true,
  definition: {
    ...named(
      ["juzgar", "Juzga tu programa en C++ con los casos de un problema"],
      ["judge", "Judges your C++ program on a problem's cases"],
    ),
    options: [
      {
        ...option("String", ["problema", "Elegilo de la lista"], ["problem", "Pick it from the list"]),
        required: true,
        autocomplete: true,
      },
      PROGRAM_OPTION,
      LANGUAGE_OPTION,
      PRIVATE_OPTION,
    ],
  },

  async suggest(typed, judging) {
    const usable = (await problemsOf(judging)).problems.filter(({ isUsable }) => isUsable);
    const sharesTitle = (one: Listed) =>
      usable.some(({ title, name }) => title === one.title && name !== one.name);
    const labelOf = (one: Listed) =>
      plain(one.title).includes(plain(one.name)) && !sharesTitle(one)
        ? one.title
        : `${one.title} (${one.name})`;
    const choices = usable.map((one) => ({ name: shortened(visible(labelOf(one)), 100), value: one.key }));
    return choices.filter(({ name }) => plain(name).includes(plain(typed))).slice(0, MOST_CHOICES);
  },

  async onSlash(interaction, request) {
    const { reply, language } = request;
    const t = judgeBotText[language];
    const typed = interaction.options.getString("problema") ?? "";
    const file = interaction.options.getAttachment("archivo");
    const isPrivate = interaction.options.getBoolean("privado") ?? true;
    let list = await problemsOf(judgingOf(request));
    // In an old list, a name could be missing or be taken for another problem's. A form cannot wait for a new one.
    const isSettled = () => list.isCurrent || list.problems.some(({ key }) => key === typed);
    if (!isSettled() && file) {
      await reply.defer(isPrivate);
      list = await problemsOf(request.judging, DEFERRED_LOOK_MS);
    }
    if (!isSettled()) return reply.tell(botText[language].busy);
    const problem = problemCalled(list.problems, typed);
    if (!problem) return reply.tell(t.unknownProblem);
    const { key, title } = problem;
    if (file) return judgeSubmission(request, key, { file }, isPrivate);
    const id = customId("problem", language, Number(isPrivate), key);
    return reply.showForm(interaction, {
      custom_id: id,
      title: shortened(t.form.judge(visible(title)), 45),
      components: programFields(language, key === MILLAS.key),
    });
  },

  forms: {
    problem: withValues(z.tuple([z.enum(["0", "1"]), z.string()]), (form, request, [flag, key]) =>
      judgeSubmission(request, key, readForm(form), flag === "1"),
    ),
  },

  buttons: { follow: withValues(TRACE_ID, showTrace) },
};
