import { randomInt } from "node:crypto";
import { fuzz } from "./fuzz.js";

const [runs = 200_000, first = randomInt(2 ** 31)] = process.argv.slice(2).map(Number);
console.log(`${runs} inputs from seed ${first}`);
console.table(await fuzz(first, runs));
