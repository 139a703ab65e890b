import { execFileSync } from "node:child_process";

/** On a new machine every test process would otherwise precompile the headers, all at once. */
export default function prebuild() {
  execFileSync(process.execPath, ["dist/src/cli/main.js", "run", "examples/pareja.cpp"], {
    input: "2 3\n1 2\n",
  });
}
