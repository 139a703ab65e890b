import type {
  APIActionRowComponent,
  APIButtonComponent,
  APIComponentInMessageActionRow,
  APIEmbed,
  APIEmbedField,
} from "discord.js";
import { ButtonStyle, ComponentType } from "discord.js";
import { type Language, quote, words } from "../../locales/wording.js";
import type { Part, Section } from "../../report/section.js";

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
  /** Shown in the last embed. It is drawn on sending, and left out if that fails. */
  picture?: { description: string; draw(): Promise<Buffer> };
  /** Small print that says that more is to come. It goes at the next update. */
  pending?: string;
}

export const COLOURS = { neutral: 0x2a52c8, good: 0x16703e, bad: 0xd83c3e } as const;

const FIELD_LIMIT = 1024;
/** Of Discord's 2,000, the rest is kept for small print. */
const CONTENT_LIMIT = 1700;

/** Adds a line of small print under the content. */
export function withNote(view: View, note: string | undefined): View {
  return note ? { ...view, content: `${view.content}\n-# ${note}` } : view;
}

/** Discord refuses an embed with nothing in it. */
export function hasContents({ description, fields = [], footer, image }: APIEmbed): boolean {
  return Boolean(description || fields.length > 0 || footer || image);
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

/** Discord ends a spoiler at any `||`, even inside code. So those bars step out of their code, and are escaped. */
function spoiler(text: string): string {
  const inCode = (piece: string) => (piece.trim() ? `\`${piece.trim().replace(/\\$/, "\\ ")}\`` : "");
  const pieceOf = (piece: string, index: number) =>
    index % 2 ? ` ${"\\|".repeat(piece.length)} ` : inCode(piece);
  const aroundBars = (code: string) => code.split(/(\|{2,})/).map(pieceOf);
  const safe = text.replace(/`([^`]*\|\|[^`]*)`/g, (_, code: string) => aroundBars(code).join(""));
  return `||${safe}||`;
}

/** Of a program that was sent covered, whatever may quote it stays covered: its lines, and any sentence with code. */
function markdown(part: Part, isCovered = false): string {
  if (typeof part === "string")
    return isCovered && part.includes("`")
      ? part.replace(/^(-# )?(.*)/, (_, small = "", rest) => small + spoiler(rest))
      : part;
  if ("secret" in part) return `${part.label}: ${spoiler(part.secret)}`;
  if (!isCovered || !part.own) return codeBlock(part.code);
  const lines = part.code.trimEnd().split("\n");
  return lines.map((line) => spoiler(quote(line, 200))).join("\n");
}

/**
 * Discord draws the text, then the files, then the embeds, and some users see no embeds at all.
 * So sections go in the text for as long as they fit there, and only the rest become fields.
 */
export function layOut(language: Language, headline: string, sections: Section[], isCovered = false) {
  let content = headline;
  const fields: APIEmbedField[] = [];
  for (const { title, body } of sections) {
    const lines = body.map((part) => markdown(part, isCovered));
    const longer = `${content}\n\n${[`**${title}**`, ...lines].join("\n")}`;
    if (fields.length === 0 && longer.length <= CONTENT_LIMIT) content = longer;
    else fields.push({ name: title, value: fitLines(language, lines, FIELD_LIMIT) || "—" });
  }
  return { content, fields };
}

/** The same for paragraphs that have no title. The rest go in an embed's description. */
export function layOutParagraphs(headline: string, paragraphs: string[], gap = "\n\n") {
  const upTo = (count: number) => `${headline}\n\n${paragraphs.slice(0, count).join(gap)}`.trimEnd();
  const fitting = paragraphs.filter((_, index) => upTo(index + 1).length <= CONTENT_LIMIT).length;
  return { content: upTo(fitting), description: paragraphs.slice(fitting).join(gap) || undefined };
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
  const lines = body.map((part) => markdown(part));
  return { name: title, value: fitLines(language, lines, limit) };
}
