import { readdirSync, readFileSync } from "node:fs";
import { mutate } from "./mutants.js";

const RIGHT = readdirSync("test/fixtures/beginners").filter((name) => name.startsWith("right-"));
const given = process.argv.slice(2);
const paths =
  given.length > 0
    ? given
    : ["test/fixtures/programs/solution.cpp", ...RIGHT.map((name) => `test/fixtures/beginners/${name}`)];

for (const path of paths) {
  const { mutants, caught, missed } = mutate(readFileSync(path, "utf8"));
  console.log(`${path}: ${mutants} mutants, ${caught} caught, ${missed.length} missed`);
  for (const one of missed) console.log(`  ${one}`);
}
