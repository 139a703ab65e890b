import {
  type APILabelComponent,
  type APIModalInteractionResponseCallbackData,
  ComponentType,
  TextInputStyle,
} from "discord.js";
import { botText } from "../../locales/bot.js";
import { EXAMPLE_CASE } from "../../locales/help.js";
import { type Control, customId } from "../custom-id.js";

export type Modal = APIModalInteractionResponseCallbackData;

export const FIELDS = { text: "texto", file: "archivo", answer: "respuesta" } as const;

export const ANSWER_LIMIT = 200;

function labelled(
  label: string,
  description: string | undefined,
  component: APILabelComponent["component"],
): APILabelComponent {
  return { type: ComponentType.Label, label, description, component };
}

const answerInput = {
  type: ComponentType.TextInput,
  custom_id: FIELDS.answer,
  style: TextInputStyle.Short,
  max_length: ANSWER_LIMIT,
} as const;

export function caseModal(control: Control, answer: string | undefined): Modal {
  const t = botText[control.language].modal;
  return {
    custom_id: customId(control),
    title: t.title,
    components: [
      labelled(t.text, t.textHelp, {
        type: ComponentType.TextInput,
        custom_id: FIELDS.text,
        style: TextInputStyle.Paragraph,
        placeholder: EXAMPLE_CASE.trim(),
        max_length: 4000,
        required: false,
      }),
      labelled(t.file, t.fileHelp, {
        type: ComponentType.FileUpload,
        custom_id: FIELDS.file,
        max_values: 1,
        required: false,
      }),
      labelled(t.answer, undefined, { ...answerInput, value: answer, required: false }),
    ],
  };
}

export function answerModal(control: Control): Modal {
  const t = botText[control.language].practice;
  return {
    custom_id: customId(control),
    title: t.answer,
    components: [labelled(t.answerLabel, t.answerHelp, { ...answerInput, required: true })],
  };
}
