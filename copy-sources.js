// Part of the build: tsc leaves behind the C++ and Java that the judge compiles.
import { cpSync } from "node:fs";

cpSync("src", "dist/src", { recursive: true, filter: (path) => !path.endsWith(".ts") });
