import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { BotProcess, MILLAS } from "../fake-discord/bot-process.js";
import { snowflake } from "../fake-discord/ids.js";
import { FakeDiscord } from "../fake-discord/index.js";
import { median, milliseconds, nextCase } from "./measure.js";

const path = (name: string) => fileURLToPath(new URL(`../../test/${name}`, import.meta.url));
const BEGINNERS = readdirSync(path("beginners")).map((name) => `beginners/${name}`);
const isRight = (name: string) => /right-|solution/.test(name);

/** Of the bot and its children. It reads /proc, so it needs Linux. */
function residentMib(pid: number | undefined): number {
  try {
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0) / 1024;
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
    return children.reduce((sum, child) => sum + residentMib(Number(child)), own);
  } catch {
    return 0;
  }
}

const seconds = (ms: number) => `${(ms / 1000).toFixed(2)} s`;

export async function sandboxFigures(): Promise<void> {
  const discord = await FakeDiscord.start();
  const [off, bot] = [
    await new BotProcess(discord.environment).waitFor(),
    await new BotProcess({ ...discord.environment, JUDGE_CODE: "on" }).waitFor(),
  ];
  const memory = () => residentMib(bot.child.pid);
  console.log(
    `idle: ${memory().toFixed(0)} MiB with judging on, ${residentMib(off.child.pid).toFixed(0)} MiB off`,
  );
  await off.stop();

  /** Throws unless right programs, and only those, get 100. */
  async function submit(name: string): Promise<number> {
    const start = performance.now();
    const exchange = discord.slash(
      "millas-juzgar",
      { archivo: { name: "millas.cpp", bytes: readFileSync(path(name)) } },
      { user: snowflake() },
    );
    await exchange.settled;
    const points = /^\*\*(\d+)\/100/.exec(exchange.message?.content ?? "")?.[1];
    if (points === undefined || (points === "100") !== isRight(name))
      throw new Error(`${name}: ${exchange.message?.content}`);
    return performance.now() - start;
  }

  console.log(`first verdict: ${seconds(await submit("programs/solution.cpp"))}`);
  let peak = 0;
  const watch = setInterval(() => {
    peak = Math.max(peak, memory());
  }, 50);
  const times = new Map<string, number[]>();
  for (let done = 1; done <= 300; done++) {
    const name = BEGINNERS[done % BEGINNERS.length] ?? "";
    times.set(name, [...(times.get(name) ?? []), await submit(name)]);
    if (done % 60 !== 0) continue;
    console.log(
      `after ${done} programs: ${memory().toFixed(0)} MiB, peak of the last 60 ${peak.toFixed(0)} MiB`,
    );
    peak = 0;
  }
  clearInterval(watch);
  const typical = (wanted: boolean) =>
    [...times].filter(([name]) => isRight(name) === wanted).map(([, own]) => median(own));
  const [right, wrong] = [median(typical(true)), typical(false)];
  console.log(
    `warm: right ${seconds(right)}, wrong ${seconds(median(wrong))}; ${wrong.filter((time) => time > 2 * right).length} of ${wrong.length} wrong ones take over twice that, the slowest ${seconds(Math.max(...wrong))}`,
  );

  for (const name of ["beginners/right-pairs.cpp", "programs/solution.cpp"]) {
    const rounds = [];
    for (let round = 0; round < 5; round++) {
      rounds.push({
        bot: await submit(name),
        gpp: milliseconds(() => spawnSync(process.execPath, [MILLAS, "judge", path(name)])),
      });
    }
    const [inDiscord, withGpp] = [median(rounds.map((one) => one.bot)), median(rounds.map((one) => one.gpp))];
    console.log(
      `${name}: ${seconds(inDiscord)}, with g++ ${seconds(withGpp)}, ${(inDiscord / withGpp).toFixed(2)} ×`,
    );
  }

  let isBusy = true;
  const students = Promise.all(BEGINNERS.slice(0, 30).map(submit)).finally(() => {
    isBusy = false;
  });
  let bystander = 0;
  while (isBusy) {
    const start = performance.now();
    await discord.slash(
      "millas",
      { archivo: { name: "caso.in", bytes: nextCase().bytes } },
      { user: snowflake() },
    ).answered;
    bystander = Math.max(bystander, performance.now() - start);
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
  console.log(
    `30 at once: last verdict ${seconds(Math.max(...(await students)))}, slowest bystander ${seconds(bystander)}`,
  );
  await bot.stop();
  discord.close();
}
