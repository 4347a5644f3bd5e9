import type { LogStream } from "@skein/lexicons/log-lines";

const HEADER_BYTES = 8;
const STDERR = 2;

/** Splits Docker's attach stream at the reader's pace, which dockerode's own splitter ignores. */
export async function* demux(source: AsyncIterable<Buffer>): AsyncGenerator<[LogStream, Buffer]> {
  let header: Buffer = Buffer.alloc(0);
  let stream: LogStream = "stdout";
  let remaining = 0;
  for await (let chunk of source) {
    while (chunk.length > 0) {
      const part = chunk.subarray(0, remaining || HEADER_BYTES - header.length);
      chunk = chunk.subarray(part.length);
      if (remaining > 0) {
        remaining -= part.length;
        yield [stream, part];
        continue;
      }
      header = Buffer.concat([header, part]);
      if (header.length < HEADER_BYTES) continue;
      stream = header[0] === STDERR ? "stderr" : "stdout";
      remaining = header.readUInt32BE(4);
      header = Buffer.alloc(0);
    }
  }
}
