import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/**
 * The first makes the precompiled header, which a new machine lacks. The next five need none, and fill the wait.
 * Then come the longest, so that both cores are busy to the end. Vitest would go by the size of the file.
 */
const SLOW = [
  "prebuilt",
  "outages",
  "lifecycle",
  "fuzz",
  "runners/command",
  "faults",
  "worker/programs",
  "repair",
  "worker/clues",
  "any-problem",
  "hints",
  "gpp",
  "trace",
  "packages/",
  "worker/",
  "juzgar",
  "compile",
  "runners/",
  "mutants",
  "one-run",
  "cli/",
  "generated",
];

class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const slow = SLOW.flatMap((part) =>
      files.filter(({ moduleId }) => moduleId.split("/test/").at(-1)?.includes(part)),
    );
    return [...new Set([...slow, ...files])];
  }
}

const script = process.env.npm_lifecycle_event;

/** `npm test` has just built, so every test can use the built files. Node runs them faster than Vite runs the source. */
const AS_BUILT = {
  find: /^(?:\.\.\/)+(src|commands)\//,
  replacement: `${fileURLToPath(new URL("dist", import.meta.url))}/$1/`,
};

export default defineConfig({
  resolve: { alias: script === "test" ? [AS_BUILT] : [] },
  test: {
    include: ["test/**/*.test.ts"],
    // The quick tests need no build, and the whole suite makes the header in its first file.
    globalSetup: script === "test:quick" || script === "test" ? [] : ["test/support/prebuild.ts"],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Some files mostly wait for a process, so there are more of them at once than cores.
    maxWorkers: 3,
    sequence: { sequencer: SlowFirst },
    // A worker's files share its modules, and so its warm sandbox and its compiler.
    isolate: false,
    // Vite leaves the built files to Node.
    server: { deps: { external: [/\/dist\/(src|commands)\//] } },
  },
});
