// Part of the build: tsc leaves behind the C++ and Java that the judge compiles.
// Not with cpSync, which on Windows cannot overwrite under a folder with an accent in its name.
import { copyFileSync, mkdirSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";

for (const path of readdirSync("src", { recursive: true }).filter((name) => /\.(cpp|h|java)$/.test(name))) {
  mkdirSync(dirname(join("dist/src", path)), { recursive: true });
  copyFileSync(join("src", path), join("dist/src", path));
}
