import { get as getHttp, type IncomingMessage } from "node:http";
import { get as getHttps } from "node:https";
import { readCapped } from "../input/read-capped.js";
import { botText, type DownloadFault } from "../locales/bot.js";
import { ExpectedError } from "./expected-error.js";

const TIMEOUT_MS = 10_000;

export function downloadError(fault: DownloadFault): ExpectedError {
  return new ExpectedError(`download: ${fault}`, (language) => botText[language].download[fault]);
}

function faultOf(status = 0): DownloadFault {
  if (status >= 300 && status < 400) return "foreign";
  return [403, 404, 410].includes(status) ? "gone" : "network";
}

/** Follows no redirect, and counts the bytes itself. */
export async function download(link: string, cdnOrigin: string, cap: number): Promise<Buffer> {
  const url = URL.parse(link);
  if (url?.origin !== cdnOrigin) throw downloadError("foreign");

  const request = (url.protocol === "https:" ? getHttps : getHttp)(url);
  let timedOut = false;
  const timer = setTimeout(() => {
    timedOut = true;
    request.destroy();
  }, TIMEOUT_MS);
  try {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      request.on("response", resolve).on("error", reject);
    });
    if (response.statusCode !== 200) throw downloadError(faultOf(response.statusCode));
    const bytes = await readCapped(response, cap);
    if (timedOut) throw downloadError("timeout"); // a body with no declared length just ends early
    if (bytes.length > cap) throw downloadError("oversized");
    return bytes;
  } catch (error) {
    request.destroy();
    throw error instanceof ExpectedError ? error : downloadError(timedOut ? "timeout" : "network");
  } finally {
    clearTimeout(timer);
  }
}
