// Cron as people bring it from other systems, rewritten to the strict form that the library reads.
import { createHash } from "node:crypto";
import { Cron } from "croner";

const ZONE_PREFIX = /^\s*(?:CRON_)?TZ=(\S+)\s+/;

interface Unit {
  min: number;
  max: number;
  /** This is the most that `H` gives, so that every month has the day. */
  maxHashed?: number;
  /** These name the values from `min` on. */
  names?: string[];
}

const MONTHS =
  "january february march april may june july august september october november december";
const DAYS = "sunday monday tuesday wednesday thursday friday saturday";
const UNITS: Unit[] = [
  { min: 0, max: 59 },
  { min: 0, max: 23 },
  { min: 1, max: 31, maxHashed: 28 },
  { min: 1, max: 12, names: MONTHS.split(" ") },
  { min: 0, max: 6, names: DAYS.split(" ") },
];

/** Returns an expression that is read in `timezone`, written as crontabs write it. */
export function inTimezone(expression: string, timezone: string | undefined): string {
  return timezone ? `CRON_TZ=${timezone} ${expression.replace(ZONE_PREFIX, "")}` : expression;
}

export function isTimezone(name: string): boolean {
  try {
    return /^[A-Za-z]\S*$/.test(name) && Boolean(new Intl.DateTimeFormat("en", { timeZone: name }));
  } catch {
    return false;
  }
}

/**
 * The first time after `after` that a five-field cron expression names, in UTC unless it has a
 * zone. `seed` decides what each `H` stands for.
 */
export function nextDue(expression: string, after: Date, seed = ""): Date | undefined {
  const timezone = ZONE_PREFIX.exec(expression)?.[1];
  const pattern = strictForm(expression.replace(ZONE_PREFIX, "").trim(), seed);
  const cron = new Cron(pattern, {
    ...(timezone ? { timezone } : { utcOffset: 0 }),
    mode: "5-part",
  });
  return cron.nextRun(after) ?? undefined;
}

/** Says what is wrong with an expression, as the end of a sentence about it. */
export function cronFault(expression: string): string | undefined {
  const form = "write minute, hour, day, month and weekday, such as `30 3 * * 1`";
  // The library would read text with a colon as a single date.
  if (expression.includes(":") || expression.length > 200) return `is not cron; ${form}`;
  const timezone = ZONE_PREFIX.exec(expression)?.[1];
  if (timezone && !isTimezone(timezone)) return "names no time zone; use one such as Europe/Berlin";
  try {
    return nextDue(expression, new Date("2024-01-01"))
      ? undefined
      : "names a date that never comes";
  } catch {
    return `is not cron; ${form}`;
  }
}

function strictForm(expression: string, seed: string): string {
  const fields = expression.split(/\s+/);
  if (fields.length !== UNITS.length) return expression;
  const hashes = createHash("sha256").update(seed).digest();
  return UNITS.map((unit, index) =>
    (fields[index] ?? "")
      .split(",")
      .map((part) => strictPart(part, unit, hashes.readUInt32BE(index * 4)))
      .join(","),
  ).join(" ");
}

/** What this does not know is left for the library to read or refuse. */
function strictPart(given: string, unit: Unit, hash: number): string {
  const { min, max, maxHashed = max, names = [] } = unit;
  // The library knows the short names, and that Sunday ends `MON-SUN`.
  const part = given.replace(/[a-z]{4,}/gi, (word) =>
    names.some((name) => name.startsWith(word.toLowerCase())) ? word.slice(0, 3) : word,
  );
  const numberOf = (word: string): number => {
    const index = names.findIndex((name) => name.slice(0, 3) === word.toLowerCase());
    return index >= 0 ? min + index : /^\d+$/.test(word) ? Number(word) : NaN;
  };

  const hashed = /^H(?:\((\w+)-(\w+)\))?(?:\/([1-9]\d*))?$/.exec(part);
  if (hashed) {
    const [, from, to, step] = hashed;
    const [first, last] = from && to ? [numberOf(from), numberOf(to)] : [min, maxHashed];
    const span = last - first + 1;
    if (!(first >= min && last <= max && span >= Number(step ?? 1))) return part;
    const start = first + (hash % Number(step ?? span));
    return step ? `${start}-${last}/${step}` : `${start}`;
  }

  const [, from, to, step] = /^(\w*)(?:-(\w+))?(?:\/([1-9]\d*))?$/.exec(part) ?? [];
  if (from === undefined) return part;
  if (step && !to) return from ? `${numberOf(from)}-${max}/${step}` : `*/${step}`;
  const [first, last] = [numberOf(from), numberOf(to ?? "")];
  // A range such as `22-2` or `FRI-MON` goes round the end.
  if (!(first > last && first <= max && last >= min)) return part;
  const size = max - min + 1;
  return Array.from({ length: last + size - first + 1 }, (_, index) => first + index)
    .filter((_, index) => index % Number(step ?? 1) === 0)
    .map((value) => (value > max ? value - size : value))
    .join(",");
}
