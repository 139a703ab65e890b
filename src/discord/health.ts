import { once } from "node:events";
import { createServer } from "node:http";
import { FatalError } from "./config.js";

/** Serves `/healthz` and nothing else. */
export async function serveHealth(port: number, isConnected: () => Promise<boolean>): Promise<void> {
  const server = createServer(async ({ method, url = "" }, response) => {
    const isCheck = (method === "GET" || method === "HEAD") && url.split("?")[0] === "/healthz";
    response.writeHead(isCheck ? ((await isConnected()) ? 200 : 503) : 404).end();
  });
  await once(server.listen(port), "listening").catch((error: unknown) => {
    const code = error instanceof Error && "code" in error ? error.code : "unknown error";
    throw new FatalError(`Could not listen on PORT (${code}). Choose a free port, or leave PORT unset.`);
  });
}
