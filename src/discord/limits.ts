import { setImmediate as yieldToOthers } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import pLimit from "p-limit";
import { botText } from "../locales/bot.js";
import { ExpectedError } from "./expected-error.js";

const WINDOW_MS = 30_000;
const ACTIONS_PER_WINDOW = 60;

const recentActions = new LRUCache<string, { count: number }>({ max: 5000, ttl: WINDOW_MS });

/** Counts an action of the user's. Returns 0 if it may go ahead. */
export function secondsToWait(user: string): number {
  const recent = recentActions.get(user);
  if (!recent) recentActions.set(user, { count: 1 });
  if (!recent || ++recent.count <= ACTIONS_PER_WINDOW) return 0;
  return Math.max(1, Math.ceil(recentActions.getRemainingTTL(user) / 1000));
}

const BIG_JOBS_PER_USER = 3;
const BIG_JOBS_WAITING = 300;

const bigJobQueue = pLimit(2);
const bigJobsByUser = new Map<string, number>();

/** Zips, large files and generated sets take turns, so that they neither fill memory nor slow small cases. */
export async function bigJob<T>(user: string, work: () => T | Promise<T>): Promise<T> {
  const own = bigJobsByUser.get(user) ?? 0;
  if (own >= BIG_JOBS_PER_USER)
    throw new ExpectedError("user's queue is full", (language) => botText[language].stillWorking);
  if (bigJobQueue.pendingCount >= BIG_JOBS_WAITING)
    throw new ExpectedError("queue is full", (language) => botText[language].busy);
  bigJobsByUser.set(user, own + 1);
  try {
    return await bigJobQueue(() => yieldToOthers().then(work));
  } finally {
    const left = (bigJobsByUser.get(user) ?? 1) - 1;
    if (left > 0) bigJobsByUser.set(user, left);
    else bigJobsByUser.delete(user);
  }
}
