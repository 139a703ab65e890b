import { setTimeout as sleep } from "node:timers/promises";
import { type Client, DiscordAPIError, PermissionsBitField, RESTJSONErrorCodes, Routes } from "discord.js";
import type { Logger } from "pino";
import type { Command } from "./command.js";
import { errorFields } from "./log.js";

const RETRY_MS = 15_000;

/** Not `client.generateInvite`, which would point at the proxy in DISCORD_API_URL. */
export function inviteLink({ application }: Client<true>): string {
  const permissions = PermissionsBitField.resolve(["SendMessages", "EmbedLinks", "AttachFiles"]);
  return `https://discord.com/oauth2/authorize?client_id=${application.id}&scope=bot+applications.commands&permissions=${permissions}`;
}

/** A failure never ends the process: a crash loop just after login makes Discord reset the token. */
export async function registerCommands(
  client: Client<true>,
  commands: readonly Command[],
  guildId: string | undefined,
  log: Logger,
): Promise<void> {
  const { id } = client.application;
  const route = guildId ? Routes.applicationGuildCommands(id, guildId) : Routes.applicationCommands(id);
  for (;;) {
    try {
      await client.rest.put(route, { body: commands.map(({ definition }) => definition) });
      return log.info({ scope: guildId ?? "global" }, "commands registered");
    } catch (error) {
      const details = { error: errorFields(error) };
      if (!(error instanceof DiscordAPIError)) {
        log.warn(details, "could not register the commands; will try again");
      } else if (
        error.code === RESTJSONErrorCodes.MissingAccess ||
        error.code === RESTJSONErrorCodes.UnknownGuild
      ) {
        log.warn(
          details,
          `the bot is not in the server DISCORD_GUILD_ID; check the id, or invite it: ${inviteLink(client)}`,
        );
      } else {
        return log.error(details, "Discord refused the commands; those registered earlier keep working");
      }
    }
    await sleep(RETRY_MS);
  }
}
