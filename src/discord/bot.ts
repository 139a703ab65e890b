import { Events, REST } from "discord.js";
import type { Logger } from "pino";
import type { Shelf } from "../packages/catalog.js";
import type { Sandbox } from "../tutor/worker/sandbox.js";
import type { Command } from "./command.js";
import { type Config, FatalError } from "./config.js";
import { stayConnected } from "./connection.js";
import { serveHealth } from "./health.js";
import { createLogger, errorFields, sparingly } from "./log.js";
import { inviteLink, registerCommands } from "./register.js";
import { restOptions } from "./rest-options.js";
import { Router } from "./router.js";
import { Session } from "./session.js";
import { answerUnbuilt } from "./unbuilt.js";

/** With judging off, nothing of the tutor is loaded. */
async function startSandbox({ judgeWorkers }: Config, log: Logger): Promise<Sandbox> {
  const { Sandbox } = await import("../tutor/worker/sandbox.js");
  const { millasProblem, WARM_UP } = await import("../millas/judging/problem.js");
  const onBug = (error: unknown) => log.error({ error: errorFields(error) }, "unexpected error in the tutor");
  const sandbox = new Sandbox({ workers: judgeWorkers, onBug });
  const warn = sparingly(log, "warn");
  sandbox
    .keepWarm(WARM_UP, millasProblem(1), (error) =>
      warn({ error: errorFields(error) }, "the sandbox could not start"),
    )
    .then(() => log.info("sandbox warmed up"));
  return sandbox;
}

async function openShelf(folder: string, log: Logger): Promise<Shelf> {
  const [shelves, { describeFlaw }] = await Promise.all([
    import("../packages/catalog.js"),
    import("../report/packages.js"),
  ]);
  const shelf = new shelves.Shelf(folder, (path, flaw) => log.warn(describeFlaw("en", path, flaw)));
  shelf
    .look()
    .then((entries) => log.info({ problems: entries.filter(({ flaw }) => !flaw).length }, "problems read"));
  return shelf;
}

/** Runs until SIGTERM or SIGINT. Throws a FatalError when going on is of no use. */
export async function runBot(config: Config, commands: readonly Command[]): Promise<void> {
  const log = createLogger(config);
  // With no listener, this signal opens Node's inspector, and a child that had left its sandbox could send it.
  process.on("SIGUSR1", () => undefined);
  // The drawing library would start a thread for each core of the host, which a container's pids_limit counts.
  process.env.TOKIO_WORKER_THREADS ??= "1";
  const sandbox = config.judgesCode ? await startSandbox(config, log) : undefined;
  const shelf = sandbox && config.problemsFolder ? await openShelf(config.problemsFolder, log) : undefined;
  if (config.problemsFolder && !sandbox) log.warn("PROBLEMS_DIR is of no use without JUDGE_CODE=on");
  const router = new Router(
    commands,
    { cdnOrigin: config.cdnOrigin, sandbox, shelf, hints: config.hints ?? "change" },
    log,
  );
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
      await registerCommands(rest, application.id, commands, config.guildId, log);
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
    sandbox?.stopHints();
    await router.stop();
    await sandbox?.close();
    await session?.close();
  }
}
