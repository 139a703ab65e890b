import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readCase } from "../../src/millas/reader/read-case.js";
import { explain } from "../../src/millas/reasons.js";
import { MILLAS } from "../fake-discord/bot-process.js";
import { burst, replyTimes, soak } from "./bots.js";
import { bystanderFigures } from "./bystander.js";
import { median, milliseconds, nextCase } from "./measure.js";
import { packageFigures, smallCaseFigures } from "./packages.js";
import { repairFigures, traceFigures } from "./repair.js";
import { sandboxFigures } from "./sandbox.js";

function compare(figure: string, unit: string, bot: number, floor: number): void {
  const ratio = bot / floor;
  console.log(
    `${figure}: ${bot.toFixed(1)} ${unit}, floor ${floor.toFixed(1)} ${unit}, ${ratio.toFixed(2)} ×`,
  );
}

const PARTS: Record<string, () => Promise<void> | void> = {
  async reply() {
    for (const [name, scale] of [
      ["largest case", 1],
      ["small case with its map", 0.05],
    ] as const) {
      const { bot, floor } = await replyTimes(scale);
      compare(`median time to the full reply, ${name}`, "ms", bot, floor);
    }
  },

  async burst() {
    const rounds: Record<"floor" | "bot", Awaited<ReturnType<typeof burst>>>[] = [];
    for (let round = 0; round < 5; round++)
      rounds.push({ floor: await burst("floor"), bot: await burst("bot") });
    const both = (key: "acknowledged" | "answered" | "peak") =>
      [median(rounds.map(({ bot }) => bot[key])), median(rounds.map(({ floor }) => floor[key]))] as const;
    compare("300 at once, slowest acknowledgement", "ms", ...both("acknowledged"));
    compare("300 at once, slowest full reply", "ms", ...both("answered"));
    compare("300 at once, peak memory", "MiB", ...both("peak"));
  },

  async soak() {
    for (const kind of ["floor", "bot"] as const) {
      for (const { done, heap, rss } of await soak(kind)) {
        console.log(
          `${kind} after ${done} interactions: heap ${heap.toFixed(1)} MiB, resident ${rss.toFixed(0)} MiB`,
        );
      }
    }
  },

  scale() {
    for (const scale of [1, 10, 100]) {
      const times = Array.from({ length: 3000 / scale }, () => {
        const { bytes } = nextCase(scale);
        return milliseconds(() => {
          const reading = readCase(bytes);
          if (!reading.ok) throw new Error("A generated case was refused.");
          explain(reading.trip);
        });
      });
      const perFlight = (1000 * median(times)) / (200 * scale);
      console.log(
        `read, solve and explain at ${scale} ×: ${median(times).toFixed(2)} ms, ${perFlight.toFixed(2)} µs a flight`,
      );
    }
  },

  cli() {
    // An empty environment: NODE_EXTRA_CA_CERTS and the like slow both sides and flatter the ratio.
    const time = (...args: string[]) => milliseconds(() => execFileSync(process.execPath, args, { env: {} }));
    const file = fileURLToPath(new URL("../../examples/99-tramos.in", import.meta.url));
    const runs = Array.from({ length: 40 }, () => ({ cli: time(MILLAS, file), floor: time("-e", "0") }));
    compare("millas FILE", "ms", median(runs.map(({ cli }) => cli)), median(runs.map(({ floor }) => floor)));
  },

  sandbox: sandboxFigures,
  repair: repairFigures,
  trace: traceFigures,
  packages: packageFigures,
  "small-case": smallCaseFigures,
  bystander: bystanderFigures,

  judge() {
    const solution = readFileSync(
      new URL("../../test/fixtures/programs/solution.cpp", import.meta.url),
      "utf8",
    );
    const programs = {
      "a right solution": solution,
      "always-miles": solution.replace("if (cash == 0) continue;", ""),
      "a short array": solution.replace("i < M;", "i < M && i < 100;"),
      "an overflow": solution.replace("int pesos = 0", "short pesos = 0"),
    };
    const cwd = mkdtempSync(join(tmpdir(), "millas-bench-"));
    for (const [name, source] of Object.entries(programs)) {
      writeFileSync(join(cwd, "millas.cpp"), source);
      const start = performance.now();
      const { stdout } = spawnSync(process.execPath, [MILLAS, "judge", "millas.cpp", "--json"], {
        cwd,
        encoding: "utf8",
      });
      const seconds = (performance.now() - start) / 1000;
      console.log(`millas judge on ${name}: ${seconds.toFixed(1)} s, ${JSON.parse(stdout).score} points`);
    }
    rmSync(cwd, { recursive: true });
  },
};

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
const wanted = process.argv.slice(2);
for (const [name, run] of Object.entries(PARTS)) {
  if (wanted.length === 0 || wanted.includes(name)) await run();
}
