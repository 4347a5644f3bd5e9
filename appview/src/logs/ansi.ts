import { stripVTControlCharacters } from "node:util";

// oxlint-disable-next-line no-control-regex
const STYLE_CODE = /\x1b\[([\d;]*)m/;
const MAX_RUNS = 200;

/**
 * This is a piece of text in one style, which is given as class names since the pages' policy
 * allows no inline styles.
 */
export interface StyledRun {
  text: string;
  classes: string;
}

/** Follows a terminal's text colour and weight from line to line, and drops every other code. */
export class AnsiPen {
  #colour: number | undefined;
  #isBold = false;

  draw(line: string): StyledRun[] {
    const runs: StyledRun[] = [];
    for (const [index, part] of line.split(STYLE_CODE).entries()) {
      if (index % 2 === 1) {
        this.#apply(part.split(";").map(Number));
        continue;
      }
      const text = stripVTControlCharacters(part);
      const classes = [
        this.#colour !== undefined && `ansi-${this.#colour}`,
        this.#isBold && "ansi-bold",
      ]
        .filter(Boolean)
        .join(" ");
      const last = runs.at(-1);
      if (last && (last.classes === classes || runs.length >= MAX_RUNS)) last.text += text;
      else if (text) runs.push({ text, classes });
    }
    return runs;
  }

  #apply(codes: number[]): void {
    for (let code = codes.shift(); code !== undefined; code = codes.shift()) {
      if (code === 0 || code === 39) this.#colour = undefined;
      if (code === 0 || code === 1 || code === 22) this.#isBold = code === 1;
      if ((code >= 30 && code <= 37) || (code >= 90 && code <= 97)) this.#colour = code % 10;
      if (code !== 38 && code !== 48) continue;
      const colour =
        codes.shift() === 5 ? ofPalette(codes.shift() ?? 0) : nearest(codes.splice(0, 3));
      if (code === 38) this.#colour = colour;
    }
  }
}

/** The 256-colour palette is 16 basic colours, a cube of 216, and greys. */
function ofPalette(index: number): number {
  if (index < 16) return index % 8;
  return index < 232 ? nearest([36, 6, 1].map((unit) => Math.floor((index - 16) / unit) % 6)) : 0;
}

/**
 * Gives the nearest of the eight basic colours, whose numbers have a bit each for red, green and
 * blue.
 */
function nearest(channels: number[]): number {
  const strongest = Math.max(...channels);
  return channels.reduce((bits, value, bit) => bits | (Number(value > strongest * 0.6) << bit), 0);
}
