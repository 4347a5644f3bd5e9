import type { Bytes } from "@skein/runtime/storage/storage";
import { GoParser, isGoJson } from "./go.ts";
import { junitParser } from "./junit.ts";
import type { ReportedTest, ReportParser } from "./reported-test.ts";
import { TapParser } from "./tap.ts";
import { Tries } from "./tries.ts";

/** Reads a report, whatever the file is called. It throws at a fault, after all before it. */
export async function readReport(
  bytes: Bytes | Iterable<Uint8Array>,
  found: (test: ReportedTest) => void,
): Promise<void> {
  const tries = new Tries(found);
  let decoder: TextDecoder | undefined;
  let parser: ReportParser | undefined;
  try {
    for await (const chunk of withWholeHead(bytes)) {
      decoder ??= decoderFor(chunk);
      const text = decoder.decode(chunk, { stream: true });
      const shown = parser ? text : text.trimStart();
      if (!shown) continue;
      parser ??= parserFor(shown, tries, found);
      parser.write(shown);
    }
    if (!parser) throw new Error("it is empty");
    parser.end();
  } finally {
    tries.flush();
  }
}

function parserFor(start: string, tries: Tries, found: (test: ReportedTest) => void): ReportParser {
  if (start.startsWith("<")) return junitParser(tries);
  return isGoJson(start) ? new GoParser(tries) : new TapParser(found);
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
  const named = /^<\?xml[^>]*encoding=["']([\w-]+)["']/.exec(start)?.[1] ?? "utf-8";
  try {
    // A file that says UTF-16 or ASCII in single bytes has been converted, or has outgrown it.
    return new TextDecoder(/^utf|ascii/i.test(named) ? "utf-8" : named);
  } catch {
    return new TextDecoder();
  }
}
