import { UserError } from "@skein/runtime/errors";
import { httpOrigin } from "@skein/runtime/hosts";
import { limitedBody } from "@skein/runtime/http/body";
import express, { type RequestHandler, type Response } from "express";
import { z } from "zod";
import type { KnotConfig } from "../config.ts";
import type { Repo } from "../repos/store.ts";

const MEDIA_TYPE = "application/vnd.git-lfs+json";

export const LFS_ROUTE = "/:owner/:name/info/lfs";

export const parseLfsJson: RequestHandler<object> = limitedBody(2 ** 20, (options) =>
  express.json({ ...options, type: [MEDIA_TYPE, "json"] }),
);

export function lfsUrl({ hostname, dev }: KnotConfig, repo: Repo): string {
  return `${httpOrigin(hostname, dev)}/${repo.ownerDid}/${repo.name}.git/info/lfs`;
}

export function sendLfs(response: Response, body: object): void {
  response.type(MEDIA_TYPE).json(body);
}

export function readLfs<Shape>(schema: z.ZodType<Shape>, input: unknown): Shape {
  const result = schema.safeParse(input);
  if (!result.success) throw new UserError(`bad LFS request: ${z.prettifyError(result.error)}`);
  return result.data;
}
