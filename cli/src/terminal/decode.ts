import { isUtf8 } from "node:buffer";
import { CliError } from "../errors.ts";

/** Text as editors and shells of any system save it, with LF line ends and no byte-order mark. */
export async function decodeText(bytes: Buffer, name: string): Promise<string> {
  const text = new TextDecoder(await encodingOf(bytes)).decode(bytes);
  if (text.includes("\0"))
    throw new CliError("InvalidInput", `${name} is not text: it holds a zero byte`);
  return text.replace(/^\uFEFF+/, "").replace(/\r*\n|\r/g, "\n");
}

async function encodingOf(bytes: Buffer): Promise<string> {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}
