import { expect, test, vi } from "vitest";
import { Queue } from "../../src/tutor/sandbox/scheduler.js";

const never = () => new Promise(() => {});

test("users take turns, and a failure frees the turn", async () => {
  const queue = new Queue();
  const order = [];
  const send = (name) =>
    queue.run(name[0], vi.fn(), async () => {
      order.push(name);
      if (name === "b1") throw new Error();
    });
  await Promise.allSettled(["a1", "a2", "a3", "b1", "c1", "b2"].map(send));
  expect(order).toEqual(["a1", "b1", "c1", "a2", "b2", "a3"]);
});

test("with two workers, two programs run at once and never three", async () => {
  const queue = new Queue(2);
  let [running, most] = [0, 0];
  const work = async () => {
    most = Math.max(most, ++running);
    await new Promise((resolve) => setImmediate(resolve));
    running--;
  };
  await Promise.all([..."aaabbcd"].map((user) => queue.run(user, vi.fn(), work)));
  expect(most).toBe(2);
});

test("it is bounded for each user and in all, and nobody waits past Discord's patience", async () => {
  vi.useFakeTimers();
  const queue = new Queue();
  const places = [];
  const send = (user) =>
    queue.run(user, (ahead) => places.push(ahead), never).catch((error) => error.explain("en"));
  const waiting = ["a", "a", "a"].map(send);
  expect([await send("a"), places]).toEqual([expect.stringContaining("already have 3"), [1, 2]]);
  for (let user = 0; user < 58; user++) send(String(user));
  expect(await send("late")).toContain("too many");
  await vi.advanceTimersByTimeAsync(10 * 60_000);
  expect(await waiting[1]).toContain("too many");
  vi.useRealTimers();
});
