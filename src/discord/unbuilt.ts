import type { Client } from "discord.js";
import { Events, InteractionResponseType, InteractionType, MessageFlags, Routes } from "discord.js";
import type { Logger } from "pino";
import { z } from "zod";
import { botText } from "../locales/bot.js";
import { languageOf } from "../locales/wording.js";
import { errorFields } from "./log.js";

/** Leaves half of the 3 s for the answer to arrive. */
const WAIT_MS = 1500;

const ANSWERABLE = [
  InteractionType.ApplicationCommand,
  InteractionType.MessageComponent,
  InteractionType.ModalSubmit,
];
const PACKET = z.object({
  t: z.literal("INTERACTION_CREATE"),
  d: z.object({
    id: z.string(),
    token: z.string(),
    type: z.literal(ANSWERABLE),
    locale: z.string().optional(),
  }),
});

/** discord.js cannot build a poll without a cached channel, and with no intents it has none. */
function dropPolls(value: unknown): void {
  if (typeof value !== "object" || value === null) return;
  Reflect.deleteProperty(value, "poll");
  for (const inner of Object.values(value)) dropPolls(inner);
}

/** Answers the interactions that discord.js throws on or drops, which never reach the router. */
export function answerUnbuilt(client: Client, log: Logger): void {
  const timers = new Map<string, NodeJS.Timeout>();
  client.on(Events.Raw, (packet: unknown) => {
    const raw = PACKET.safeParse(packet).data?.d;
    if (!raw) return;
    dropPolls(packet);
    const answer = async () => {
      timers.delete(raw.id);
      log.warn({ interaction: raw.id }, "discord.js did not build this interaction");
      const content = botText[languageOf(raw.locale) ?? "es"].unbuilt;
      const data = { content, flags: MessageFlags.Ephemeral, allowed_mentions: { parse: [] } };
      const body = { type: InteractionResponseType.ChannelMessageWithSource, data };
      await client.rest
        .post(Routes.interactionCallback(raw.id, raw.token), { auth: false, body })
        .catch((error: unknown) =>
          log.warn({ interaction: raw.id, error: errorFields(error, raw.token) }, "could not tell the user"),
        );
    };
    timers.set(raw.id, setTimeout(answer, WAIT_MS));
  });
  client.on(Events.InteractionCreate, ({ id }) => {
    clearTimeout(timers.get(id));
    timers.delete(id);
  });
}
