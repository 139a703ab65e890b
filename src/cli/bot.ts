import { FatalError, loadConfig } from "../discord/config.js";

export async function botCommand(): Promise<never> {
  try {
    const config = loadConfig(process.env);
    const [{ runBot }, { COMMANDS }] = await Promise.all([
      import("../discord/bot.js"),
      import("../../commands/index.js"),
    ]);
    await runBot(config, COMMANDS);
  } catch (error) {
    if (!(error instanceof FatalError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
  // A stalled download or a retry's timer must not keep a stopped bot alive.
  process.exit();
}
