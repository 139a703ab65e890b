import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Random } from "../../src/random.js";
import { snowflake } from "../fake-discord/ids.js";
import { JudgingBot, msUntil, residentMib, seconds, unseen } from "./judging-bot.js";
import { median } from "./measure.js";

const SORTS = `#include <bits/stdc++.h>
using namespace std;
int main() {
  int n;
  cin >> n;
  vector<int> v(n);
  for (int &x : v) cin >> x;
  sort(v.begin(), v.end());
  for (int x : v) cout << x << "\\n";
}`;

export function writePackage(folder: string, cases: number, size: number): void {
  const random = new Random(size);
  mkdirSync(folder);
  writeFileSync(join(folder, "solution.cpp"), SORTS);
  for (let index = 0; index < cases; index++) {
    const numbers = Array.from({ length: size }, () => random.int(0, 999_999_999));
    writeFileSync(join(folder, `${index}.in`), `${size}\n${numbers.join("\n")}\n`);
    writeFileSync(join(folder, `${index}.out`), `${numbers.sort((a, b) => a - b).join("\n")}\n`);
  }
}

/** A package of 25 small cases, and one of 30 with 200,000 lines each way. */
export async function packageFigures(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "millas-bench-"));
  writePackage(join(folder, "small"), 25, 10);
  writePackage(join(folder, "large"), 30, 200_000);
  const judge = await JudgingBot.start({ PROBLEMS_DIR: folder });
  await judge.bot.waitFor("problem studied");

  async function time(problema: string): Promise<number> {
    const start = performance.now();
    const archivo = { name: "a.cpp", bytes: unseen(SORTS) };
    const exchange = judge.discord.slash("juzgar", { problema, archivo }, { user: snowflake() });
    await exchange.finished;
    if (!exchange.message?.content.startsWith("**100/100")) throw new Error(exchange.message?.content);
    return performance.now() - start;
  }
  const millas = () => judge.time("beginners/right-pairs.cpp");

  const rounds = [];
  for (let round = 0; round < 9; round++) rounds.push({ own: await millas(), small: await time("small") });
  const [own, small] = [median(rounds.map((one) => one.own)), median(rounds.map((one) => one.small))];
  console.log(
    `25 small cases: ${seconds(small)}, ${(small / own).toFixed(2)} × Canjeando Millas's ${seconds(own)}`,
  );

  let peak = 0;
  const watch = setInterval(() => {
    peak = Math.max(peak, residentMib(judge.bot.child.pid));
  }, 100);
  console.log(
    `a large package: ${seconds(await time("large"))} at first, then ${seconds(await time("large"))}`,
  );
  const [, short] = await Promise.all([time("large"), sleep(3000).then(millas)]);
  console.log(`a short verdict meanwhile: ${seconds(short)}; peak ${peak.toFixed(0)} MiB`);
  clearInterval(watch);
  await judge.stop();
  rmSync(folder, { recursive: true });
}

const SLIPS = [
  ["v.end());", "v.end() - 1);"],
  ["sort(v.begin(),", "sort(v.begin() + 1,"],
  ["v.end());", "v.end(), greater<int>());"],
  ["vector<int> v(n);", "vector<int> v(n - 1);"],
  ["for (int x : v)", "for (short x : v)"],
] as const;

/** Five wrong programs, on a package whose every case has 50,000 numbers. */
export async function smallCaseFigures(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "millas-bench-"));
  writePackage(join(folder, "sort"), 5, 50_000);
  const judge = await JudgingBot.start({ PROBLEMS_DIR: folder });
  await judge.bot.waitFor("problem studied");
  const times: number[] = [];
  for (const [right, wrong] of SLIPS) {
    const archivo = { name: "a.cpp", bytes: Buffer.from(SORTS.replace(right, wrong)) };
    const exchange = judge.discord.slash("juzgar", { problema: "sort", archivo }, { user: snowflake() });
    await msUntil(exchange, /\/100/);
    times.push(await msUntil(exchange, /Lo armé yo/));
    await exchange.finished;
    if (!exchange.message?.content.includes("Lo armé yo")) throw new Error(exchange.message?.content);
  }
  console.log(
    `from verdict to small case: median ${seconds(median(times))}, slowest ${seconds(Math.max(...times))}`,
  );
  await judge.stop();
  rmSync(folder, { recursive: true });
}
