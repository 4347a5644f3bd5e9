import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { type GitOptions, spawnGit } from "./run.ts";
import { gitChunks } from "./stream.ts";

export type GitService = "upload-pack" | "upload-archive" | "receive-pack";

/** Says how a client speaks to `upload-pack`, `upload-archive` or `receive-pack`. */
export interface ServiceOptions extends GitOptions {
  /** This is what the client sent as `GIT_PROTOCOL` or `Git-Protocol`. */
  protocol?: string;
  /** Smart HTTP splits a conversation into an advertisement and requests. */
  http?: "advertisement" | "request";
}

/** This says where a fork keeps its parent's branches. No transport shows or takes these. */
export const HIDDEN_REFS = "refs/hidden";

/**
 * This says where a repository keeps the rounds of its pull requests. Anyone can fetch them, and
 * nobody push.
 */
export const PULL_REFS = "refs/pulls";

/** Incoming objects are checked, but for harmless faults that many old histories have. */
export const OBJECT_CHECKS = {
  fsckObjects: "true",
  "fsck.zeroPaddedFilemode": "ignore",
  "fsck.badTimezone": "ignore",
  "fsck.missingSpaceBeforeDate": "ignore",
};

/** Larger files are streamed and not searched for deltas, which costs minutes and finds few. */
export const SMALL_MACHINE = { "core.bigFileThreshold": "8m", "pack.windowMemory": "64m" };

const SERVICE_CONFIG: Record<GitService, Record<string, string>> = {
  "upload-pack": {
    // CI fetches a commit by id, which may no longer be the tip of a branch.
    "uploadpack.allowAnySHA1InWant": "true",
    "uploadpack.allowFilter": "true",
    "uploadpack.hideRefs": HIDDEN_REFS,
  },
  "upload-archive": {},
  "receive-pack": {
    ...Object.fromEntries(
      Object.entries(OBJECT_CHECKS).map(([key, value]) => [`receive.${key}`, value]),
    ),
    "receive.advertisePushOptions": "true",
    "transfer.hideRefs": HIDDEN_REFS,
    "receive.hideRefs": PULL_REFS,
    // A pack that is kept is sent on as it is. Loose objects are compressed again for each clone.
    "receive.unpackLimit": "1",
    "receive.autoGc": "false",
    // By default git does not sync loose objects, and a power cut could undo a push. It would sync
    // refs one at a time, which takes minutes for thousands, so those are left to `syncRefs`.
    "core.fsync": "objects,derived-metadata",
    "core.fsyncMethod": "batch",
  },
};

/** Starts the server's side of a fetch or a push. */
export function spawnService(
  service: GitService,
  repo: string,
  options: ServiceOptions,
): ChildProcessWithoutNullStreams {
  return spawnGit(...invocation(service, repo, options));
}

/**
 * Streams the answer to a request that is already whole. It throws after its last byte if git
 * failed.
 */
export function streamUploadPack(
  repo: string,
  options: ServiceOptions & { input?: Buffer },
): AsyncGenerator<Buffer> {
  const [args, rest] = invocation("upload-pack", repo, options);
  return gitChunks(args, { ...rest, input: options.input, timeoutMs: Infinity });
}

function invocation(
  service: GitService,
  repo: string,
  { protocol, http, ...options }: ServiceOptions,
): [string[], GitOptions] {
  const flags = [
    ...(http && service !== "upload-archive" ? ["--stateless-rpc"] : []),
    ...(http === "advertisement" ? ["--advertise-refs"] : []),
  ];
  const wellFormed = protocol !== undefined && /^[\w=:.-]{1,256}$/.test(protocol);
  const config = { ...SMALL_MACHINE, ...SERVICE_CONFIG[service], ...options.config };
  const env = { ...options.env, ...(wellFormed && { GIT_PROTOCOL: protocol }) };
  return [[service, ...flags, "."], { ...options, cwd: repo, config, env }];
}

export const FLUSH_PACKET = "0000";

export function packetLine(text: string): string {
  return (Buffer.byteLength(text) + 4).toString(16).padStart(4, "0") + text;
}
