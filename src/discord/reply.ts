import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type {
  CommandInteraction,
  Message,
  MessageComponentInteraction,
  ModalSubmitInteraction,
} from "discord.js";
import { DiscordAPIError, RESTJSONErrorCodes as ErrorCode, MessageFlags, RateLimitError } from "discord.js";
import type { Logger } from "pino";
import { botText } from "../locales/bot.js";
import type { Language } from "../locales/wording.js";
import type { Form } from "./form.js";
import { errorFields } from "./log.js";
import { hasContents, type Upload, type View, withNote } from "./views/view.js";

type Answerable = CommandInteraction | MessageComponentInteraction | ModalSubmitInteraction;

const PICTURE_FILE = "ruta.png";

/** discord.js retries with no pause, which outlasts no outage. The first two fit in the 3 s to acknowledge. */
const RETRY_PAUSES_MS = [200, 800, 2000];

const NOBODY_TO_ANSWER: (number | string)[] = [
  ErrorCode.UnknownInteraction,
  ErrorCode.UnknownMessage,
  ErrorCode.UnknownWebhook,
  ErrorCode.InvalidWebhookToken,
];

/** The interaction expired, will have before Discord listens again, or lost its message. Further calls only earn a block. */
export function isGone(error: unknown): boolean {
  if (error instanceof RateLimitError) return true;
  return error instanceof DiscordAPIError && NOBODY_TO_ANSWER.includes(error.code);
}

/** Retries a 5xx or a network fault. A refusal would repeat, and a time-out has used up its time. */
async function withRetries(call: () => Promise<unknown>): Promise<void> {
  for (const pause of [...RETRY_PAUSES_MS, undefined]) {
    try {
      await call();
      return;
    } catch (error) {
      // If an earlier try went through after all, Discord says so in this way.
      if (error instanceof DiscordAPIError && error.code === ErrorCode.InteractionHasAlreadyBeenAcknowledged)
        return;
      const timedOut = error instanceof Error && error.name === "AbortError";
      if (error instanceof DiscordAPIError || isGone(error) || timedOut || pause === undefined) throw error;
      await sleep(pause);
    }
  }
}

/** Built anew for each try, because discord.js adds to the `attachments` that it is given. */
function payload(view: View, picture?: Upload, showsPicture = picture !== undefined) {
  const { content, embeds = [], components = [], fileControls = [], files = [] } = view;
  const image = showsPicture ? { url: `attachment://${PICTURE_FILE}` } : undefined;
  return {
    content,
    embeds: embeds
      .map((embed, index) => (index === embeds.length - 1 ? { ...embed, image } : embed))
      .filter(hasContents),
    components: [...fileControls, ...components],
    files: picture ? [...files, picture] : files,
  };
}

const hasSameUploads = (one: View, other: View) =>
  isDeepStrictEqual([one.files, one.picture?.description], [other.files, other.picture?.description]);

/** The answer to one interaction. It knows what has been sent, so an error can always reach the user. */
export class Reply {
  #stage: "new" | "thinking" | "updating" | "answered" = "new";
  #hasSpoken = false;
  #keptFile: string | undefined;
  /** The message that `fill` sent. */
  #filled: string | undefined;
  /** What it has of that view's uploads. */
  #fileIds = new Map<string, string>();
  #delivered = { files: false, picture: false };
  #shown: View | undefined;

  constructor(
    private readonly interaction: Answerable,
    private readonly language: Language,
    private readonly log: Logger,
  ) {}

