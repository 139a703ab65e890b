import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { EXAMPLE } from "../support/helpers.js";

const executablePath =
  process.env.CHROMIUM ??
  ["chromium", "google-chrome", "chromium-browser"]
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

async function startDemo() {
  const env = { ...process.env, DISCORD_TOKEN: "a-real-token-that-must-be-ignored" };
  const child = spawn(process.execPath, ["--import", "tsx", "dev/demo/main.ts"], {
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [output] = await once(child.stdout, "data");
  return { child, url: String(output).match(/http:\/\/127\.0\.0\.1:\d+/)[0] };
}

const demo = await startDemo();
const browser = await chromium.launch({ executablePath });
const page = await browser.newPage({ viewport: { width: 390, height: 800 } });
const faults = [];

const newest = () => page.locator("discord-message").last();
const expectNewest = (text) => expect.poll(() => newest().textContent(), { timeout: 45_000 }).toContain(text);
const send = () => page.locator("footer .primary").click();

beforeAll(async () => {
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (entry) => entry.type() === "error" && faults.push(entry.text()));
  page.on(
    "request",
    (request) => /^(data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || faults.push(request.url()),
  );
  await page.goto(demo.url);
  await page.locator("summary").click();
});

afterEach(() => expect(faults).toEqual([]));

afterAll(async () => {
  await browser.close();
  demo.child.kill();
});

test("opens with the example solved, its picture drawn and its case to download", async () => {
  await expectNewest("17 pesos y 5 millas");
  await expect.poll(() => page.locator("img.picture").evaluate((image) => image.naturalWidth)).toBe(600);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("caso.in").click()]);
  expect(readFileSync(await download.path(), "utf8")).toBe(EXAMPLE);
});

test("on a short screen it opens at the answer, not at the end of the reply", async () => {
  const laptop = await browser.newPage({ viewport: { width: 1280, height: 600 } });
  await laptop.goto(demo.url);
  const headline = laptop.getByText("17 pesos y 5 millas");
  const top = (await laptop.locator("main").boundingBox()).y;
  await expect.poll(() => laptop.locator("img.picture").evaluate((image) => image.naturalWidth)).toBe(600);
  await expect.poll(async () => (await headline.boundingBox()).y).toBeGreaterThan(top);
  await laptop.close();
});

test("uploads a file, turns a page and jumps, within a phone's width", async () => {
  await page.locator("[name=archivo]").setInputFiles("examples/99-tramos.in");
  await send();
  await expectNewest("11510 33772");
  await newest().getByRole("button", { name: "Siguiente" }).click();
  await expectNewest("11 → 12");
  await newest().getByRole("combobox").selectOption("10");
  await expectNewest("99 → 100");
  expect(await page.locator("main").evaluate((main) => main.scrollWidth)).toBeLessThanOrEqual(390);
});

test("submits the modal", async () => {
  await send();
  await page.locator("dialog textarea").fill("2 1\n1 2 0 1");
  await page.locator("dialog .primary").click();
  await expectNewest("0 pesos y 0 millas");
});

test("an error is marked as private, and the user's text stays text", async () => {
  await page.locator("[name=texto]").fill("2 1\n1 2 <img/src=x>`<hr> 1");
  await send();
  await expectNewest("<img/src=x>");
  await expectNewest("Solo vos podés ver esto");
  expect(await newest().locator(".markdown :is(img, hr)").count()).toBe(0);
});

test("takes a dropped file", async () => {
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["2 1 1 2 44 -1"], "caso.in"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await send();
  await expectNewest("44 pesos");
});

test("a right, a wrong and a crashing program are one click away", async () => {
  for (const [name, verdict] of [
    ["correcto.cpp", "100/100"],
    ["incorrecto.cpp", "respuesta incorrecta"],
    ["se-corta.cpp", "error de ejecución"],
  ]) {
    await page.getByRole("button", { name, exact: true }).click();
    await expectNewest(verdict);
  }
});

test("a hint arrives as an edit, and its spoilers open one at a time", async () => {
  await page.getByRole("button", { name: "incorrecto.cpp", exact: true }).click();
  await expectNewest("Por qué");
  const covered = newest().locator(".spoiler span");
  const shown = () => covered.evaluateAll((all) => all.map((one) => getComputedStyle(one).visibility));
  expect(await shown()).toEqual(["hidden", "hidden"]);
  await newest().locator(".spoiler").first().click();
  expect(await shown()).toEqual(["visible", "hidden"]);
});

test("the example problems are offered, each with a wrong program", async () => {
  await page.getByRole("button", { name: "vuelto.cpp", exact: true }).click();
  await expectNewest("Línea 11");
  await page.getByRole("button", { name: "pareja.cpp", exact: true }).click();
  await expectNewest("Elegiste dos veces la misma figurita");
  await page.getByLabel("Comando").selectOption("juzgar");
  expect(await page.locator("[name=problema] option").allTextContents()).toEqual([
    "",
    "Canjeando Millas",
    "La pareja",
    "racha",
    "El vuelto",
  ]);
  await page.getByLabel("Comando").selectOption("millas");
});

test("switches to English, where an example and a message command work", async () => {
  await page.getByLabel("Idioma", { exact: true }).first().selectOption("en-US");
  await page.getByRole("button", { name: "entrega.zip" }).click();
  await expectNewest("48/100 points");
  await page.getByLabel("Command").selectOption({ label: "Solve with millas" });
  await page.locator("[name=content]").fill(EXAMPLE);
  await send();
  await expectNewest("17 pesos and 5 miles");
});

test("a second demo takes another port, and Ctrl-C ends it", async () => {
  const second = await startDemo();
  expect(second.url).not.toBe(demo.url);
  second.child.kill("SIGINT");
  expect(await once(second.child, "exit")).toEqual([0, null]);
});
