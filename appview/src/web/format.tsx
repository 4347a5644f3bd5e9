import type { VNode } from "preact";

const UNITS: [Intl.RelativeTimeFormatUnit, number][] = [
  ["year", 365 * 86_400_000],
  ["month", 30 * 86_400_000],
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
];
const relative = new Intl.RelativeTimeFormat("en");

export function Ago({ time }: { time: string }): VNode {
  const date = new Date(time);
  const age = Date.now() - date.getTime();
  if (Number.isNaN(age)) return <span>at an unknown time</span>;
  const [unit, length = 1] = UNITS.find(([, ms]) => Math.abs(age) >= ms) ?? [];
  return (
    <time datetime={date.toISOString()} title={date.toUTCString()}>
      {unit ? relative.format(-Math.trunc(age / length), unit) : "just now"}
    </time>
  );
}

export function formatBytes(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  if (bytes >= 2 ** 30) return `${(bytes / 2 ** 30).toFixed(1)} GiB`;
  return bytes < 2 ** 20
    ? `${(bytes / 1024).toFixed(1)} KiB`
    : `${(bytes / 2 ** 20).toFixed(1)} MiB`;
}

/** A message that marks its names with backticks, as one for a terminal does. */
export function WithCode({ text }: { text: string }): VNode {
  const parts = text.split(/`([^`\n]+)`/);
  return <>{parts.map((part, index) => (index % 2 === 1 ? <code>{part}</code> : part))}</>;
}
