// Starting `millas` and its sandbox takes longer than most verdicts. So a test of what a command says runs it in this
// process, with the warm sandbox. A test of the process itself uses `cli`.

import { format } from "node:util";
import { vi } from "vitest";
import { Failure } from "../../dist/src/cli/failure.js";
import { runProgram } from "../../dist/src/cli/program.js";
import { Sandbox } from "../../dist/src/tutor/worker/sandbox.js";
import { sandbox } from "./warm-sandbox.js";

const SANDBOX_WORK = ["judge", "withRunner", "explain", "repair", "trace", "buildTool", "calls"];

function lendWarmSandbox() {
  for (const name of SANDBOX_WORK) {
    const onWarmOne = sandbox[name].bind(sandbox);
    vi.spyOn(Sandbox.prototype, name).mockImplementation(onWarmOne);
  }
}

function captureOutput() {
  const output = { stdout: "", stderr: "" };
  for (const [stream, method] of Object.entries({ stdout: "log", stderr: "error" })) {
    const write = (text) => {
      output[stream] += text;
    };
    vi.spyOn(process[stream], "write").mockImplementation(write);
    vi.spyOn(console, method).mockImplementation((...parts) => write(`${format(...parts)}\n`));
  }
  return output;
}

/** Returns what ends the command as its exit would: its programs are killed and its folders removed. */
function watchListeners() {
  const events = ["exit", "SIGINT", "SIGTERM", "SIGHUP"];
  const earlier = events.flatMap((event) => process.listeners(event));
  // That one is the warm sandbox's, which may have started meanwhile.
  const isTheCommands = (listener) => !earlier.includes(listener) && listener.name !== "#kill";
  return () => {
    for (const event of events)
      for (const listener of process.listeners(event).filter(isTheCommands)) {
        process.off(event, listener);
        if (event === "exit") listener();
      }
  };
}

/** As `cli`, in Spanish and with no standard input. */
export async function warmCli(args, { cwd = ".", env = {} } = {}) {
  const [home, exit, output] = [process.cwd(), watchListeners(), captureOutput()];
  lendWarmSandbox();
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  process.chdir(cwd);
  try {
    const status = await runProgram("es", args);
    return { status, ...output };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { status: error.exitCode, stdout: output.stdout, stderr: `${output.stderr}${error.message}\n` };
  } finally {
    process.chdir(home);
    exit();
    vi.unstubAllEnvs();
    vi.restoreAllMocks();
  }
}
