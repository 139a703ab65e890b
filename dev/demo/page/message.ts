import "@skyra/discord-components-core";
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import MarkdownIt from "markdown-it";
import type { Action, ChannelState } from "../channel.js";
import { LABELS, type Locale } from "./labels.js";

type Message = ChannelState["messages"][number];
type Control = Message["components"][number]["components"][number];

// The library's default avatar would come from Discord's CDN.
const AVATAR = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40"><path fill="#5865f2" d="M0 0h40v40H0z"/><circle cx="20" cy="20" r="8" fill="#fff"/></svg>',
)}`;

// HTML is escaped, so text stays text. Discord draws no images, tables or underlined headings.
const renderer = new MarkdownIt({ html: false, breaks: true }).disable(["image", "table", "lheading"]);

// As in Discord, a spoiler ends at the first `||`, even one inside code.
renderer.inline.ruler.push("spoiler", (state, isSilent) => {
  const inner = /^\|\|([\s\S]+?)\|\|/.exec(state.src.slice(state.pos))?.[1];
  if (inner === undefined) return false;
  if (!isSilent)
    state.push("html_inline", "", 0).content =
      `<label class="spoiler"><input type="checkbox" hidden><span>${renderer.renderInline(inner)}</span></label>`;
  state.pos += inner.length + 4;
  return true;
});
// The rule for plain text would run past a bar.
renderer.inline.ruler.at("text", (state, isSilent) => {
  const plain = /^[\p{L}\d ]+/u.exec(state.src.slice(state.pos, state.posMax))?.[0] ?? "";
  if (!isSilent) state.pending += plain;
  state.pos += plain.length;
  return plain !== "";
});

/** Adds Discord's small print: lines that start with `-#`. */
function markdown(text = "") {
  return text.split(/^-# (.*)$/m).map((part, index) => {
    return html`<div class="markdown ${index % 2 ? "subtext" : ""}">${unsafeHTML(renderer.render(part))}</div>`;
  });
}

function renderEmbed({
  color = 0,
  title,
  description,
  fields = [],
  image,
  footer,
}: Message["embeds"][number]) {
  return html`<discord-embed slot="embeds" color=${`#${color.toString(16).padStart(6, "0")}`} embed-title=${title ?? ""}>
    ${description ? html`<discord-embed-description slot="description">${markdown(description)}</discord-embed-description>` : nothing}
    <discord-embed-fields slot="fields">
      ${fields.map(({ name, value }) => html`<discord-embed-field field-title=${name}>${markdown(value)}</discord-embed-field>`)}
    </discord-embed-fields>
    <div slot="footer" style="grid-column: 1">
      ${guard([image?.id], () => (image ? html`<img class="picture" src=${image.url} alt=${image.description ?? ""} />` : nothing))}
      ${footer ? html`<span class="subtext" style="margin-top: 8px; white-space: pre-line">${footer.text}</span>` : nothing}
    </div>
  </discord-embed>`;
}

function renderControl(control: Control, click: (id: string, picked?: string[]) => void) {
  if (control.type === 2) {
    return html`<discord-button type=${control.style === 1 ? "primary" : "secondary"} ?disabled=${control.disabled}
      @click=${() => control.disabled || click(control.custom_id)}>${control.label}</discord-button>`;
  }
  const pick = ({ target }: Event) => {
    if (!(target instanceof HTMLSelectElement)) return;
    click(control.custom_id, [target.value]);
    target.selectedIndex = 0;
  };
  return html`<select aria-label=${control.placeholder ?? ""} @change=${pick}>
    <option value="" hidden>${control.placeholder}</option>
    ${control.options.map(({ label, value }) => html`<option value=${value}>${label}</option>`)}
  </select>`;
}

export function renderMessage(message: Message, locale: Locale, act: (action: Action) => void) {
  const t = LABELS[locale];
  const click = (id: string, picked?: string[]) => act({ kind: "click", message: message.id, id, picked });
  return html`<discord-message class=${message.isPrivate ? "private" : ""} author=${message.author.username} avatar=${AVATAR} bot
      .timestamp=${message.command ?? "↩"}>
    ${message.loading ? html`<i>${t.thinking}</i>` : markdown(message.content)}
    ${message.attachments.map(
      ({
        id,
        filename,
        size,
        url,
      }) => html`<div class="file ${filename.startsWith("SPOILER_") ? "covered" : ""}" tabindex="0">
        ${message.previews[id] ? html`<pre>${message.previews[id]}</pre>` : nothing}
        <discord-file-attachment name=${filename} bytes=${size} bytes-unit="bytes" href=${url}></discord-file-attachment>
      </div>`,
    )}
    ${message.embeds.map(renderEmbed)}
    <discord-attachments slot="components">
      ${message.components.map(
        ({ components }) =>
          html`<discord-action-row>${components.map((control) => renderControl(control, click))}</discord-action-row>`,
      )}
      ${message.isPrivate ? html`<span class="subtext">👁 ${t.onlyYou}</span>` : nothing}
    </discord-attachments>
  </discord-message>`;
}
