import { randomInt } from "node:crypto";
import { fuzz, OF_JUDGING, OF_STUDENTS } from "./fuzz.js";

/** A linear reading of 64 KiB takes a tenth of this, and a quadratic one several times as much. */
const MOST_MS = 500;

const [runs = 200_000, first = randomInt(2 ** 31)] = process.argv.slice(2).map(Number);
console.log(`${runs} inputs from seed ${first}`);
console.table(await fuzz(first, runs, [...OF_STUDENTS, ...OF_JUDGING], MOST_MS));
