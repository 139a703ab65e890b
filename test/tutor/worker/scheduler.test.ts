import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { Sandbox } from "../../../dist/src/tutor/worker/sandbox.js";
import { Scheduler } from "../../../dist/src/tutor/worker/scheduler.js";
import { SOLUTION, sandboxesOf } from "../../support/programs.js";
import { outcomeOf, problem, sandbox, USUAL_LIMITS } from "../../support/warm-sandbox.js";

describe("with children that only pretend", () => {
  afterEach(() => vi.useRealTimers());

  /** Each request is a name, which is logged, or a promise to wait for. */
  function pretending(workers = 1) {
    const [order, children] = [[], []];
    const start = () => {
      const child = {
        isAlive: true,
        ready: Promise.resolve(),
        residentBytes: 0,
        end: () => (child.isAlive = false),
      };
      child.ask = async ({ request }) => (typeof request === "string" ? order.push(request) : request);
      return children[children.push(child) - 1];
    };
    const scheduler = new Scheduler(workers, start);
    const send = (task, ...requests) =>
      scheduler.run(task, async (turn) => {
        for (const request of requests) await turn.ask(request, z.any(), 1);
      });
    return { order, children, send };
  }
  const never = new Promise(() => {});

  test("users take turns, and a failure frees the turn", async () => {
    const { order, send } = pretending();
    const failure = Promise.reject(new Error());
    failure.catch(() => undefined);
    const names = ["a1", "a2", "a3", "b1", "c1", "b2"];
    await Promise.allSettled(
      names.map((name) => send({ user: name[0] }, name, name === "b1" ? failure : name)),
    );
    expect([...new Set(order)]).toEqual(["a1", "b1", "c1", "a2", "b2", "a3"]);
  });

  test("a verdict goes between two steps of a hint", async () => {
    const { order, send } = pretending();
    await Promise.all([send({ user: "a", kind: "hint" }, "h1", "h2"), send({ user: "b" }, "v1", "v2")]);
    expect(order).toEqual(["h1", "v1", "v2", "h2"]);
  });

  test("a verdict that has run for long gives way to a new one", async () => {
    vi.useFakeTimers({ toFake: ["performance", "setTimeout"] });
    const { order, send } = pretending();
    const long = send({ user: "a" }, new Promise((resolve) => setTimeout(resolve, 5000)), "long");
    const short = send({ user: "b" }, "short");
    await vi.advanceTimersByTimeAsync(5000);
    await Promise.all([long, short]);
    expect(order).toEqual(["short", "long"]);
  });

  test("a paused hint starts again when its child is retired", async () => {
    const { order, children, send } = pretending();
    const hint = send({ user: "a", kind: "hint" }, "h1", "h2");
    const verdict = send({ user: "b" }, "v");
    await Promise.resolve();
    children[0].residentBytes = 1e9;
    await Promise.all([hint, verdict]);
    expect([order, children.length]).toEqual([["h1", "v", "h1", "h2"], 2]);
  });

  test("a student's third hint takes the place of their first", async () => {
    const { order, send } = pretending();
    const hints = ["1", "2", "3"].map((name) => send({ user: "a", kind: "hint" }, name, `${name} ends`));
    expect((await Promise.allSettled(hints)).map(({ status }) => status)).toEqual([
      "rejected",
      "fulfilled",
      "fulfilled",
    ]);
    expect(order).toEqual(["1", "2", "2 ends", "3", "3 ends"]);
  });

  test("with two workers, two programs run at once and never three", async () => {
    const { order, send } = pretending(2);
    for (const user of "abc") send({ user }, user, never);
    await new Promise(setImmediate);
    expect(order).toEqual(["a", "b"]);
  });

  test("it is bounded for each user and in all, and nobody waits past Discord's patience", async () => {
    vi.useFakeTimers();
    const { send } = pretending();
    const places = [];
    const ask = (user) =>
      send({ user, onPlace: (ahead) => places.push(ahead) }, never).catch(({ reason }) => reason);
    const waiting = ["a", "a", "a"].map(ask);
    expect([await ask("a"), places]).toEqual(["user's queue is full", [1, 2]]);
    for (let user = 0; user < 58; user++) ask(String(user));
    expect(await ask("late")).toBe("queue is full");
    vi.advanceTimersByTime(13 * 60_000);
    expect(await waiting[1]).toBe("queue is full");
  });

  test("of two judgements of nine minutes, one ends and the other is told to try again, in time", async () => {
    vi.useFakeTimers();
    const { send } = pretending();
    // Each request takes a minute from when the child gets it.
    // biome-ignore lint/suspicious/noThenProperty: a promise would start its minute at once
    const minute = { then: (resolve) => setTimeout(resolve, 60_000) };
    const ends = [];
    for (const user of "ab")
      send({ user }, ...Array(9).fill(minute)).then(
        () => ends.push("verdict"),
        ({ reason }) => ends.push(reason),
      );
    await vi.advanceTimersByTimeAsync(14 * 60_000);
    expect(ends).toEqual(["verdict", "queue is full"]);
  });

  test("the study of a package gives way to a hint", async () => {
    const { order, send } = pretending();
    await Promise.all([
      send({ user: "", kind: "study" }, "s1", "s2"),
      send({ user: "a", kind: "hint" }, "h1", "h2"),
    ]);
    expect(order).toEqual(["s1", "h1", "h2", "s2"]);
  });
});

describe("with real children", () => {
  const WRONG = SOLUTION.replace("cash = d[i];", "cash = d[0];");
  const pointsOf = async (own, source) =>
    (await own.judge(source, problem, { timeLimit: 2 })).judgement.score.points;

  function ownSandbox(options) {
    const others = sandboxesOf(process.pid);
    const own = new Sandbox({ limits: USUAL_LIMITS, ...options });
    onTestFinished(() => own.close());
    return { own, children: () => sandboxesOf(process.pid).filter((pid) => !others.includes(pid)) };
  }

  test("a child that freezes during a hint costs neither the next verdict nor that hint", async () => {
    const { judgement } = await outcomeOf(WRONG);
    const [frozen] = sandboxesOf(process.pid);
    process.kill(frozen, "SIGSTOP");
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const hint = sandbox.repair(WRONG, problem, judgement);
    await new Promise(setImmediate);
    // The next timer is the deadline of the hint's first step.
    vi.advanceTimersToNextTimer().useRealTimers();
    expect(await pointsOf(sandbox, SOLUTION)).toBe(100);
    expect(sandboxesOf(process.pid)).not.toContain(frozen);
    expect((await hint).repair.lines).toEqual([14]);
  });

  test("two warm workers judge side by side, and one that dies is replaced before anyone needs it", async () => {
    const { own, children } = ownSandbox({ workers: 2 });
    const errors = [];
    await own.keepWarm(SOLUTION, problem, (error) => errors.push(error));
    expect(await Promise.all([WRONG, SOLUTION, WRONG].map((source) => pointsOf(own, source)))).toEqual([
      24, 100, 24,
    ]);
    const [first, second] = children();
    process.kill(first, "SIGKILL");
    await vi.waitFor(
      () => expect(children().filter((pid) => pid !== first)).toEqual([second, expect.any(Number)]),
      20_000,
    );
    expect(errors).toEqual([]);
  });

  test("a bug in the search comes out with its stack", async () => {
    const { judgement } = await outcomeOf(WRONG);
    const broken = { ...problem, probes: () => ({ search: [{ input: 7 }], proof: [] }) };
    await expect(sandbox.repair(WRONG, broken, judgement)).rejects.toThrow(/TypeError.*\n.*at /s);
  });
});
