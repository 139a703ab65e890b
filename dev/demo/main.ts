import { readdirSync, readFileSync } from "node:fs";
import { createServer, type IncomingMessage } from "node:http";
import { json } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { BotProcess } from "../fake-discord/bot-process.js";
import { FakeDiscord, listenOnLoopback } from "../fake-discord/index.js";
import { ACTION, Channel } from "./channel.js";

const USUAL_PORT = 4747;

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const example = (name: string) => ({ name, bytes: readFileSync(here(`../../examples/${name}`)) });

const PROBLEMS_DIR = here("../../examples/problemas");

const discord = await FakeDiscord.start();
const bot = new BotProcess({ ...discord.environment, JUDGE_CODE: "on", PROBLEMS_DIR });
let stopping = false;
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.on(signal, () => {
    stopping = true;
    bot.child.kill();
  });
}
process.on("exit", () => bot.child.kill());
bot.exited.then(() => {
  if (!stopping) console.error(`The bot stopped:\n${bot.output}`);
  process.exit(stopping ? 0 : 1);
});

const [bundle] = await Promise.all([
  build({ entryPoints: [here("page/main.ts")], bundle: true, format: "esm", write: false, minify: true }),
  bot.waitFor(),
]);
const channel = new Channel(discord);
await channel.act({ kind: "command", name: "millas", values: { archivo: example("ejemplo.in") } }, "es-419");

async function respond(
  request: IncomingMessage,
): Promise<[type: string, body: string | Uint8Array] | undefined> {
  const url = new URL(request.url ?? "/", origin);
  const asJson = (value: unknown): [string, string] => ["application/json", JSON.stringify(value)];
  switch (`${request.method} ${url.pathname}`) {
    case "GET /":
      return ["text/html; charset=utf-8", readFileSync(here("page/index.html"))];
    case "GET /style.css":
      return ["text/css", readFileSync(here("page/style.css"))];
    case "GET /main.js":
      return ["text/javascript", bundle.outputFiles[0]?.contents ?? ""];
    case "GET /examples":
      return asJson(
        readdirSync(here("../../examples"))
          .filter((name) => name.includes("."))
          .map((name) => ({
            name,
            // A program that is named after a problem is for that one.
            problem: readdirSync(PROBLEMS_DIR).find((problem) => name === `${problem}.cpp`),
            base64: example(name).bytes.toString("base64"),
          })),
      );
    case "GET /problems":
      return asJson(await discord.suggestions("juzgar", "problema", ""));
    case "GET /state":
      return asJson(channel.state());
    case "POST /act":
      return asJson({
        modal: await channel.act(
          ACTION.parse(await json(request)),
          url.searchParams.get("locale") ?? "es-419",
        ),
      });
    default:
      return undefined;
  }
}

/** Other sites open in the same browser can reach loopback too. */
function isFromOurPage({ headers: { host = "", origin } }: IncomingMessage): boolean {
  return /^(127\.0\.0\.1|localhost):\d+$/.test(host) && (origin === undefined || origin === `http://${host}`);
}

const server = createServer(async (request, response) => {
  try {
    const found = isFromOurPage(request) ? await respond(request) : undefined;
    const [type, body] = found ?? ["text/plain", "Not found"];
    const policy = `default-src 'self'; img-src data: ${discord.origin}; style-src 'self' 'unsafe-inline'`;
    response
      .writeHead(found ? 200 : 404, { "content-type": type, "content-security-policy": policy })
      .end(body);
  } catch (error) {
    response
      .writeHead(400, { "content-type": "text/plain" })
      .end(error instanceof Error ? error.message : "Bad request");
  }
});

const origin: string = await listenOnLoopback(server, USUAL_PORT).catch(() => listenOnLoopback(server));
console.log(`Local preview: ${origin}\nIt runs the real bot against a fake Discord. Press Ctrl-C to stop.`);
