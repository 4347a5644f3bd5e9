import { Cron } from "croner";

/** The first time after `after` that a five-field cron expression names, in UTC. */
export function nextDue(expression: string, after: Date): Date | undefined {
  return new Cron(expression, { utcOffset: 0, mode: "5-part" }).nextRun(after) ?? undefined;
}

/** What is wrong with an expression, as the end of a sentence about it. */
export function cronFault(expression: string): string | undefined {
  const form = "write minute, hour, day, month and weekday, such as `30 3 * * 1`";
  // The library would read text with a colon as a single date.
  if (expression.includes(":") || expression.length > 200) return `is not cron; ${form}`;
  try {
    return nextDue(expression, new Date("2024-01-01"))
      ? undefined
      : "names a date that never comes";
  } catch {
    return `is not cron; ${form}`;
  }
}
