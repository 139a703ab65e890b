import { html } from "lit";
import { ifDefined } from "lit/directives/if-defined.js";
import type { Command, Modal } from "../../fake-discord/rules.js";
import type { Values } from "../channel.js";
import { LABELS, type Locale } from "./labels.js";

/** A command's option or a modal's input. */
export interface Field {
  name: string;
  label: string;
  help?: string;
  kind: "text" | "paragraph" | "integer" | "boolean" | "file";
  choices?: { name: string; value: string | number | boolean }[];
  required?: boolean;
  value?: string;
  placeholder?: string;
  min?: number;
  max?: number;
}

const OPTION_KINDS = { 3: "paragraph", 4: "integer", 5: "boolean", 11: "file" } as const;

export function commandFields(command: Command, locale: Locale, suggestions?: Field["choices"]): Field[] {
  const t = LABELS[locale];
  if (command.type !== 1) {
    return [
      { name: "content", label: t.message, kind: "paragraph", max: 4000 },
      { name: "attachment", label: t.attachment, kind: "file" },
    ];
  }
  const yesOrNo = [
    { name: t.yes, value: true },
    { name: t.no, value: false },
  ];
  return command.options.map((option) => ({
    name: option.name,
    label: option.name_localizations?.[locale] ?? option.name,
    placeholder: option.description_localizations?.[locale] ?? option.description,
    kind: OPTION_KINDS[option.type],
    choices: option.type === 5 ? yesOrNo : (option.autocomplete && suggestions) || option.choices,
    required: option.required,
    min: option.min_value,
    max: option.max_value ?? option.max_length,
  }));
}

export function modalFields({ components }: Modal): Field[] {
  return components.map(({ label, description, component }) => {
    const common = {
      name: component.custom_id,
      label,
      help: description,
      required: component.required ?? true,
    };
    if (component.type === 19) return { ...common, kind: "file" };
    const { style, value, placeholder, max_length: max } = component;
    return { ...common, kind: style === 2 ? "paragraph" : "text", value, placeholder, max };
  });
}

function input({ name, kind, choices, required, value = "", placeholder = "", min, max }: Field) {
  if (choices) {
    const options = choices.map(
      (choice) => html`<option value=${String(choice.value)}>${choice.name}</option>`,
    );
    return html`<select name=${name} ?required=${required}><option></option>${options}</select>`;
  }
  if (kind === "paragraph") {
    return html`<textarea name=${name} ?required=${required} maxlength=${ifDefined(max)} placeholder=${placeholder} .value=${value}></textarea>`;
  }
  return html`<input name=${name} type=${kind === "integer" ? "number" : kind} ?required=${required} value=${value}
    placeholder=${placeholder} min=${ifDefined(min)} max=${ifDefined(max)} maxlength=${ifDefined(max)} />`;
}

export function renderFields(fields: Field[]) {
  const labelled = (field: Field) =>
    html`<label title=${field.placeholder ?? ""}><b>${field.label}</b><span class="subtext">${field.help}</span>${input(field)}</label>`;
  return html`<div class="fields">${fields.map(labelled)}</div>`;
}

async function encode(file: File) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return { name: file.name, base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")) };
}

/** What was filled in. Empty fields are left out, as Discord leaves out options. */
export async function readForm(form: HTMLFormElement, fields: Field[]): Promise<Values> {
  const data = new FormData(form);
  const values: Values = {};
  for (const { name, kind } of fields) {
    const value = data.get(name);
    if (value instanceof File) {
      if (value.name) values[name] = await encode(value);
    } else if (value && kind === "boolean") {
      values[name] = value === "true";
    } else if (value) {
      values[name] = kind === "integer" ? Number(value) : value;
    }
  }
  return values;
}
