import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { BotProcess, MILLAS } from "../fake-discord/bot-process.js";
import type { Exchange } from "../fake-discord/exchange.js";
import { snowflake } from "../fake-discord/ids.js";
import { FakeDiscord } from "../fake-discord/index.js";

export const testPath = (name: string) =>
  fileURLToPath(new URL(`../../test/fixtures/${name}`, import.meta.url));
export const seconds = (ms: number) => `${(ms / 1000).toFixed(2)} s`;

/** The sandbox keeps its latest builds, and the figures are of programs that it has not seen. */
export const unseen = (source: string) => Buffer.from(`${source}\n// ${snowflake()}\n`);

/** Of a process and its children. It reads /proc, so it needs Linux. */
export function residentMib(pid: number | undefined): number {
  try {
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0) / 1024;
    // Each thread lists the children that it started.
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (thread) => readFileSync(`/proc/${pid}/task/${thread}/children`, "utf8").match(/\d+/g) ?? [],
    );
    return children.reduce((sum, child) => sum + residentMib(Number(child)), own);
  } catch {
    return 0;
  }
}

/** Until the reply is edited to have that text, or has its last edit. */
export async function msUntil(exchange: Exchange, text: RegExp): Promise<number> {
  const start = performance.now();
  const isOver = () => Promise.race([exchange.finished.then(() => true), sleep(10, false)]);
  while (!text.test(exchange.message?.content ?? "") && !(await isOver()));
  return performance.now() - start;
}

/** A bot that judges, on a fake Discord of its own. */
export class JudgingBot {
  private constructor(
    readonly discord: FakeDiscord,
    readonly bot: BotProcess,
  ) {}

  static async start(environment: Record<string, string> = {}, main = MILLAS): Promise<JudgingBot> {
    const discord = await FakeDiscord.start();
    const variables = { ...discord.environment, JUDGE_CODE: "on", ...environment };
    return new JudgingBot(discord, await new BotProcess(variables, [main, "bot"]).waitFor());
  }

  /** Resolves at the verdict. Throws unless right programs, and only those, get 100. */
  async submit(name: string): Promise<{ ms: number; exchange: Exchange }> {
    const start = performance.now();
    const archivo = { name: "millas.cpp", bytes: unseen(readFileSync(testPath(name), "utf8")) };
    const exchange = this.discord.slash("millas-juzgar", { archivo }, { user: snowflake() });
    await exchange.settled;
    const points = /^\*\*(\d+)\/100/.exec(exchange.message?.content ?? "")?.[1];
    if (points === undefined || (points === "100") !== /right-|solution/.test(name))
      throw new Error(`${name}: ${exchange.message?.content}`);
    return { ms: performance.now() - start, exchange };
  }

  /** The time of the verdict, with the bot left idle afterwards. */
  async time(name: string): Promise<number> {
    const { ms, exchange } = await this.submit(name);
    await exchange.finished;
    return ms;
  }

  async stop(): Promise<void> {
    await this.bot.stop();
    this.discord.close();
  }
}
