import { type MessageComponentInteraction, MessageFlags, type ModalSubmitInteraction } from "discord.js";
import { botText } from "../locales/bot.js";
import { mistakeText } from "../locales/mistakes.js";
import type { Request } from "./command.js";
import type { Control } from "./custom-id.js";
import { turnPage } from "./paging.js";
import { markAnswer, postExercise, revealSolution } from "./practice.js";
import { solveSubmission } from "./solving.js";
import { answerModal, FIELDS } from "./views/modals.js";
import { whyView } from "./views/solution.js";

export function onClick(
  click: MessageComponentInteraction,
  control: Control | undefined,
  request: Request,
): Promise<void> {
  const { reply, language } = request;
  switch (control?.action) {
    case "previous":
    case "next":
    case "jump":
      return turnPage(click, request, control);
    case "why":
      return reply.sendPrivately(whyView(language));
    case "try":
      return reply.showModal(click, answerModal({ ...control, action: "check" }));
    case "hint":
      return reply.tell(`💡 ${mistakeText[language][control.trap].hint}`);
    case "reveal":
      return revealSolution(request, control);
    case "another":
      // A new message: others may still be working on this one.
      return postExercise(request, click.message.flags.has(MessageFlags.Ephemeral));
    default:
      return reply.tell(botText[language].unknownControl);
  }
}

export function onSubmit(
  { fields }: ModalSubmitInteraction,
  control: Control | undefined,
  request: Request,
): Promise<void> {
  // discord.js throws on a field that is absent, and a client may leave an empty one out.
  const typed = (name: string) => (fields.fields.has(name) ? fields.getTextInputValue(name) : "");
  switch (control?.action) {
    case "solve":
      return solveSubmission(request, {
        text: typed(FIELDS.text),
        file: fields.fields.has(FIELDS.file) ? fields.getUploadedFiles(FIELDS.file)?.first() : undefined,
        answer: typed(FIELDS.answer),
        isPrivate: control.isPrivate,
      });
    case "check":
      return markAnswer(request, control, typed(FIELDS.answer));
    default:
      return request.reply.tell(botText[request.language].unknownControl);
  }
}
