import { setTimeout as sleep } from "node:timers/promises";
import { Client, DiscordjsErrorCodes, Events, GatewayCloseCodes, Options } from "discord.js";
import { Sandbox } from "../judge/sandbox/sandbox.js";
import type { Command } from "./command.js";
import { type Config, FatalError } from "./config.js";
import { createLogger, errorFields, withoutTokens } from "./log.js";
import { inviteLink, registerCommands } from "./register.js";
import { Router } from "./router.js";

const BAD_TOKEN =
  "Discord rejected DISCORD_TOKEN. Get a new one (Discord Developer Portal → your application → Bot → Reset Token) and put it in .env.";
const OUTDATED = "Update canjeando-millas, and check any proxy in DISCORD_API_URL.";

const WHAT_TO_MEND: Record<number, string> = {
  [GatewayCloseCodes.AuthenticationFailed]: BAD_TOKEN,
  [GatewayCloseCodes.InvalidShard]:
    "Discord rejected the shard. Check DISCORD_SHARD_IDS and DISCORD_SHARD_COUNT.",
  [GatewayCloseCodes.ShardingRequired]:
    "Discord requires more shards. Raise DISCORD_SHARD_COUNT, or leave it unset.",
  [GatewayCloseCodes.InvalidAPIVersion]: `Discord rejected the API version. ${OUTDATED}`,
  [GatewayCloseCodes.InvalidIntents]: `Discord rejected the intents, although this bot asks for none. ${OUTDATED}`,
  [GatewayCloseCodes.DisallowedIntents]: `Discord disallowed the intents, although this bot asks for none. ${OUTDATED}`,
};

function createClient({ apiUrl, shardCount, shardIds }: Config): Client {
  return new Client({
    intents: [],
    allowedMentions: { parse: [] },
    ...(shardCount ? { shardCount, shards: shardIds ?? [...Array(shardCount).keys()] } : { shards: "auto" }),
    makeCache: Options.cacheWithLimits({ MessageManager: 0, UserManager: 0, GuildMemberManager: 0 }),
    rest: {
      api: apiUrl,
      timeout: 10_000,
      retries: 1,
      // Interaction routes are exempt from the global limit, and the bot uses next to no others.
      globalRequestsPerSecond: Infinity,
      // Each interaction leaves a request queue behind, by default for an hour.
      handlerSweepInterval: 2000,
    },
  });
}

function loginFailure(error: unknown, { token }: Config): string {
  if (error instanceof Error && "code" in error && error.code === DiscordjsErrorCodes.TokenInvalid)
    return BAD_TOKEN;
  const cause = withoutTokens(error instanceof Error ? error.message || error.name : "unknown error", token);
  if (cause.includes("sessions remaining"))
    return `${cause}. Wait until then, and slow down whatever restarts the bot.`;
  return `Could not connect to Discord (${cause}). Check the network and DISCORD_API_URL.`;
}

/** Runs until SIGTERM or SIGINT. Throws a FatalError when going on is of no use. */
export async function runBot(config: Config, commands: readonly Command[]): Promise<void> {
  const log = createLogger(config);
  const sandbox = config.judgesCode ? new Sandbox() : undefined;
  const router = new Router(commands, { cdnOrigin: config.cdnOrigin, sandbox }, log);
  const client = createClient(config);
  const warn = (message: string) => (error: unknown) => log.warn({ error: errorFields(error) }, message);
  await import("./picture/png.js").catch(warn("pictures cannot be drawn here; replies will be text only"));

  client.on(Events.InteractionCreate, (interaction) => router.receive(interaction));
  client.on(Events.Error, warn("client error")).on(Events.ShardError, warn("gateway error"));
  client.on(Events.ShardResume, (shard) => log.info({ shard }, "gateway resumed"));
  client.once(Events.ClientReady, async (ready) => {
    log.info({ invite: inviteLink(ready) }, `ready as ${ready.user.username}`);
    // Commands belong to the application, so one process registers them for all.
    if (config.shardIds?.includes(0) ?? true) await registerCommands(ready, commands, config.guildId, log);
  });
  // Node's own report would print the error's fields, tokens included.
  process.on("unhandledRejection", warn("unhandled rejection"));

  const fatal = await new Promise<string | undefined>((stop) => {
    for (const signal of ["SIGTERM", "SIGINT"]) process.on(signal, () => stop(undefined));
    process.on("uncaughtException", (error) => {
      log.fatal({ error: errorFields(error) }, "uncaught exception");
      stop("The bot stopped on an unexpected error; see the log.");
    });
    // After login, this event is the only sign of a close that discord.js will not recover from.
    client.on(Events.ShardDisconnect, ({ code }) =>
      stop(`${WHAT_TO_MEND[code] ?? OUTDATED} (Gateway close code ${code}.)`),
    );
    client.login(config.token).catch((error: unknown) => stop(loginFailure(error, config)));
  });

  if (!fatal) log.info("stopping");
  await router.stop();
  sandbox?.close();
  await Promise.race([client.destroy(), sleep(1000)]);
  if (fatal) throw new FatalError(fatal);
}
