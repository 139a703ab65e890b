import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, describe, expect, test, vi } from "vitest";
import { MILLAS } from "../../dev/fake-discord/bot-process.js";
import { listenOnLoopback } from "../../dev/fake-discord/index.js";
import { answerTo, controlsOf, file, fileNames, textOf, useBot } from "../support/bot.js";
import { chain, EXAMPLE } from "../support/helpers.js";

const world = useBot(["--max-old-space-size=256", MILLAS, "bot"]);
const upload = (declared) =>
  world.discord.slash("millas", { archivo: file(EXAMPLE, "caso.in", declared) }, world.me);
const logLines = () =>
  world.bot.output
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const logged = (exchange, msg) =>
  vi.waitFor(
    () => expect(logLines()).toContainEqual(expect.objectContaining({ interaction: exchange.id, msg })),
    20_000,
  );

/** The retry of an acknowledgement that went through is, rightly, refused. */
function forgiveSecondAcknowledgement() {
  expect(world.discord.rest.violations.splice(0)).toEqual([expect.stringContaining("40060")]);
}

afterEach(async () => {
  world.discord.rest.faults.length = 0;
  const next = await world.millas({ archivo: file(EXAMPLE) }, { user: "100000000000000077" });
  expect([next.content.includes("`17 5`"), fileNames(next)]).toEqual([true, ["caso.in", "ruta.png"]]);
});

describe("the CDN", () => {
  test("slower than 3 s: the acknowledgement goes first and the answer follows", async () => {
    world.discord.cdn.faults.push((response, bytes) => setTimeout(() => response.end(bytes), 3300));
    const exchange = upload();
    expect((await answerTo(exchange)).content).toContain("`17 5`");
    expect(exchange.acknowledgedAt).toBeLessThan(world.discord.cdn.requests.at(-1));
  });

  test.each([
    ["403", (response) => response.writeHead(403).end(), "me negó"],
    ["404", (response) => response.writeHead(404).end(), "venció"],
    ["503", (response) => response.writeHead(503).end(), "Falló la descarga"],
    [
      "cut off midway",
      (response) => response.write("2 1\n1 2 5 1", () => response.destroy()),
      "Falló la descarga",
    ],
    ["a body larger than declared", (response) => response.end(Buffer.alloc(20e6, "1 ")), "1 MiB"],
  ])("%s names the cause", async (_, fault, cause) => {
    world.discord.cdn.faults.push(fault);
    expect((await answerTo(upload())).content).toContain(cause);
  });

  test("a refusal's status is in the log", async () => {
    world.discord.cdn.faults.push((response) => response.writeHead(403).end());
    await logged(upload(), "download: refused (status 403)");
  });

  test("a file declared past the limit is not downloaded", async () => {
    const before = world.discord.cdn.requests.length;
    expect((await answerTo(upload({ size: 9 * 2 ** 20 }))).content).toContain("8 MiB");
    expect(world.discord.cdn.requests).toHaveLength(before);
  });

  test("another origin is never fetched, by link or by redirect", async () => {
    const visits = [];
    const other = createServer((request, response) => {
      visits.push(request.url);
      response.end(EXAMPLE);
    });
    const location = `${await listenOnLoopback(other)}/attachments/1/caso.in`;
    world.discord.cdn.faults.push((response) => response.writeHead(302, { location }).end());
    expect((await answerTo(upload())).content).toContain("fuera de Discord");
    expect((await answerTo(upload({ url: location }))).content).toContain("fuera de Discord");
    other.close();
    expect(visits).toEqual([]);
  });
});

describe("the REST API", () => {
  test.each([
    { on: "callback", status: 429 },
    { on: "edit", status: 429, times: 3 },
    { on: "callback", status: 503, times: 3 },
    { on: "edit", status: 500, times: 5 },
    { on: "edit", status: 502, wentThrough: true },
    { on: "callback", status: 400, code: 40060, wentThrough: true },
  ])("the whole answer outlasts %j", async (fault) => {
    world.discord.rest.faults.push(fault);
    expect(fileNames(await answerTo(upload()))).toEqual(["caso.in", "ruta.png"]);
    expect(fault.times).toBe(0);
  });

  test("a 5xx on an acknowledgement that went through", async () => {
    world.discord.rest.faults.push({ on: "callback", status: 502, wentThrough: true });
    expect((await answerTo(upload())).content).toContain("`17 5`");
    forgiveSecondAcknowledgement();
  });

  test.each([
    { on: "callback", status: 404, code: 10062 },
    { on: "edit", status: 404, code: 10008 },
    { on: "edit", status: 404, code: 10015 },
    { on: "edit", status: 401, code: 50027 },
  ])("%j is logged and not tried again", async (fault) => {
    const injected = { ...fault, times: 5 };
    world.discord.rest.faults.push(injected);
    await logged(upload(), "interaction gone");
    expect(injected.times).toBe(4);
  });

  test("a refused picture leaves the text and the case", async () => {
    world.discord.rest.faults.push({ on: "picture", status: 413, code: 40005, times: 9 });
    const message = await answerTo(upload());
    expect([fileNames(message), textOf(message).includes("**2 → 3**")]).toEqual([["caso.in"], true]);
  });

  test("refused uploads leave the text, and no button that would need the file", async () => {
    world.discord.rest.faults.push({ on: "upload", status: 403, code: 400001, times: 9 });
    const message = await world.millas({ texto: chain(30) });
    expect(textOf(message)).toMatch(/`465 0`.*\*\*1 → 2\*\*.*no me dejó adjuntar/s);
    expect(controlsOf(message).map(({ label }) => label)).toEqual(["¿Por qué funciona?"]);
  });

  test("50035 on every full version leaves the answer", async () => {
    world.discord.rest.faults.push({ on: "edit", status: 400, code: 50035, times: 3 });
    expect((await answerTo(upload())).content).toMatch(/`17 5`.*lo principal/s);
  });

  test("an unexpected failure gets an apology whose reference is in one log line", async () => {
    world.discord.rest.faults.push({ on: "edit", status: 400, code: 50035, times: 4 });
    const [, reference] = (await answerTo(upload())).content.match(/^Perdón.*`(\w{8})`$/);
    await vi.waitFor(() =>
      expect(logLines().filter((line) => line.reference === reference)).toMatchObject([{ level: 50 }]),
    );
  });

  test("so does an exception in our own code", async () => {
    const message = await answerTo(
      world.discord.onMessage("Resolver con millas", {
        files: [file("", "a", { filename: null }), file("")],
      }),
    );
    expect(message.content).toContain("Perdón");
  });

  test.each([10062, 10008, 10015, 50035])("%i on the error reply itself is only logged", async (code) => {
    world.discord.cdn.faults.push((response) => response.writeHead(404).end());
    world.discord.rest.faults.push({ on: "edit", status: code === 50035 ? 400 : 404, code });
    await logged(upload(), "could not tell the user");
  });
});

