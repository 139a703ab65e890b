import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** The longest first, so that both cores are busy to the end. Vitest would go by the size of the file. */
const SLOW = [
  "outages",
  "any-problem",
  "packages/",
  "trace",
  "gpp",
  "worker/",
  "repair",
  "hints",
  "lifecycle",
  "juzgar",
  "runners/",
  "fuzz",
  "faults",
  "cli/",
  "compile",
];

class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const slow = SLOW.flatMap((part) =>
      files.filter(({ moduleId }) => moduleId.split("/test/").at(-1)?.includes(part)),
    );
    return [...new Set([...slow, ...files])];
  }
}

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // The quick tests need no build.
    globalSetup: process.env.npm_lifecycle_event === "test:quick" ? [] : ["test/support/prebuild.ts"],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Some files mostly wait for a process, so there are more of them at once than cores.
    maxWorkers: 3,
    sequence: { sequencer: SlowFirst },
    // A worker's files share its modules, and so its warm sandbox and its compiler.
    isolate: false,
    // The built files run as Node loads them, which is quicker than through Vite.
    server: { deps: { external: [/\/dist\/(src|commands)\//] } },
  },
});
