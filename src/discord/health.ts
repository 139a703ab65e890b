import { once } from "node:events";
import { createServer } from "node:http";
import { errorCode } from "../input/error-code.js";
import { FatalError } from "./config.js";

/** Serves `/healthz` and nothing else. */
export async function serveHealth(port: number, isConnected: () => Promise<boolean>): Promise<void> {
  const server = createServer(async ({ method, url = "" }, response) => {
    const isCheck = (method === "GET" || method === "HEAD") && url.split("?")[0] === "/healthz";
    if (isCheck) response.writeHead((await isConnected()) ? 200 : 503).end();
    else response.writeHead(404).end();
  });
  await once(server.listen(port), "listening").catch((error: unknown) => {
    throw new FatalError(
      `Could not listen on PORT (${errorCode(error)}). Choose a free port, or leave PORT unset.`,
    );
  });
}
