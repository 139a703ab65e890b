import type {
  APILabelComponent,
  APIModalInteractionResponseCallbackData,
  ModalSubmitInteraction,
} from "discord.js";
import { ComponentType, TextInputStyle } from "discord.js";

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

const labelled = (caption: Caption, component: APILabelComponent["component"]): APILabelComponent => ({
  type: ComponentType.Label,
  ...caption,
  component,
});

const TEXT = { type: ComponentType.TextInput, required: false } as const;
const PARAGRAPH = { ...TEXT, style: TextInputStyle.Paragraph, max_length: 4000 };
const LINE = { ...TEXT, style: TextInputStyle.Short, max_length: ANSWER_LIMIT };

export const textField = (caption: Caption, placeholder: string) =>
  labelled(caption, { ...PARAGRAPH, custom_id: FIELDS.text, placeholder });

/** What goes with a program. */
export const dataField = (name: "ownCase" | "input" | "expected", caption: Caption, value?: string) =>
  labelled(caption, { ...PARAGRAPH, custom_id: FIELDS[name], value });

export const fileField = (caption: Caption, name: "file" | "inputFile" = "file") =>
  labelled(caption, {
    type: ComponentType.FileUpload,
    custom_id: FIELDS[name],
    max_values: 1,
    required: false,
  });

export const answerField = (caption: Caption, required: boolean, value?: string) =>
  labelled(caption, { ...LINE, custom_id: FIELDS.answer, required, value });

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