describe("what discord.js cannot build", () => {
  const poll = {
    question: { text: "?" },
    answers: [],
    expiry: null,
    allow_multiselect: false,
    layout_type: 1,
  };
  const onMessage = (post) => answerTo(world.discord.onMessage("Resolver con millas", post, world.me));

  test.each([
    [{ extra: { poll } }, "no tiene texto"],
    [{ extra: { poll }, content: EXAMPLE }, "`17 5`"],
    [{ extra: { poll }, content: EXAMPLE, forwarded: true }, "`17 5`"],
    [{ extra: { embeds: 7 } }, "No pude leer ese mensaje"],
  ])("is still answered: %#", async (post, expected) => {
    expect((await onMessage(post)).content).toContain(expected);
  });

  test("a form's empty text may be null", async () => {
    const opener = world.discord.slash("millas", {}, world.me);
    await opener.answered;
    const message = await answerTo(
      world.discord.submit(opener.modal, { archivo: file(EXAMPLE) }, world.me, null),
    );
    expect(message.content).toContain("`17 5`");
  });
});

test("a dropped gateway connection resumes, and what was sent meanwhile is answered", async () => {
  world.discord.gateway.disconnect();
  expect((await answerTo(upload())).content).toContain("`17 5`");
  expect([world.discord.gateway.resumes, world.discord.gateway.identifies.length]).toEqual([1, 1]);
});

describe("load", () => {
  test("a flood gets a private wait, and others are served meanwhile", async () => {
    const flood = Array.from({ length: 80 }, () => world.millas({ texto: EXAMPLE }));
    expect((await world.millas({ texto: EXAMPLE }, { user: "100000000000000078" })).content).toContain(
      "`17 5`",
    );
    const waits = (await Promise.all(flood)).filter(({ content }) => /Esperá \d+ s/.test(content));
    expect(waits.map(({ isPrivate }) => isPrivate)).toEqual(Array(20).fill(true));
  });

  test("a class of 100 all get their own answer", async () => {
    const students = Array.from({ length: 100 }, (_, i) =>
      world.millas(
        { archivo: file(chain(99, () => `${i} -1`)) },
        { user: String(200000000000000000n + BigInt(i)) },
      ),
    );
    const lines = (await Promise.all(students)).map(({ content }) => content.split("`")[1]);
    expect(lines).toEqual(students.map((_, i) => `${99 * i} 0`));
  });

  test("one user's large files queue up to a bound, and hold up no small case", async () => {
    const held = [];
    world.discord.cdn.faults.push(
      ...Array(2).fill((response, bytes) => held.push(() => response.end(bytes))),
    );
    const large = Array.from({ length: 4 }, () => world.millas({ archivo: file(EXAMPLE.padEnd(200_000)) }));
    expect((await Promise.race(large)).content).toContain("Todavía estoy");
    await vi.waitFor(() => expect(held).toHaveLength(2));
    expect((await answerTo(upload())).content).toContain("`17 5`");
    for (const release of held) release();
    expect((await Promise.all(large)).filter(({ content }) => content.includes("`17 5`"))).toHaveLength(3);
  });

  test("past 600 replies in flight, the next user is told to wait", async () => {
    const { cdn } = world.discord;
    const held = [];
    const students = [];
    cdn.faults.push(...Array(600).fill((response) => held.push(response)));
    while (students.length < 600) {
      for (let i = 0; i < 100; i++) {
        students.push(
          world.millas(
            { archivo: file(EXAMPLE) },
            { user: String(300000000000000000n + BigInt(students.length)) },
          ),
        );
      }
      while (held.length < students.length) await sleep(5);
    }
    expect(await world.millas({ texto: EXAMPLE })).toMatchObject({
      isPrivate: true,
      content: expect.stringContaining("demasiados pedidos"),
    });
    for (const response of held) response.writeHead(404).end();
    await Promise.all(students);
  });
});
