import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Some files mostly wait for a process, so there are more of them at once than cores.
    maxWorkers: 3,
  },
});
