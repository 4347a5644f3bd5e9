import { createReadStream } from "node:fs";
import { describeError, errorCode } from "@skein/runtime/errors";
import { CliError } from "../errors.ts";

const MAX_INPUT_BYTES = 16 * 1024 * 1024;

export async function readLimited(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (path === "-"
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > MAX_INPUT_BYTES) throw new Error("it is larger than 16 MiB");
      chunks.push(chunk);
    }
  } catch (error) {
    const reason = errorCode(error) === "ENOENT" ? "there is no such file" : describeError(error);
    throw new CliError("InvalidInput", `cannot read ${path === "-" ? "stdin" : path}: ${reason}`);
  }
  return Buffer.concat(chunks);
}
