import { pipeline } from "node:stream/promises";
import { closeSignal } from "@skein/runtime/http/app";
import type { Response } from "express";
import type { AppviewContext } from "../context.ts";
import type { StatusRow } from "../pipelines/tables.ts";
import { describeTrouble, readLog } from "./spindle.ts";

/** Streams a whole log as the steps printed it. */
export async function sendLogText(
  context: AppviewContext,
  run: StatusRow | undefined,
  response: Response,
): Promise<void> {
  async function* lines(): AsyncGenerator<string> {
    if (!run) return yield "No spindle has taken this workflow.\n";
    try {
      for await (const line of readLog(context, run, closeSignal(response))) {
        if (line.kind === "data") yield `${line.content}\n`;
        else if (line.step_status === "start") yield `==> ${line.content}\n`;
        else if (line.exit_code) yield `==> exit code ${line.exit_code}\n`;
      }
    } catch (error) {
      if (!response.headersSent) response.status(502);
      yield `==> ${describeTrouble(run, error)}\n`;
    }
  }
  // It fails only when the reader has left.
  await pipeline(lines, response.type("text")).catch(() => undefined);
}
