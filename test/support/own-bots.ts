import { afterEach, beforeEach, expect } from "vitest";
import { BotProcess, MILLAS } from "../../dev/fake-discord/bot-process.js";
import { FakeDiscord } from "../../dev/fake-discord/index.js";
import { answerTo } from "./bot.js";
import { EXAMPLE } from "./helpers.js";

export const WITH_FAST_CLOCK = ["--import", new URL("fast-clock.mjs", import.meta.url).href, MILLAS, "bot"];

export let discord: FakeDiscord;
const bots = [];

/** For tests of how a bot starts and ends: each gets a new fake Discord, and launches its own bots. */
export function useOwnBots() {
  beforeEach(async () => {
    discord = await FakeDiscord.start();
  });
  afterEach(async () => {
    await Promise.all(bots.splice(0).map((bot) => bot.stop("SIGKILL")));
    discord.close();
  });
}

export function launch(environment = {}, nodeArguments = [MILLAS, "bot"]) {
  // These bots do next to no work, so optimising their code would only take a core from another test.
  bots.push(new BotProcess({ ...discord.environment, ...environment }, ["--no-opt", ...nodeArguments]));
  return bots.at(-1);
}

export const isServed = async () =>
  expect((await answerTo(discord.slash("millas", { texto: EXAMPLE }))).content).toContain("`17 5`");

export const timesLogged = (bot, text) => bot.output.split(text).length - 1;
