// Starts the bot, for hosting panels that run one file and take no arguments.
import { existsSync } from "node:fs";

const built = new URL("dist/src/cli/bot.js", import.meta.url);
if (!existsSync(built)) {
  console.error('The bot is not built. Run "npm install --include=dev" in this folder first.');
  process.exit(1);
}
await (await import(built.href)).botCommand();
