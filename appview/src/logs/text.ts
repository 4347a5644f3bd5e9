import { pipeline } from "node:stream/promises";
import { inSections, lineAsText } from "@skein/lexicons/log-lines";
import { closeSignal } from "@skein/runtime/http/app";
import type { Response } from "express";
import type { CiContext } from "../ci/context.ts";
import { describeTrouble, type LogSource, readLog } from "./spindle.ts";

/**
 * Streams a whole log as the steps printed it, and then each service's. With `service`, only that
 * one's.
 */
export async function sendLogText(
  context: CiContext,
  source: LogSource | undefined,
  response: Response,
  service?: string,
): Promise<void> {
  async function* lines(): AsyncGenerator<string> {
    if (!source) return yield "No spindle has taken this workflow.\n";
    try {
      const gone = closeSignal(response);
      for await (const line of inSections(() => readLog(context, source, gone), service))
        yield lineAsText(line);
    } catch (error) {
      if (!response.headersSent) response.status(502);
      yield `==> ${describeTrouble(source, error)}\n`;
    }
  }
  // It fails only when the reader has left.
  await pipeline(lines, response.type("text")).catch(() => undefined);
}
