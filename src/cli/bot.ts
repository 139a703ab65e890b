import { type Config, FatalError, loadConfig } from "../discord/config.js";

async function unregister(config: Config, scope: string): Promise<void> {
  const { unregisterCommands } = await import("../discord/register.js");
  await unregisterCommands(config, scope === "global" ? undefined : scope);
  console.log(`Removed the commands of ${scope === "global" ? "the global scope" : `server ${scope}`}.`);
}

async function run(config: Config): Promise<void> {
  const [{ runBot }, { COMMANDS }] = await Promise.all([
    import("../discord/bot.js"),
    import("../../commands/index.js"),
  ]);
  await runBot(config, COMMANDS);
}

export async function botCommand(options: { unregister?: string } = {}): Promise<never> {
  try {
    const config = loadConfig(process.env);
    await (options.unregister ? unregister(config, options.unregister) : run(config));
  } catch (error) {
    if (!(error instanceof FatalError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
  // A stalled download or a retry's timer must not keep a stopped bot alive.
  process.exit();
}
