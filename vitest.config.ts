import { defineConfig } from "vitest/config";
import type { Reporter } from "vitest/node";

const closingLine: Reporter = {
  onTestRunEnd(modules, unhandledErrors) {
    const states = modules.flatMap((module) =>
      [...module.children.allTests()].map((test) => test.result().state),
    );
    const count = (state: string): number => states.filter((each) => each === state).length;
    const brokenFiles = modules.filter((module) => module.errors().length > 0).length;
    const failed = count("failed") + brokenFiles + unhandledErrors.length;
    // Written at exit so that nothing follows it.
    process.once("exit", () => {
      console.log(`${count("passed")} passed, ${failed} failed, ${count("skipped")} skipped`);
    });
  },
};

export default defineConfig({
  test: {
    reporters: ["default", closingLine],
    teardownTimeout: 60_000,
    projects: [
      {
        test: {
          name: "unit",
          include: ["*/test/**/*.test.ts", "lib/*/test/**/*.test.ts"],
          exclude: ["e2e/**", "**/node_modules/**"],
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
      {
        test: {
          name: "e2e",
          include: ["e2e/test/**/*.test.ts"],
          globalSetup: "e2e/support/global-setup.ts",
          // Each worker runs a network, and spends much of its time waiting for it.
          maxWorkers: 2,
          sequence: { groupOrder: 1 },
          testTimeout: 120_000,
          // For what announces nothing, such as a record reaching a service's index.
          expect: { poll: { timeout: 30_000, interval: 100 } },
          hookTimeout: 180_000,
        },
      },
    ],
  },
});
