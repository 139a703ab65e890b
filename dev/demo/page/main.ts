import { html, nothing, render } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Command, Modal } from "../../fake-discord/rules.js";
import type { Action, ChannelState, Values } from "../channel.js";
import { commandFields, type Field, modalFields, readForm, renderFields } from "./forms.js";
import { LABELS, type Locale } from "./labels.js";
import { renderMessage } from "./message.js";

async function request<T>(path: string, body?: Action): Promise<T> {
  const response = await fetch(path, body && { method: "POST", body: JSON.stringify(body) });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

type Example = { name: string; base64: string; problem?: string };

const examples = await request<Example[]>("/examples");
const problems = await request<Field["choices"]>("/problems");
let channel = await request<ChannelState>("/state");
let locale: Locale = "es-419";
let command = channel.commands[0];
let modal: Modal | undefined;
let problem = "";
let nextRefresh: ReturnType<typeof setTimeout> | undefined;

async function refresh(): Promise<void> {
  const finished = () => channel.messages.length + channel.messages.filter(({ loading }) => !loading).length;
  const before = finished();
  channel = await request("/state");
  draw();
  if (finished() !== before) await showNewest();
  // A hint arrives later, as an edit.
  clearTimeout(nextRefresh);
  if (channel.messages.some(({ content }) => content.includes("🔎"))) nextRefresh = setTimeout(refresh, 500);
}

/** Once its picture has a height, the message shows from its top, where the answer is. */
async function showNewest(): Promise<void> {
  const newest = document.querySelector("discord-message:last-of-type");
  await newest
    ?.querySelector("img")
    ?.decode()
    .catch(() => undefined);
  requestAnimationFrame(() => newest?.scrollIntoView());
}

async function act(action: Action): Promise<void> {
  [modal, problem] = [undefined, ""];
  const showThinking = setTimeout(refresh, 300);
  try {
    ({ modal } = await request<{ modal?: Modal }>(`/act?locale=${locale}`, action).finally(() =>
      clearTimeout(showThinking),
    ));
    await refresh();
  } catch (error) {
    problem = error instanceof TypeError ? LABELS[locale].offline : String(error);
    draw();
  }
}

const onSubmit = (fields: Field[], toAction: (values: Values) => Action) => async (event: SubmitEvent) => {
  event.preventDefault();
  if (!(event.target instanceof HTMLFormElement)) return;
  const values = await readForm(event.target, fields);
  event.target.reset();
  await act(toAction(values));
};

const onPick =
  (use: (value: string) => void) =>
  ({ target }: Event) => {
    if (target instanceof HTMLSelectElement) use(target.value);
    draw();
  };

/** Sends a file with the chosen command if that takes one, or else with the first that does. */
function sendExample({ problem, ...file }: Example): void {
  if (problem)
    return void act({ kind: "command", name: "juzgar", values: { problema: problem, archivo: file } });
  for (const candidate of [...(command && command.name !== "juzgar" ? [command] : []), ...channel.commands]) {
    const field = commandFields(candidate, locale).find(({ kind }) => kind === "file");
    if (!field) continue;
    act({ kind: "command", name: candidate.name, values: { [field.name]: file } });
    return;
  }
}

function titleOf({ type, name, name_localizations }: Command): string {
  return `${type === 1 ? "/" : ""}${name_localizations?.[locale] ?? name}`;
}

function composer(chosen: Command) {
  const t = LABELS[locale];
  const fields = commandFields(chosen, locale, problems);
  const choose = (name: string) => {
    command = channel.commands.find((candidate) => candidate.name === name);
  };
  return html`<form @submit=${onSubmit(fields, (values) => ({ kind: "command", name: chosen.name, values }))}>
    <div class="bar">
      <select aria-label=${t.command} @change=${onPick(choose)}>
        ${channel.commands.map((one) => html`<option value=${one.name} ?selected=${one.name === chosen.name} .selected=${one.name === chosen.name}>${titleOf(one)}</option>`)}
      </select>
      <button class="primary">${t.send}</button>
    </div>
    <details ?open=${innerWidth > 600}><summary>${t.options}</summary>${keyed(chosen.name, renderFields(fields))}</details>
  </form>`;
}

function dialog(open: Modal) {
  const t = LABELS[locale];
  const fields = modalFields(open);
  const close = () => {
    modal = undefined;
    draw();
  };
  return html`<dialog @cancel=${close}>
    <form @submit=${onSubmit(fields, (values) => ({ kind: "submit", id: open.custom_id, values }))}>
      <h2>${open.title}</h2>
      ${renderFields(fields)}
      <div class="bar"><button class="primary">${t.send}</button><button type="button" @click=${close}>${t.cancel}</button></div>
    </form>
  </dialog>`;
}

function draw(): void {
  const t = LABELS[locale];
  const setLocale = (value: string) => {
    locale = value === "en-US" ? "en-US" : "es-419";
  };
  const withTitle = (message: ChannelState["messages"][number]) => {
    const used = channel.commands.find(({ name }) => name === message.command);
    return { ...message, command: used && titleOf(used) };
  };
  document.documentElement.lang = locale;
  render(
    html`<header>
        <div><b># ${t.title}</b><small>${t.subtitle}</small></div>
        <select aria-label=${t.language} @change=${onPick(setLocale)}>
          <option value="es-419">Español</option>
          <option value="en-US">English</option>
        </select>
      </header>
      <main><discord-messages>${channel.messages.map((message) => renderMessage(withTitle(message), locale, act))}</discord-messages></main>
      <footer>
        <div role="alert">${problem}</div>
        <div class="bar examples">
          ${t.examples} ${examples.map((file) => html`<button @click=${() => sendExample(file)}>${file.name}</button>`)}
        </div>
        ${command ? composer(command) : nothing}
      </footer>
      ${modal ? dialog(modal) : nothing}`,
    document.body,
  );
  document.querySelector<HTMLDialogElement>("dialog:not([open])")?.showModal();
}

// A file dropped anywhere goes into the open form's file field.
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  const files = event.dataTransfer?.files;
  if (!files?.length) return;
  event.preventDefault();
  const takesFiles = (one?: Command) => one && commandFields(one, locale).some(({ kind }) => kind === "file");
  if (!modal && !takesFiles(command)) command = channel.commands.find(takesFiles) ?? command;
  draw();
  const input = document.querySelector<HTMLInputElement>(`${modal ? "dialog" : "footer"} input[type=file]`);
  if (input) input.files = files;
  input?.closest("details")?.setAttribute("open", "");
});

draw();
await showNewest();
