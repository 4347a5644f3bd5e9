import { styleText } from "node:util";

const COLOURS = ["bold", "dim", "red", "green", "yellow", "cyan", "magenta"] as const;

export type Style = Record<(typeof COLOURS)[number], (text: string) => string>;

export function styleFor(stream: NodeJS.WriteStream): Style {
  const isOn = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  const entries = COLOURS.map((colour) => [
    colour,
    (text: string) => (isOn && text ? styleText(colour, text, { validateStream: false }) : text),
  ]);
  return Object.fromEntries(entries) as Style;
}
