import { setTimeout as sleep } from "node:timers/promises";
import {
  DiscordAPIError,
  PermissionsBitField,
  RateLimitError,
  REST,
  RESTJSONErrorCodes,
  Routes,
} from "discord.js";
import type { Logger } from "pino";
import { z } from "zod";
import type { Command } from "./command.js";
import { type Config, FatalError } from "./config.js";
import { errorFields, sparingly, withoutTokens } from "./log.js";

const RETRY_MS = 15_000;
const NOT_IN_SERVER: unknown[] = [RESTJSONErrorCodes.MissingAccess, RESTJSONErrorCodes.UnknownGuild];

/** Not `client.generateInvite`, which would point at the proxy in DISCORD_API_URL. */
export function inviteLink(applicationId: string): string {
  const permissions = PermissionsBitField.resolve(["SendMessages", "EmbedLinks", "AttachFiles"]);
  return `https://discord.com/oauth2/authorize?client_id=${applicationId}&scope=bot+applications.commands&permissions=${permissions}`;
}

function commandsRoute(applicationId: string, guildId: string | undefined) {
  return guildId
    ? Routes.applicationGuildCommands(applicationId, guildId)
    : Routes.applicationCommands(applicationId);
}

/** Removes the commands of one server, or else the global ones. It does not log in. */
export async function unregisterCommands({ apiUrl, token }: Config, guildId: string | undefined) {
  const rest = new REST({ api: apiUrl, rejectOnRateLimit: () => true }).setToken(token);
  try {
    const { id } = z.object({ id: z.string() }).parse(await rest.get(Routes.currentApplication()));
    await rest.put(commandsRoute(id, guildId), { body: [] });
  } catch (error) {
    const message = error instanceof Error ? error.message || error.name : "unknown error";
    const cause = withoutTokens(message, token);
    throw new FatalError(
      `Could not remove the commands (${cause}). Check the token and the server's id, and try again.`,
    );
  }
}

/** A failure never ends the process: a crash loop just after login makes Discord reset the token. */
export async function registerCommands(
  rest: REST,
  applicationId: string,
  commands: readonly Command[],
  guildId: string | undefined,
  log: Logger,
): Promise<void> {
  const warn = sparingly(log, "warn");
  const body = commands.map(({ definition }) => definition);
  for (;;) {
    let pause = RETRY_MS;
    try {
      await rest.put(commandsRoute(applicationId, guildId), { body });
      return log.info({ scope: guildId ?? "global" }, "commands registered");
    } catch (error) {
      const details = { error: errorFields(error) };
      if (error instanceof RateLimitError) pause = error.retryAfter;
      if (!(error instanceof DiscordAPIError)) {
        warn(details, "could not register the commands; will try again");
      } else if (NOT_IN_SERVER.includes(error.code)) {
        const invite = inviteLink(applicationId);
        warn(details, `the bot is not in the server DISCORD_GUILD_ID; check the id, or invite it: ${invite}`);
      } else {
        return log.error(details, "Discord refused the commands; those registered earlier keep working");
      }
    }
    await sleep(pause);
  }
}
