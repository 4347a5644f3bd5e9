import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { type GitOptions, spawnGit } from "./run.ts";

export type GitService = "upload-pack" | "receive-pack";

export interface ServiceOptions extends GitOptions {
  /** What the client sent as `GIT_PROTOCOL` or `Git-Protocol`. */
  protocol?: string;
  /** Smart HTTP splits a conversation into an advertisement and requests. */
  http?: "advertisement" | "request";
}

const SERVICE_CONFIG: Record<GitService, Record<string, string>> = {
  "upload-pack": {
    // CI fetches a commit by id, which may no longer be the tip of a branch.
    "uploadpack.allowAnySHA1InWant": "true",
    "uploadpack.allowFilter": "true",
  },
  "receive-pack": {
    "receive.advertisePushOptions": "true",
    // By default git syncs neither loose objects nor refs, and a power cut could undo a push.
    "core.fsync": "all",
    "core.fsyncMethod": "batch",
  },
};

/** Starts the server's side of a fetch or a push. */
export function spawnService(
  service: GitService,
  repo: string,
  { protocol, http, ...options }: ServiceOptions,
): ChildProcessWithoutNullStreams {
  const flags = [
    ...(http ? ["--stateless-rpc"] : []),
    ...(http === "advertisement" ? ["--advertise-refs"] : []),
  ];
  const wellFormed = protocol !== undefined && /^[\w=:.-]{1,256}$/.test(protocol);
  return spawnGit([service, ...flags, "."], {
    ...options,
    cwd: repo,
    config: { ...SERVICE_CONFIG[service], ...options.config },
    env: { ...options.env, ...(wellFormed && { GIT_PROTOCOL: protocol }) },
  });
}

export const FLUSH_PACKET = "0000";

export function packetLine(text: string): string {
  return (Buffer.byteLength(text) + 4).toString(16).padStart(4, "0") + text;
}
