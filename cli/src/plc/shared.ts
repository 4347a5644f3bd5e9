import type { Progress } from "@skein/plc/progress";
import { parseDuration } from "@skein/runtime/duration";
import { z } from "zod";
import type { Context } from "../command/context.ts";
import { CliError } from "../errors.ts";
import { decodeText } from "../terminal/decode.ts";

const QUIET_MS = 10_000;

export const dirFlag = z.string().min(1).default(".").meta({
  description: "the mirror's folder",
  short: "d",
  placeholder: "folder",
  terminalOnly: true,
});

export const httpUrl = z
  .url({ protocol: /^https?$/, error: "must be an http or https URL" })
  .meta({ placeholder: "url" });

export const duration = z
  .string()
  .refine((text) => parseDuration(text) !== undefined, "must be a duration, such as 30s")
  .meta({ placeholder: "duration" });

/** A terminal gets a moving line. A log gets a line now and then, and each reason for a wait. */
export function progressOf(context: Context): Progress {
  let notedAt = Date.now();
  return ({ doing, done, total, note }) => {
    const line = `${doing}: ${done.toLocaleString("en")}${total ? ` of ${total.toLocaleString("en")}` : ""}${note ? ` (${note})` : ""}`;
    if (process.stderr.isTTY) context.progress(line);
    else if (Date.now() - notedAt > QUIET_MS || note?.includes("waiting")) {
      notedAt = Date.now();
      context.note(line);
    }
  };
}

export async function readJson(context: Context, path: string): Promise<unknown> {
  const text = await decodeText(await context.read(path), path);
  try {
    return JSON.parse(text.trim());
  } catch {
    throw new CliError("InvalidInput", `${path} is not JSON`);
  }
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
