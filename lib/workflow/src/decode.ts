import type { Report } from "./diagnostics.ts";

/** YAML lets a byte-order mark, or the zero bytes beside an ASCII start, name the encoding. */
function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}

/** Returns a manifest's text, with no byte-order mark and no carriage return. */
export function decodeManifest(contents: Uint8Array | string, report: Report): string | undefined {
  const text = typeof contents === "string" ? contents : decodeBytes(contents, report);
  if (text === undefined) return undefined;
  const clean = text.replace(/^\uFEFF+/, "").replace(/\r+\n?/g, (ends) => {
    return ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length);
  });
  if (!clean.includes("\0")) return clean;
  return report.error(lineOf(clean, "\0"), "the file holds a zero byte; save it as UTF-8 text");
}

function decodeBytes(bytes: Uint8Array, report: Report): string | undefined {
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = lineOf(new TextDecoder(encoding).decode(bytes), "\uFFFD");
    return report.error(
      line,
      `this line is not valid ${encoding.toUpperCase()}; save the file as UTF-8`,
    );
  }
}

function lineOf(text: string, character: string): number {
  return text.slice(0, text.indexOf(character)).split("\n").length;
}