  /** Shows "thinking…". Whether the answer is private is fixed from here on. */
  async defer(isPrivate: boolean): Promise<void> {
    if (this.#stage === "thinking") return;
    const options = isPrivate ? ({ flags: MessageFlags.Ephemeral } as const) : {};
    await this.#acknowledge(() => this.interaction.deferReply(options));
    this.#stage = "thinking";
  }

  /** The answer will replace the clicked message. If uploads fail, the attachment `keptFile` stays on it. */
  async deferUpdate(click: MessageComponentInteraction, keptFile: string): Promise<void> {
    await this.#acknowledge(() => click.deferUpdate());
    this.#stage = "updating";
    this.#keptFile = keptFile;
  }

  async showForm(opener: CommandInteraction | MessageComponentInteraction, form: Form): Promise<void> {
    await withRetries(() => opener.showModal(form));
    this.#stage = "answered";
  }

  /** Puts a word in place of "thinking…" until the answer comes. If it is lost, nothing is. */
  progress(content: string): void {
    if (this.#hasSpoken) return;
    this.interaction.webhook
      .editMessage("@original", { content })
      .catch((error: unknown) => this.#warn(error, "progress not shown"));
  }

  /** Sends as much of the view as Discord will take: in place of "thinking…", or in private if that is gone. */
  async fill(view: View): Promise<void> {
    this.#shown = view;
    await this.#send(view, view.pending);
  }

  /** Edits in the first of these that Discord takes. With no message to edit, Discord took nothing but the bare text. */
  async update(versions: View[]): Promise<void> {
    const earlier = this.#shown;
    if (!earlier || !this.#filled) return;
    for (const view of versions) {
      const noted = withNote(view, view.pending);
      const edit = () => (hasSameUploads(view, earlier) ? this.#amend(noted) : this.#replace(noted, earlier));
      if (!(await this.#succeeds(edit))) continue;
      this.#shown = view;
      return;
    }
  }

  /** Nothing more is to come. */
  async endPending(): Promise<void> {
    const [id, view] = [this.#filled, this.#shown];
    if (id && view?.pending)
      await withRetries(() => this.interaction.webhook.editMessage(id, { content: view.content }));
  }

  /** With no `files` and no `attachments`, an edit leaves the message's own as they are. */
  async #amend(view: View): Promise<void> {
    const { files, picture } = this.#delivered;
    const shown =
      files || !view.files ? view : { ...withNote(view, botText[this.language].noUploads), fileControls: [] };
    const { content, embeds, components } = payload(shown, undefined, picture);
    await this.interaction.webhook.editMessage(this.#filled ?? "@original", { content, embeds, components });
  }

  /** Uploads only what is new. The other files are kept by their ids. */
  async #replace(view: View, earlier: View): Promise<void> {
    const idOf = ({ name, attachment }: Upload) =>
      earlier.files?.some((file) => file.name === name && file.attachment.equals(attachment))
        ? this.#fileIds.get(name)
        : undefined;
    const attachments = (view.files ?? []).flatMap((file) => idOf(file) ?? []).map((id) => ({ id }));
    const files = view.files?.filter((file) => !idOf(file));
    const message = { ...payload({ ...view, files }, await this.#draw(view)), attachments };
    const sent = await this.interaction.webhook.editMessage(this.#filled ?? "@original", message);
    this.#noteUploads(sent, true, message.files);
  }

  #noteUploads(sent: Message, hasFiles: boolean, uploads: Upload[]): void {
    this.#fileIds = new Map(sent.attachments.map(({ name, id }) => [name, id]));
    this.#delivered = { files: hasFiles, picture: uploads.some(({ name }) => name === PICTURE_FILE) };
  }

  async #send(plain: View, note?: string): Promise<void> {
    const view = withNote(plain, note);
    const t = botText[this.language];
    const picture = await this.#draw(view);
    const kept = this.#keptFile;
    const withoutFiles = kept
      ? () => ({ ...payload({ ...view, files: [] }), attachments: [{ id: kept }] })
      : () => payload({ ...withNote(view, t.noUploads), files: [], fileControls: [] });
    const versions = [
      ...(picture ? [() => payload(view, picture)] : []),
      () => payload(view),
      ...(view.files ? [withoutFiles] : []),
    ];
    const send = async (message: ReturnType<typeof payload>) => {
      const isFollowUp = this.#stage === "answered";
      const sent = await (isFollowUp
        ? this.interaction.webhook.send({ ...message, flags: MessageFlags.Ephemeral })
        : this.#edit(message));
      this.#filled = isFollowUp ? sent.id : "@original";
      this.#noteUploads(sent, message.files.length > 0, message.files);
    };
    for (const version of versions) {
      if (await this.#succeeds(() => send(version()))) return;
    }
    await this.tell(withNote(plain, t.shortened).content);
  }

  /** Answers at once, in private, with a view that has no files. */
  async sendPrivately(view: View): Promise<void> {
    if (await this.#succeeds(() => this.#replyPrivately(view))) return;
    await this.tell(withNote(view, botText[this.language].shortened).content);
  }

  /** Says something by whichever route is still open: in private, unless a public "thinking…" awaits it. */
  async tell(content: string): Promise<void> {
    this.#hasSpoken = true;
    await withRetries(() => {
      if (this.#stage === "new") return this.#replyPrivately({ content });
      if (this.#stage === "thinking") return this.#edit(payload({ content }));
      return this.interaction.webhook.send({ content, flags: MessageFlags.Ephemeral });
    });
  }

  async #replyPrivately(view: View): Promise<void> {
    await this.interaction.reply({ ...payload(view), flags: MessageFlags.Ephemeral });
    this.#stage = "answered";
  }

  /** Through the webhook: `editReply` refuses to run after an acknowledgement that only seemed to fail. */
  async #edit(message: ReturnType<typeof payload>) {
    const sent = await this.interaction.webhook.editMessage("@original", message);
    this.#stage = "answered";
    return sent;
  }

  /** With no word from Discord either way, the work goes on: the edit will tell. */
  async #acknowledge(call: () => Promise<unknown>): Promise<void> {
    await withRetries(call).catch((error: unknown) => {
      if (error instanceof DiscordAPIError || isGone(error)) throw error;
      this.#warn(error, "acknowledgement unconfirmed");
    });
  }

  async #succeeds(call: () => Promise<void>): Promise<boolean> {
    try {
      await withRetries(call);
      return true;
    } catch (error) {
      if (isGone(error)) throw error;
      this.#warn(error, "reply refused; trying a smaller one");
      return false;
    }
  }

  async #draw({ picture }: View): Promise<Upload | undefined> {
    try {
      if (!picture) return undefined;
      return { name: PICTURE_FILE, attachment: await picture.draw(), description: picture.description };
    } catch (error) {
      this.#warn(error, "picture failed");
      return undefined;
    }
  }

  #warn(error: unknown, message: string): void {
    const { id, token } = this.interaction;
    this.log.warn({ interaction: id, error: errorFields(error, token) }, message);
  }
}
