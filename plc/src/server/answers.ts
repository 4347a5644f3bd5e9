import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { Response } from "express";
import { inChunks } from "../operations/line.ts";

/** plcbundle's clients read `error`, and the directory's read `message`. */
export function refuse(response: Response, status: number, message: string): void {
  response.status(status).json({ error: message, message });
}

export async function sendLines(
  response: Response,
  type: string,
  lines: Iterable<Buffer>,
): Promise<void> {
  await pipeline(Readable.from(inChunks(lines), { objectMode: false }), response.type(type)).catch(
    () => response.destroy(),
  );
}
