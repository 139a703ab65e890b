import {
  type APILabelComponent,
  type APIModalInteractionResponseCallbackData,
  type Attachment,
  ComponentType,
  type ModalSubmitInteraction,
  TextInputStyle,
} from "discord.js";

export type Form = APIModalInteractionResponseCallbackData;

/** Forms that are still open on someone's screen send these names back. */
const FIELDS = { text: "texto", file: "archivo", answer: "respuesta", ownCase: "caso" } as const;

export const ANSWER_LIMIT = 200;

type Caption = { label: string; description?: string };

function paragraph(
  name: string,
  caption: Caption,
  start: { placeholder?: string; value?: string },
): APILabelComponent {
  return {
    type: ComponentType.Label,
    ...caption,
    component: {
      type: ComponentType.TextInput,
      custom_id: name,
      style: TextInputStyle.Paragraph,
      ...start,
      max_length: 4000,
      required: false,
    },
  };
}

export const textField = (caption: Caption, placeholder: string) =>
  paragraph(FIELDS.text, caption, { placeholder });

/** A case that goes with a program. */
export const caseField = (caption: Caption, value?: string) => paragraph(FIELDS.ownCase, caption, { value });

export function fileField(caption: Caption): APILabelComponent {
  return {
    type: ComponentType.Label,
    ...caption,
    component: { type: ComponentType.FileUpload, custom_id: FIELDS.file, max_values: 1, required: false },
  };
}

export function answerField(caption: Caption, required: boolean, value?: string): APILabelComponent {
  return {
    type: ComponentType.Label,
    ...caption,
    component: {
      type: ComponentType.TextInput,
      custom_id: FIELDS.answer,
      style: TextInputStyle.Short,
      max_length: ANSWER_LIMIT,
      required,
      value,
    },
  };
}

export function readForm({ fields }: ModalSubmitInteraction): {
  text: string;
  answer: string;
  ownCase: string;
  file?: Attachment;
} {
  // discord.js throws on a field that is absent, and a client may leave an empty one out or send null.
  const typed = (name: string) => (fields.fields.has(name) ? (fields.getTextInputValue(name) ?? "") : "");
  return {
    text: typed(FIELDS.text),
    answer: typed(FIELDS.answer),
    ownCase: typed(FIELDS.ownCase),
    file: fields.fields.has(FIELDS.file) ? fields.getUploadedFiles(FIELDS.file)?.first() : undefined,
  };
}
