// What a file's bytes are: a picture, a video, text in some encoding, or none of these.
import { isUtf8 } from "node:buffer";

export const SNIFFED_BYTES = 8000;

/** These patterns are matched against a file's first bytes, with a character for each. */
const MEDIA: [start: RegExp, type: string][] = [
  [/^\x89PNG\r\n/, "image/png"],
  [/^\xff\xd8\xff/, "image/jpeg"],
  [/^GIF8[79]a/, "image/gif"],
  [/^RIFF.{4}WEBP/s, "image/webp"],
  [/^BM.{4}\0{4}/s, "image/bmp"],
  [/^\0\0.{2}ftypavi[fs]/s, "image/avif"],
  [/^\0\0.{2}ftyp(iso|mp4|M4V|avc1)/s, "video/mp4"],
  [/^.E\xdf\xa3/s, "video/webm"],
];

/** This is what a file's first bytes show it to be. */
export interface Content {
  mimeType: string;
  /** This is absent if it is not text. */
  charset?: string;
}

export async function sniff(path: string, bytes: Buffer): Promise<Content> {
  const start = bytes.toString("latin1", 0, 16);
  const media = MEDIA.find(([pattern]) => pattern.test(start))?.[1];
  if (media) return { mimeType: media };
  if (/\.svg$/i.test(path)) return { mimeType: "image/svg+xml" };
  if (/\.ico$/i.test(path) && bytes[0] === 0) return { mimeType: "image/x-icon" };
  const charset = start.startsWith("%PDF-") ? undefined : await charsetOf(bytes);
  return charset ? { mimeType: "text/plain", charset } : { mimeType: "application/octet-stream" };
}

async function charsetOf(bytes: Buffer): Promise<string | undefined> {
  const mark = bytes.toString("hex", 0, 4);
  if (mark.startsWith("fffe") && mark !== "fffe0000") return "utf-16le";
  if (mark.startsWith("feff")) return "utf-16be";
  if (bytes.subarray(0, SNIFFED_BYTES).includes(0)) return unmarkedUtf16(bytes);
  if (isUtf8(bytes)) return "utf-8";

  const first = Math.max(bytes.findIndex((byte) => byte > 0x7f) - 200, 0);
  const sample = bytes.subarray(first, first + SNIFFED_BYTES);
  // A stray byte, or half a character at a cut, must not garble all the rest.
  const { bad = [], good = [] } = Object.groupBy(
    String(sample).match(/\P{ASCII}/gu) ?? [],
    (character) => (character === "\ufffd" ? "bad" : "good"),
  );
  if (good.length > bad.length) return "utf-8";

  const { analyse } = await import("chardet");
  const guesses = analyse(sample);
  // A few accents are too little to go on, and are most often Western.
  const likely = guesses.filter(
    ({ name, confidence }) => confidence > 20 && !name.startsWith("UTF"),
  );
  return likely.map(({ name }) => knownCharset(name)).find(Boolean) ?? "windows-1252";
}

/** In mostly Latin text, every other byte is zero. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, Math.min(bytes.length & ~1, 512));
  return ["utf-16le", "utf-16be"].find((charset) => {
    const text = new TextDecoder(charset).decode(sample);
    const plain = text.match(/[ -~\t\r\n]/g)?.length ?? 0;
    return text.length >= 4 && plain >= text.length * 0.7 && !/[^\P{Cc}\t\r\n]/u.test(text);
  });
}

function knownCharset(name: string): string | undefined {
  try {
    return new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}

/** With `cut`, half a character at the end is dropped. */
export function decodeText(bytes: Buffer, charset = "utf-8", cut = false): string {
  return new TextDecoder(charset).decode(bytes, { stream: cut });
}
