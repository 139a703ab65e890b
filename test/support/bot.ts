import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { BotProcess } from "../../dev/fake-discord/bot-process.js";
import { BOT_TOKEN, snowflake } from "../../dev/fake-discord/ids.js";
import { FakeDiscord } from "../../dev/fake-discord/index.js";
import { embedText } from "../../dev/fake-discord/rules.js";

export const file = (contents, name = "caso.txt", declared = undefined) => ({
  name,
  bytes: Buffer.from(contents),
  declared,
});
export const textOf = (message) => [message.content, ...message.embeds.map(embedText)].join("\n");
export const controlsOf = (message) => message.components.flatMap((row) => row.components);
export const control = (message, label) =>
  controlsOf(message).find((c) => (c.label ?? c.placeholder) === label);
export const legsOf = (message) =>
  [...textOf(message).matchAll(/\*\*(\d+) → \d+\*\*/g)].map(([, from]) => Number(from));
export const fileNames = (message) => message.files.map(({ name }) => name);

export async function answerTo(exchange) {
  await exchange.settled;
  return exchange.message;
}

/** After its last edit, such as a hint. */
export async function finished(exchange) {
  await exchange.finished;
  return exchange.message;
}

/**
 * A fake Discord and a real bot for one test file. Every test also checks the rules that always hold.
 * A test may stop the bot or change its variables. That costs the next test a restart, so such tests go last.
 */
export function useBot(nodeArguments = undefined, environment = {}) {
  let isChanged = false;
  const world = {
    discord: undefined,
    bot: undefined,
    /** A new user for each test, so that the flood limit of one does not reach the next. */
    me: { user: snowflake() },
    slash: (name, values, who) => answerTo(world.discord.slash(name, values, { ...world.me, ...who })),
    millas: (values, who) => world.slash("millas", values, who),
    click: (message, label, who) =>
      world.discord.click(message, control(message, label).custom_id, { ...world.me, ...who }),
    press: (message, label, who) => answerTo(world.click(message, label, who)),
    async restart(changes = undefined) {
      await world.bot?.stop();
      isChanged = changes !== undefined;
      world.bot = await new BotProcess(
        { ...world.discord.environment, ...environment, ...changes },
        nodeArguments,
      ).waitFor();
    },
  };
  beforeAll(async () => {
    world.discord = await FakeDiscord.start();
    await world.restart();
  });
  beforeEach(() => (isChanged || world.bot.child.exitCode === 0 ? world.restart() : undefined));
  afterEach(() => {
    world.me = { user: snowflake() };
    const { violations, exchanges } = world.discord.rest;
    expect(violations.splice(0)).toEqual([]);
    expect(
      [...exchanges.values()].filter(({ message }) => message && !message.loading && message.canPing),
    ).toEqual([]);
    expect(world.bot.output).not.toMatch(new RegExp(`${BOT_TOKEN}|interaction-token|Warning:`));
  });
  afterAll(async () => {
    await world.bot.stop();
    world.discord.close();
  });
  return world;
}
