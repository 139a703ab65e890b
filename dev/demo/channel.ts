import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import type { Exchange } from "../fake-discord/exchange.js";
import type { FakeDiscord } from "../fake-discord/index.js";
import type { Modal } from "../fake-discord/rules.js";

const PATIENCE_MS = 90_000;

const file = z
  .object({ name: z.string(), base64: z.string() })
  .transform(({ name, base64 }) => ({ name, bytes: Buffer.from(base64, "base64") }));
const values = z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), file]));

export const ACTION = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("command"), name: z.string(), values }),
  z.object({
    kind: z.literal("click"),
    message: z.string(),
    id: z.string(),
    picked: z.array(z.string()).optional(),
  }),
  z.object({ kind: z.literal("submit"), id: z.string(), values }),
]);

export type Action = z.input<typeof ACTION>;
export type Values = z.input<typeof values>;
export type ChannelState = ReturnType<Channel["state"]>;

/** Discord's desktop client shows the first six lines of a text file that is not covered. */
function previewOf(name: string, bytes: Buffer): string {
  return /^(?!SPOILER_).*\.(cpp|txt)$/.test(name)
    ? String(bytes.subarray(0, 2000)).split("\n", 6).join("\n")
    : "";
}

/** The one chat channel of the demo: what the visitor did, and what the bot sent back. */
export class Channel {
  readonly #history: { exchange: Exchange; command?: string }[] = [];

  constructor(private readonly discord: FakeDiscord) {}

  state() {
    const messages = this.#messages().map(({ message, command }) => ({
      ...message.toJSON(),
      previews: Object.fromEntries(message.files.map(({ id, name, bytes }) => [id, previewOf(name, bytes)])),
      isPrivate: message.isPrivate,
      loading: message.loading,
      command,
    }));
    return { commands: this.discord.commands, messages };
  }

  /** Returns once the bot has answered, with the modal if that was its answer. */
  async act(action: z.output<typeof ACTION>, locale: string): Promise<Modal | undefined> {
    const exchange = this.#send(action, locale);
    this.#history.push({ exchange, command: action.kind === "command" ? action.name : undefined });
    await Promise.race([exchange.settled, sleep(PATIENCE_MS, undefined, { ref: false })]);
    if (exchange.answeredAt === undefined) throw new Error("The bot did not answer.");
    return exchange.modal;
  }

  #messages() {
    return this.#history.flatMap(({ exchange: { original, clicked, followUps }, command }) =>
      [...(original && original !== clicked ? [original] : []), ...followUps].map((message) => ({
        message,
        command,
      })),
    );
  }

  #send(action: z.output<typeof ACTION>, locale: string): Exchange {
    const who = { locale };
    if (action.kind === "click") {
      const clicked = this.#messages().find(({ message }) => message.id === action.message);
      if (!clicked) throw new Error("That message is from an earlier run. Reload the page.");
      return this.discord.click(clicked.message, action.id, who, action.picked);
    }
    if (action.kind === "submit") {
      const modal = this.#history.findLast(({ exchange }) => exchange.modal?.custom_id === action.id)
        ?.exchange.modal;
      if (!modal) throw new Error("That form is from an earlier run. Reload the page.");
      return this.discord.submit(modal, action.values, who);
    }
    if (this.discord.commands.find(({ name }) => name === action.name)?.type === 1) {
      return this.discord.slash(action.name, action.values, who);
    }
    const { content = "", attachment } = action.values;
    return this.discord.onMessage(
      action.name,
      { content: String(content), files: typeof attachment === "object" ? [attachment] : [] },
      who,
    );
  }
}
