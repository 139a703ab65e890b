import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { z } from "zod";
import { millas } from "../../commands/millas/command.js";
import { BotProcess, MILLAS } from "../fake-discord/bot-process.js";
import { snowflake } from "../fake-discord/ids.js";
import { FakeDiscord } from "../fake-discord/index.js";
import { COMMANDS } from "../fake-discord/rules.js";
import { median, nextCase } from "./measure.js";

const MIB = 2 ** 20;
const MEMORY = z.object({ peak: z.number(), rss: z.number(), heapUsed: z.number() });
const PROGRAMS = { floor: [fileURLToPath(new URL("floor.mjs", import.meta.url))], bot: [MILLAS, "bot"] };

export type Kind = keyof typeof PROGRAMS;

/** A fresh process on a fake Discord of its own. */
async function start(kind: Kind) {
  const discord = await FakeDiscord.start();
  discord.rest.registrations.push({ commands: COMMANDS.parse([millas.definition]) }); // the floor registers nothing
  const probe = ["--expose-gc", "--import", new URL("probe.mjs", import.meta.url).href];
  const running = await new BotProcess(discord.environment, [...probe, ...PROGRAMS[kind]]).waitFor(
    "ready as",
  );
  return {
    /** Sends the cases at once, each from another user. Throws unless all get their whole, right answer. */
    async ask(count: number, scale = 1) {
      const sent = Array.from({ length: count }, () => nextCase(scale)).map(({ bytes, line }) => ({
        line,
        exchange: discord.slash("millas", { archivo: { name: "caso.in", bytes } }, { user: snowflake() }),
      }));
      const giveUp = setTimeout(() => running.child.kill(), 60_000);
      await Promise.race([Promise.all(sent.map(({ exchange }) => exchange.answered)), running.exited]);
      clearTimeout(giveUp);
      discord.rest.exchanges.clear();
      discord.cdn.files.clear();
      return sent.map(
        ({ line, exchange: { message, sentAt, acknowledgedAt = Infinity, answeredAt = Infinity } }) => {
          if (message?.files.length !== 2 || (kind === "bot" && !message.content.includes(`\`${line}\``))) {
            throw new Error(
              `The ${kind} did not answer ${line}: ${message?.content} ${discord.rest.violations[0]}`,
            );
          }
          return { acknowledged: acknowledgedAt - sentAt, answered: answeredAt - sentAt };
        },
      );
    },
    async memory() {
      running.child.send("memory");
      const { peak, rss, heapUsed } = MEMORY.parse((await once(running.child, "message"))[0]);
      return { peak: peak / MIB, rss: rss / MIB, heap: heapUsed / MIB };
    },
    async stop() {
      await running.stop();
      discord.close();
    },
  };
}

/** One user at a time. The two take turns in blocks, so that both see the same machine. */
export async function replyTimes(scale: number): Promise<Record<Kind, number>> {
  const running = { floor: await start("floor"), bot: await start("bot") };
  const times: Record<Kind, number[]> = { floor: [], bot: [] };
  for (let block = 0; block < 24; block++) {
    for (const kind of ["floor", "bot"] as const) {
      for (let i = 0; i < 50; i++) {
        const results = await running[kind].ask(1, scale);
        if (block >= 4) times[kind].push(...results.map(({ answered }) => answered));
      }
    }
  }
  await Promise.all([running.floor.stop(), running.bot.stop()]);
  return { floor: median(times.floor), bot: median(times.bot) };
}

export async function burst(kind: Kind) {
  const running = await start(kind);
  for (let i = 0; i < 20; i++) await running.ask(1);
  const results = await running.ask(300);
  const { peak } = await running.memory();
  await running.stop();
  const slowest = (key: "acknowledged" | "answered") => Math.max(...results.map((result) => result[key]));
  return { acknowledged: slowest("acknowledged"), answered: slowest("answered"), peak };
}

export async function soak(kind: Kind) {
  const running = await start(kind);
  const samples = [];
  for (let done = 20; done <= 10_000; done += 20) {
    await running.ask(20);
    if (done % 2000 !== 0) continue;
    await sleep(2500); // for discord.js to sweep its request queues
    samples.push({ done, ...(await running.memory()) });
  }
  await running.stop();
  return samples;
}
