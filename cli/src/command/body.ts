import { z } from "zod";
import { decodeText } from "../terminal/decode.ts";
import type { Context } from "./context.ts";
import { CliError } from "../errors.ts";

export const bodyFields = {
  body: z
    .string()
    .optional()
    .meta({ description: "the text, in Markdown", short: "b", placeholder: "text" }),
  bodyFile: z.string().optional().meta({
    description: "read the text from a file, or - for stdin",
    short: "F",
    placeholder: "file",
    terminalOnly: true,
  }),
};

/** With a `draft`, a person who gave neither flag gets their editor. */
export async function readBody(
  { body, bodyFile }: { body?: string; bodyFile?: string },
  context: Context,
  draft?: string,
): Promise<string | undefined> {
  if (body !== undefined && bodyFile !== undefined)
    throw new CliError("InvalidInput", "give --body or --body-file, not both");
  if (bodyFile !== undefined) return decodeText(await context.read(bodyFile), bodyFile);
  if (body !== undefined || draft === undefined || !context.ask) return body;
  return (await import("../terminal/launch.ts")).editText(draft);
}

export async function requireBody(
  input: { body?: string; bodyFile?: string },
  context: Context,
): Promise<string> {
  const body = await readBody(input, context, "");
  if (body?.trim()) return body;
  throw new CliError(
    "InvalidInput",
    body === undefined ? "--body or --body-file is required" : "the text is empty",
  );
}
