import { once } from "node:events";
import { createServer } from "node:http";
import { Events, REST } from "discord.js";
import type { Logger } from "pino";
import { errorCode } from "../input/error-code.js";
import { JudgingThread } from "../judging-thread/client.js";
import type { LogLine } from "../judging-thread/protocol.js";
import { type Command, withJudgingOff } from "./command.js";
import { type Config, FatalError } from "./config.js";
import { stayConnected } from "./connection.js";
import { createLogger, errorFields, sparingly } from "./log.js";
import { inviteLink, registerCommands } from "./register.js";
import { restOptions } from "./rest-options.js";
import { Router } from "./router.js";
import { Session } from "./session.js";
import { answerUnbuilt } from "./unbuilt.js";

/** Serves `/healthz` and nothing else. */
export async function serveHealth(port: number, isConnected: () => Promise<boolean>): Promise<void> {
  const server = createServer(async ({ method, url = "" }, response) => {
    const isCheck = (method === "GET" || method === "HEAD") && url.split("?")[0] === "/healthz";
    if (isCheck) response.writeHead((await isConnected()) ? 200 : 503).end();
    else response.writeHead(404).end();
  });
  await once(server.listen(port), "listening").catch((error: unknown) => {
    throw new FatalError(
      `Could not listen on PORT (${errorCode(error)}). Choose a free port, or leave PORT unset.`,
    );
  });
}

/** Only that thread loads the tutor. */
function startJudging({ judgeWorkers: workers, problemsFolder, hints = "change" }: Config, log: Logger) {
  const onLog = ({ level, message, fields = {} }: LogLine) => log[level](fields, message);
  return new JudgingThread({ workers, problemsFolder, hints }, onLog);
}

/** Runs until SIGTERM or SIGINT. Throws a FatalError when going on is of no use. */
export async function runBot(config: Config, commands: readonly Command[]): Promise<void> {
  const log = createLogger(config);
  // With no listener, this signal opens Node's inspector, and a child that had left its sandbox could send it.
  process.on("SIGUSR1", () => undefined);
  // The drawing library would start a thread for each core of the host, which a container's pids_limit counts.
  process.env.TOKIO_WORKER_THREADS ??= "1";
  const judging = config.judgesCode ? startJudging(config, log) : undefined;
  if (config.problemsFolder && !judging) log.warn("PROBLEMS_DIR is of no use without JUDGE_CODE=on");
  const router = new Router(commands, { cdnOrigin: config.cdnOrigin, judging }, log);
  const options = restOptions(config, log);
  const rest = new REST(options).setToken(config.token);
  const [inform, warnSparingly] = [sparingly(log, "info"), sparingly(log, "warn")];
  const warn = (message: string) => (error: unknown) => warnSparingly({ error: errorFields(error) }, message);
  await import("../report/picture/png.js").catch(
    warn("pictures cannot be drawn here; replies will be text only"),
  );

  let session: Session | undefined;
  // Commands belong to the application, so one process registers them for all, once.
  let mustRegister = config.shardIds?.includes(0) ?? true;
  function open(): Session {
    session = new Session(config, options);
    const { client } = session;
    answerUnbuilt(client, log);
    client.on(Events.InteractionCreate, (interaction) => router.receive(interaction));
    client.on(Events.Error, warn("client error")).on(Events.ShardError, warn("gateway error"));
    client.on(Events.ShardResume, (shard) => inform({ shard }, "gateway resumed"));
    client.once(Events.ClientReady, async ({ application, user }) => {
      log.info({ invite: inviteLink(application.id) }, `ready as ${user.username}`);
      if (!mustRegister) return;
      mustRegister = false;
      const offered = judging ? commands : commands.map(withJudgingOff);
      await registerCommands(rest, application.id, offered, config.guildId, log);
    });
    return session;
  }

  if (config.port) await serveHealth(config.port, async () => (await session?.isConnected()) ?? false);
  // Node's own report would print the error's fields, tokens included.
  process.on("unhandledRejection", warn("unhandled rejection"));
  const stopping = new AbortController();
  try {
    await new Promise<void>((stop, fail) => {
      for (const signal of ["SIGTERM", "SIGINT"]) process.on(signal, () => stop());
      process.on("uncaughtException", (error) => {
        log.fatal({ error: errorFields(error) }, "uncaught exception");
        fail(new FatalError("The bot stopped on an unexpected error; see the log."));
      });
      stayConnected(rest, config, log, open, stopping.signal).catch(fail);
    });
    log.info("stopping");
  } finally {
    stopping.abort();
    await judging?.stopHints();
    await router.stop();
    await judging?.close();
    await session?.close();
  }
}
