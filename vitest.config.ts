import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Some files mostly wait for a process, so there are more of them at once than cores.
    maxWorkers: 3,
    // A worker's files share its modules, and so its warm sandbox and its compiler.
    isolate: false,
    execArgv: ["--single-threaded-gc"],
  },
});
