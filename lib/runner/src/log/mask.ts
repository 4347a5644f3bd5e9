import { quotedForms } from "./quoted-forms.ts";

const MASK = "***";
/** A shorter piece of a secret says little, and would hide unrelated text. */
const MIN_PIECE_CHARS = 4;
/** These widths are where `base64` and `openssl base64` break their lines. */
const BASE64_WIDTHS = [76, 64];

type Range = [start: number, end: number];

/** Hides secrets, in the forms that scripts most often print them in. No form spans two lines. */
export class Masker {
  readonly #forms: string[];
  /** This is the length of the longest text that it hides. */
  readonly reach: number;

  constructor(values: string[]) {
    this.#forms = [...new Set(values.flatMap(formsOf))].filter((form) => form.trim());
    this.reach = this.#forms.reduce((longest, form) => Math.max(longest, form.length), 0);
  }

  mask(text: string): string {
    let masked = "";
    let done = 0;
    for (const [start, end] of this.#find(text)) {
      masked += text.slice(done, start) + MASK;
      done = end;
    }
    return masked + text.slice(done);
  }

  /** Gives a place at or near `wanted` to cut `text` without splitting a secret. */
  safeCut(text: string, wanted: number): number {
    const split = this.#find(text).find(([start, end]) => start < wanted && wanted < end);
    return split ? split[0] || split[1] : wanted;
  }

  /**
   * Finds the secrets in order, with overlapping finds joined, so that one secret never exposes
   * part of another.
   */
  #find(text: string): Range[] {
    const found: Range[] = [];
    for (const form of this.#forms) {
      for (let at = text.indexOf(form); at >= 0; at = text.indexOf(form, at + 1))
        found.push([at, at + form.length]);
    }
    const joined: Range[] = [];
    for (const range of found.sort(([a], [b]) => a - b)) {
      const last = joined.at(-1);
      if (last && range[0] < last[1]) last[1] = Math.max(last[1], range[1]);
      else joined.push(range);
    }
    return joined;
  }
}

function formsOf(value: string): string[] {
  const whole = [...new Set([value, value.trim()])];
  const lines = linesOf(value);
  const quoted = [...whole, ...lines].flatMap(quotedForms).filter((form) => !/[\r\n]/.test(form));
  return [...lines, ...quoted, ...whole.flatMap(escapedForms), ...whole.flatMap(base64Forms)];
}

function linesOf(value: string): string[] {
  const lines = value
    .trim()
    .split(/[\r\n]+/)
    .map((line) => line.trim());
  const meaningful = lines.filter(
    (line) => line.length >= MIN_PIECE_CHARS && /[\p{L}\p{N}]/u.test(line),
  );
  return meaningful.length > 0 ? meaningful : lines;
}

function escapedForms(value: string): string[] {
  const loose = encodeURIComponent(value);
  const strict = loose.replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  const form = new URLSearchParams({ v: value }).toString().slice(2);
  const urls = [
    loose,
    strict,
    form,
    encodeURI(value),
    strict.replaceAll("%20", "+"),
    strict.replaceAll("%2F", "/"),
  ];
  const lowered = urls.map((url) => url.replace(/%../g, (code) => code.toLowerCase()));
  return [...urls, ...lowered, JSON.stringify(value).slice(1, -1)];
}

function base64Forms(value: string): string[] {
  const alone = [value, `${value}\n`].map((text) => Buffer.from(text).toString("base64"));
  const wrapped = BASE64_WIDTHS.flatMap((width) =>
    alone.flatMap((text) => text.match(new RegExp(`.{1,${width}}`, "g")) ?? []),
  );
  // Inside a longer text, such as `user:secret`, the secret can start at any of three alignments.
  const embedded = [0, 1, 2].map((shift) => {
    const bytes = Buffer.from(" ".repeat(shift) + value);
    return bytes
      .toString("base64")
      .slice(Math.ceil((shift * 4) / 3), Math.floor((bytes.length * 4) / 3));
  });
  return [...alone, ...wrapped, ...embedded]
    .flatMap((text) => [text, text.replaceAll("+", "-").replaceAll("/", "_")])
    .filter((text) => text.length >= MIN_PIECE_CHARS);
}
