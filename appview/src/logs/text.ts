import { pipeline } from "node:stream/promises";
import { lineAsText } from "@skein/lexicons/log-lines";
import { closeSignal } from "@skein/runtime/http/app";
import type { Response } from "express";
import type { AppviewContext } from "../context.ts";
import { describeTrouble, type LogSource, readLog } from "./spindle.ts";

/** Streams a whole log as the steps printed it. */
export async function sendLogText(
  context: AppviewContext,
  run: LogSource | undefined,
  response: Response,
): Promise<void> {
  async function* lines(): AsyncGenerator<string> {
    if (!run) return yield "No spindle has taken this workflow.\n";
    try {
      for await (const line of readLog(context, run, closeSignal(response))) yield lineAsText(line);
    } catch (error) {
      if (!response.headersSent) response.status(502);
      yield `==> ${describeTrouble(run, error)}\n`;
    }
  }
  // It fails only when the reader has left.
  await pipeline(lines, response.type("text")).catch(() => undefined);
}
