import { defineConfig } from "vitest/config";

const NOT_QUICK = ["**/*.browser.test.ts", "**/postgres*.test.ts", "test/app/faults/**"];

export default defineConfig(({ mode }) => ({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: mode === "quick" ? NOT_QUICK : [],
    tags: [
      { name: "postgres", description: "Needs PostgreSQL, whatever `STORE_KINDS` holds" },
      {
        name: "process",
        description: "Starts the command or a store in a process of its own, often to kill it",
      },
    ],
    globalSetup: ["test/support/before-all.ts"],
    setupFiles: ["test/support/each-file.ts"],
    // A worker loads the app once for all of its files, so a test must leave no global changed.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    // Generous, because they only catch a hang: no test measures speed.
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 20_000, interval: 20 } },
    // More than two cores can run, because many tests wait on the product's own timers.
    maxWorkers: mode === "quick" ? 4 : 3,
  },
}));
