import type { Bytes } from "@skein/runtime/storage/storage";
import { junitParser } from "./junit.ts";
import type { Reported, ReportParser } from "./process.ts";
import { TapParser } from "./tap.ts";

/** Reads JUnit XML or TAP, whatever the file is called. It throws at a fault, after all before it. */
export async function readReport(
  bytes: Bytes | Iterable<Uint8Array>,
  found: (process: Reported) => void,
): Promise<void> {
  let decoder: TextDecoder | undefined;
  let parser: ReportParser | undefined;
  for await (const chunk of withWholeHead(bytes)) {
    decoder ??= decoderFor(chunk);
    const text = decoder.decode(chunk, { stream: true });
    const shown = parser ? text : text.trimStart();
    if (!shown) continue;
    parser ??= shown.startsWith("<") ? junitParser(found) : new TapParser(found);
    parser.write(shown);
  }
  if (!parser) throw new Error("it is empty");
  parser.end();
}

const HEAD_BYTES = 100;

/** The first chunk is long enough to name the encoding. */
async function* withWholeHead(bytes: Bytes | Iterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let head: Uint8Array | undefined = new Uint8Array();
  for await (const chunk of bytes) {
    const next: Uint8Array = head ? Buffer.concat([head, chunk]) : chunk;
    head = head && next.length < HEAD_BYTES ? next : undefined;
    if (!head) yield next;
  }
  if (head) yield head;
}

function decoderFor(head: Uint8Array): TextDecoder {
  const [first, second] = head;
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder("utf-16le");
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder("utf-16be");
  const start = Buffer.from(head.subarray(0, HEAD_BYTES)).toString("latin1");
  const isLatin = /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252)/i.test(start);
  return new TextDecoder(isLatin ? "windows-1252" : "utf-8");
}
