import type { IncomingMessage, ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";
import type { UserFile } from "./cdn.js";
import type { Exchange } from "./exchange.js";
import type { Gateway } from "./gateway.js";
import { APPLICATION_ID, BOT_TOKEN } from "./ids.js";
import { ApiError, COMMANDS, type Command, parseBody } from "./rules.js";

const ROUTES = [
  ["gateway", /^GET \/gateway\/bot$/],
  ["application", /^GET \/applications\/@me$/],
  ["register", /^PUT \/applications\/\d+(?:\/guilds\/(\d+))?\/commands$/],
  ["callback", /^POST \/interactions\/\d+\/([^/]+)\/callback$/],
  ["edit", /^PATCH \/webhooks\/\d+\/([^/]+)\/messages\/(@original|\d+)$/],
  ["follow-up", /^POST \/webhooks\/\d+\/([^/]+)$/],
] as const;

type Route = (typeof ROUTES)[number][0];

export interface RestFault {
  /** `upload` and `picture` match any request that carries a file, or a PNG. */
  on: Route | "upload" | "picture";
  status: number;
  code?: number;
  /** Seconds, for a 429. */
  retryAfter?: number;
  /** One, unless given. */
  times?: number;
  /** The request takes effect, and only the response is an error. */
  wentThrough?: boolean;
  /** The response stops before that part, and the connection stays open. */
  stalls?: "headers" | "body";
}

async function decode(bytes: Buffer, type = ""): Promise<{ body: unknown; uploads: UserFile[] }> {
  if (!type.startsWith("multipart/"))
    return { body: bytes.length > 0 ? JSON.parse(String(bytes)) : undefined, uploads: [] };
  const form = await new Response(new Uint8Array(bytes), { headers: { "content-type": type } }).formData();
  const uploads: UserFile[] = [];
  for (const part of form.values()) {
    if (typeof part !== "string")
      uploads.push({ name: part.name, bytes: Buffer.from(await part.arrayBuffer()) });
  }
  return { body: JSON.parse(String(form.get("payload_json"))), uploads };
}

export class Rest {
  readonly faults: RestFault[] = [];
  /** Requests that broke one of Discord's rules. Injected faults do not count. */
  readonly violations: string[] = [];
  readonly registrations: { guild?: string; commands: Command[] }[] = [];
  readonly exchanges = new Map<string, Exchange>();

  constructor(
    private readonly gateway: Gateway,
    private readonly now: () => number,
  ) {}

  async serve(url: URL, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const send = (status: number, json?: object, headers = {}) =>
      response
        .writeHead(status, json && { "content-type": "application/json", ...headers })
        .end(JSON.stringify(json));
    const bytes = await buffer(request);
    const at = this.now();
    const line = `${request.method} ${decodeURIComponent(url.pathname).replace("/api/v10", "")}`;
    try {
      const [route, pattern] = ROUTES.find(([, pattern]) => pattern.test(line)) ?? [];
      if (!route) throw new ApiError(404, 0, `404: Not Found (${line})`);
      if (
        ["gateway", "application", "register"].includes(route) &&
        request.headers.authorization !== `Bot ${BOT_TOKEN}`
      ) {
        throw new ApiError(401, 0, "401: Unauthorized");
      }
      const { body, uploads } = await decode(bytes, request.headers["content-type"]);
      const fault = this.#takeFault(route, uploads);
      if (fault?.stalls === "body")
        response.writeHead(fault.status, { "content-type": "application/json" }).write("{");
      if (fault?.stalls) return;
      const json =
        !fault || fault.wentThrough
          ? this.#act(route, pattern?.exec(line)?.slice(1) ?? [], body, uploads, at)
          : undefined;
      if (!fault) send(json ? 200 : 204, json);
      else
        send(
          fault.status,
          { code: fault.code ?? 0, message: "Injected fault" },
          fault.status === 429 ? { "retry-after": String(fault.retryAfter ?? 0.2) } : {},
        );
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      this.violations.push(`${error.code} ${error.message}`);
      send(error.status, { code: error.code, message: error.message });
    }
  }

  #takeFault(route: Route, uploads: UserFile[]): RestFault | undefined {
    const kinds = [
      route,
      ...uploads.flatMap(({ name }) => (name.endsWith(".png") ? ["upload", "picture"] : ["upload"])),
    ];
    const fault = this.faults.find(({ on, times = 1 }) => times > 0 && kinds.includes(on));
    if (fault) fault.times = (fault.times ?? 1) - 1;
    return fault;
  }

  #act(
    route: Route,
    [parameter, message]: (string | undefined)[],
    body: unknown,
    uploads: UserFile[],
    at: number,
  ): object | undefined {
    if (route === "gateway") {
      const { url, shards, sessionsLeft: remaining, resetAfterMs } = this.gateway;
      return {
        url,
        shards,
        session_start_limit: { total: 1000, remaining, reset_after: resetAfterMs, max_concurrency: 16 },
      };
    }
    if (route === "application") return { id: APPLICATION_ID };
    if (route === "register") {
      const commands = parseBody(COMMANDS, body);
      this.registrations.push({ guild: parameter, commands });
      return commands;
    }
    const exchange = this.exchanges.get(parameter ?? "");
    if (!exchange) throw new ApiError(404, route === "callback" ? 10062 : 10015, "Unknown token");
    if (route === "edit") return exchange.edit(body, uploads, at, message);
    if (route === "follow-up") return exchange.followUp(body, uploads, at);
    exchange.callback(body, uploads, at);
    return undefined;
  }
}
