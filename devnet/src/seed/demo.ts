import { existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { Session } from "@skein/atproto/session";
import { isFinished } from "@skein/forge/ci/status";
import { createRepo, RepoExistsError } from "@skein/forge/repos/create";
import { git } from "@skein/git/run";
import type { PipelineStatus } from "@skein/lexicons/types";
import { pause } from "@skein/runtime/async/backoff";
import { describeError } from "@skein/runtime/errors";
import { decodeFrame } from "@skein/runtime/events/frame";
import { writeFileAtomically } from "@skein/runtime/files";
import { readMessages } from "@skein/runtime/http/read-messages";
import { openSocket } from "@skein/runtime/outbound/client";
import type { Account } from "../network-file.ts";
import type { Layout } from "../up/layout.ts";
import { sshCommand } from "./accounts.ts";
import { DEMO_FILES } from "./demo-files.ts";

export const DEMO_NAME = "hello";
const PIPELINE_TIMEOUT_MS = 10 * 60_000;

/** Makes the demo repository as any user would: with records, XRPC calls and a push. */
export async function ensureDemoRepo(
  layout: Layout,
  owner: Account,
  signal: AbortSignal,
): Promise<void> {
  const done = layout.path("demo-made");
  if (existsSync(done)) return;
  console.log("Making the demo repository, and running its first pipeline...");

  const session = await Session.signIn(layout.url("pds"), owner.did, owner.password);
  const createdAt = new Date().toISOString();
  await session.put("sh.tangled.knot", layout.host("knot"), { createdAt });
  await session.put("sh.tangled.spindle", layout.host("spindle"), { createdAt });
  const repo = {
    name: DEMO_NAME,
    knotUrl: layout.url("knot"),
    spindle: layout.host("spindle"),
    description: "A first repository, with a workflow that runs on each push",
    defaultBranch: "main",
  };
  await createRepo(session, repo).catch((error: unknown) => {
    if (!(error instanceof RepoExistsError)) throw error;
  });
  await pushFirstCommit(layout, owner, signal);

  const { status, error } = await firstResult(
    layout,
    AbortSignal.any([signal, AbortSignal.timeout(PIPELINE_TIMEOUT_MS)]),
  );
  if (status !== "success")
    console.error(`The demo's first pipeline did not pass: ${error ?? status}`);
  await untilItWorks(signal, async () => {
    const page = await fetch(`${layout.url("appview")}/${owner.did}/${DEMO_NAME}/pipelines`, {
      signal,
    });
    if (!(await page.text()).includes(`data-status="${status}"`))
      throw new Error("the appview does not show the demo's pipeline");
  });
  await writeFileAtomically(done, "");
}

async function pushFirstCommit(layout: Layout, owner: Account, signal: AbortSignal): Promise<void> {
  const cwd = layout.path("demo-checkout");
  const options = {
    cwd,
    signal,
    env: { GIT_SSH_COMMAND: sshCommand(layout) },
    config: { "user.name": owner.handle, "user.email": `${owner.handle}@example.com` },
  };
  for (const [path, text] of Object.entries(DEMO_FILES))
    await writeFileAtomically(join(cwd, path), text, 0o644);
  await git(["init", "--quiet", "--initial-branch=main"], options);
  await git(["add", "--all"], options);
  await git(
    ["commit", "--quiet", "--allow-empty", "--message=Add a greeting and its test"],
    options,
  );
  await untilItWorks(signal, () =>
    git(["push", `${layout.sshUrl}/${owner.did}/${DEMO_NAME}`, "+main"], options),
  );
  await rm(cwd, { recursive: true });
}

async function firstResult(layout: Layout, signal: AbortSignal): Promise<PipelineStatus> {
  for await (const message of readMessages(
    openSocket(`ws://${layout.host("spindle")}/events?cursor=1`),
    signal,
  )) {
    const event = decodeFrame(message)?.event as PipelineStatus;
    if (isFinished(event)) return event;
  }
  throw new Error("the spindle stopped during the demo's first pipeline");
}

/** For a step that needs a record which may still be on its way through Jetstream. */
async function untilItWorks(signal: AbortSignal, attempt: () => Promise<unknown>): Promise<void> {
  const deadline = Date.now() + 30_000;
  for (;;) {
    try {
      return void (await attempt());
    } catch (error) {
      if (signal.aborted || Date.now() > deadline)
        throw new Error(`cannot make the demo repository: ${describeError(error)}`);
      await pause(100, signal);
    }
  }
}
