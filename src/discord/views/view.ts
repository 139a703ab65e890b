import {
  type APIActionRowComponent,
  type APIButtonComponent,
  type APIComponentInMessageActionRow,
  type APIEmbed,
  type APIEmbedField,
  ButtonStyle,
  ComponentType,
} from "discord.js";
import type { Language } from "../../locales/language.js";
import { type Section, words } from "../../locales/wording.js";

export interface Upload {
  name: string;
  /** Never a string: discord.js would take it for a path or a URL. */
  attachment: Buffer;
  description?: string;
}

export type Row = APIActionRowComponent<APIComponentInMessageActionRow>;

export interface View {
  /** What matters most. It is all that goes out if Discord refuses the rest. */
  content: string;
  embeds?: APIEmbed[];
  components?: Row[];
  /** Controls that need `files`, and go if those do. */
  fileControls?: Row[];
  files?: Upload[];
  /** Shown in that embed, or else the last. It is drawn on sending, and left out if that fails. */
  picture?: { description: string; embed?: number; draw(): Promise<Buffer> };
  /** Work that starts once the view is out. `note` is shown until it ends, and then what it `finds` is edited in. */
  pending?: { note: string; finds(): Promise<Partial<View>> };
}

export const COLOURS = { neutral: 0x2a52c8, good: 0x16703e, bad: 0xd83c3e } as const;

const FIELD_LIMIT = 1024;

/** Adds a line of small print under the content. */
export function withNote(view: View, note: string): View {
  return { ...view, content: `${view.content}\n-# ${note}` };
}

export function row(...components: APIComponentInMessageActionRow[]): Row {
  return { type: ComponentType.ActionRow, components };
}

export function button(
  label: string,
  id: string,
  { primary = false, disabled = false } = {},
): APIButtonComponent {
  const style = primary ? ButtonStyle.Primary : ButtonStyle.Secondary;
  return { type: ComponentType.Button, style, label, custom_id: id, disabled };
}

/** The line break after the fence keeps Discord from taking the first line for a language. */
export function codeBlock(code: string): string {
  return `\`\`\`\n${code}\`\`\``;
}

/** Discord ends a spoiler at any `||`, even inside code, so the student's become two bars that only look the same. */
export function spoiler(text: string): string {
  return `||${text.replaceAll("|", "∣")}||`;
}

/** Whole lines up to `limit` characters, then a count of the rest. `total` counts lines not passed in, too. */
export function fitLines(language: Language, lines: string[], limit: number, total = lines.length): string {
  const ending = (shown: number) => (shown < total ? [words[language].andMore(total - shown)] : []);
  let [shown, length] = [0, 0];
  for (const line of lines) {
    length += line.length + 1;
    if (length + ending(shown + 1).join().length > limit) break;
    shown++;
  }
  return [...lines.slice(0, shown), ...ending(shown)].join("\n");
}

export function field(language: Language, { title, body }: Section, limit = FIELD_LIMIT): APIEmbedField {
  const lines = body.map((part) => (typeof part === "string" ? part : codeBlock(part.code)));
  return { name: title, value: fitLines(language, lines, limit) };
}
