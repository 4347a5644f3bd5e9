import type {
  Reporter,
  TestCase,
  TestModule,
  TestSpecification,
  TestSuite,
  Vitest,
} from "vitest/node";
import type { AllowedSkip } from "./allowed-skips.ts";

/** Fails the run for a skip that is not allowed, and ends it with one line of totals. */
export function testReporter(allowed: AllowedSkip[]): Reporter {
  let vitest: Vitest;
  let specifications: readonly TestSpecification[] = [];

  /** Vitest also reports as skipped what a filter by name or by line leaves out. */
  function isSelected(test: TestCase): boolean {
    const { testLines } =
      specifications.find(({ moduleId }) => moduleId === test.module.moduleId) ?? {};
    if (testLines?.length) return testLines.includes(test.location?.line ?? 0);
    const pattern = vitest.getGlobalTestNamePattern();
    return pattern?.test(test.fullName) ?? true;
  }

  const isAllowed = (test: TestCase): boolean =>
    allowed.some(
      ({ file, name = "" }) =>
        file === test.module.relativeModuleId && test.fullName.includes(name),
    );

  return {
    onInit: (instance) => void (vitest = instance),
    onTestRunStart: (all) => void (specifications = all),
    onTestRunEnd(modules, unhandledErrors, reason) {
      const inState = (state: "passed" | "failed" | "skipped"): TestCase[] =>
        modules.flatMap((module) => [...module.children.allTests(state)]);
      const broken = modules
        .flatMap((module) => [module, ...module.children.allSuites()])
        .filter(hasErrors);
      const skipped = inState("skipped");
      const refused = skipped.filter(
        (test) =>
          reason !== "interrupted" &&
          isSelected(test) &&
          !isInBrokenSuite(test) &&
          !isAllowed(test),
      );
      for (const { module, fullName } of refused)
        console.error(
          `Skipped, with no reason in checks/src/allowed-skips.ts: ${module.relativeModuleId} > ${fullName}`,
        );
      if (refused.length > 0) process.exitCode = 1;

      const failed =
        inState("failed").length + broken.length + unhandledErrors.length + refused.length;
      const totals = `${inState("passed").length} passed, ${failed} failed, ${skipped.length - refused.length} skipped`;
      // It is written at exit so that nothing follows it.
      process.once("exit", () => console.log(totals));
    },
  };
}

const hasErrors = (suite: TestSuite | TestModule): boolean => suite.errors().length > 0;

/** A failed `beforeAll` skips its tests, and is counted as one failure already. */
function isInBrokenSuite({ parent }: TestCase | TestSuite): boolean {
  return hasErrors(parent) || (parent.type === "suite" && isInBrokenSuite(parent));
}
