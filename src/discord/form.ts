import {
  type APILabelComponent,
  type APIModalInteractionResponseCallbackData,
  ComponentType,
  type ModalSubmitInteraction,
  TextInputStyle,
} from "discord.js";

export type Form = APIModalInteractionResponseCallbackData;

/** Forms that are still open on someone's screen send these names back. */
const FIELDS = {
  text: "texto",
  file: "archivo",
  answer: "respuesta",
  ownCase: "caso",
  input: "entrada",
  inputFile: "archivo_entrada",
  expected: "esperado",
} as const;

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

/** What goes with a program. */
export const dataField = (name: "ownCase" | "input" | "expected", caption: Caption, value?: string) =>
  paragraph(FIELDS[name], caption, { value });

export function fileField(caption: Caption, name: "file" | "inputFile" = "file"): APILabelComponent {
  return {
    type: ComponentType.Label,
    ...caption,
    component: { type: ComponentType.FileUpload, custom_id: FIELDS[name], max_values: 1, required: false },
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

export function readForm({ fields }: ModalSubmitInteraction) {
  // discord.js throws on a field that is absent, and a client may leave an empty one out or send null.
  const typed = (name: string) => (fields.fields.has(name) ? (fields.getTextInputValue(name) ?? "") : "");
  const uploaded = (name: string) =>
    fields.fields.has(name) ? fields.getUploadedFiles(name)?.first() : undefined;
  return {
    text: typed(FIELDS.text),
    answer: typed(FIELDS.answer),
    ownCase: typed(FIELDS.ownCase),
    input: typed(FIELDS.input),
    expected: typed(FIELDS.expected),
    file: uploaded(FIELDS.file),
    inputFile: uploaded(FIELDS.inputFile),
  };
}
