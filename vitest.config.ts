import { defineConfig } from "vitest/config";
import { ALLOWED_SKIPS } from "./checks/src/allowed-skips.ts";
import { testReporter } from "./checks/src/test-reporter.ts";

const PACKAGE_TESTS = {
  exclude: ["e2e/**", "**/node_modules/**"],
  // Vitest leaves one core free, which on two cores is half of them.
  maxWorkers: "100%",
  testTimeout: 60_000,
  hookTimeout: 60_000,
};

export default defineConfig({
  test: {
    reporters: ["default", testReporter(ALLOWED_SKIPS)],
    teardownTimeout: 60_000,
    projects: [
      {
        test: {
          ...PACKAGE_TESTS,
          name: "unit",
          include: ["{*,lib/*}/test/**/*.test.ts"],
          exclude: [...PACKAGE_TESTS.exclude, "**/*.integration.test.ts"],
        },
      },
      // These need no network either, but they start many programs or wait for them.
      {
        test: {
          ...PACKAGE_TESTS,
          name: "integration",
          include: ["{*,lib/*}/test/**/*.integration.test.ts"],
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
