import axe from "axe-core";
import type { Page } from "playwright-core";

/** The serious and critical faults that axe finds on a page, and any sideways scrolling. */
export async function pageFaults(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = (await page.evaluate("axe.run()")) as axe.AxeResults;
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  const overflows = await page.evaluate("document.documentElement.scrollWidth > innerWidth");
  const faults = serious.map(({ id, nodes }) => `${id}: ${nodes[0]?.html.slice(0, 200)}`);
  return [...faults, ...(overflows ? ["scrolls sideways"] : [])].map(
    (fault) => `${page.url()} ${fault}`,
  );
}
