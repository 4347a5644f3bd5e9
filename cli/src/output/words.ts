// Small pieces of text that many commands show.
import type { Style } from "../terminal/style.ts";

const UNITS: [seconds: number, name: string][] = [
  [31_536_000, "y"],
  [2_592_000, "mo"],
  [86_400, "d"],
  [3600, "h"],
  [60, "m"],
];
const TONES: Record<string, keyof Style> = {
  open: "green",
  success: "green",
  verified: "green",
  merged: "magenta",
  closed: "red",
  failed: "red",
  timeout: "red",
  down: "red",
  running: "yellow",
  pending: "yellow",
};

/** How long ago for a person, and the exact time for a pipe. */
export function when(time: string): string {
  const seconds = (Date.now() - Date.parse(time)) / 1000;
  if (!process.stdout.isTTY || !(seconds > -60)) return time;
  const unit = UNITS.find(([size]) => seconds >= size);
  return unit ? `${Math.floor(seconds / unit[0])}${unit[1]} ago` : "just now";
}

export function toned(state: string, style: Style): string {
  return style[TONES[state] ?? "dim"](state);
}

/** Joins those that have something to say. */
export function lines(...parts: (string | false | undefined)[]): string {
  return parts.filter((part) => typeof part === "string").join("\n");
}

export function labelled(label: string, value: string | string[] | undefined): string | undefined {
  const text = [value ?? []].flat().join(", ");
  return text ? `${label}: ${text}` : undefined;
}

/** Other people's text stands indented, so that it cannot pass for the command's own lines. */
export function quoted(text: string): string | undefined {
  return text.trim() ? `\n${text.replace(/^(?=.)/gm, "  ")}` : undefined;
}
