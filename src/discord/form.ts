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
const FIELDS = { text: "texto", file: "archivo", answer: "respuesta" } as const;

export const ANSWER_LIMIT = 200;

type Caption = { label: string; description?: string };

export function textField(caption: Caption, placeholder: string): APILabelComponent {
  return {
    type: ComponentType.Label,
    ...caption,
    component: {
      type: ComponentType.TextInput,
      custom_id: FIELDS.text,
      style: TextInputStyle.Paragraph,
      placeholder,
      max_length: 4000,
      required: false,
    },
  };
}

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
  file?: Attachment;
} {
  // discord.js throws on a field that is absent, and a client may leave an empty one out or send null.
  const typed = (name: string) => (fields.fields.has(name) ? (fields.getTextInputValue(name) ?? "") : "");
  return {
    text: typed(FIELDS.text),
    answer: typed(FIELDS.answer),
    file: fields.fields.has(FIELDS.file) ? fields.getUploadedFiles(FIELDS.file)?.first() : undefined,
  };
}
