import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { createGunzip } from "node:zlib";
import { FLUSH_PACKET, type GitService, packetLine, spawnService } from "@skein/git/transport";
import { closeSignal } from "@skein/runtime/http/app";
import { type Response, Router } from "express";
import { readMotd } from "../motd.ts";
import { receivePush } from "../push/receive.ts";
import type { HttpContext } from "./context.ts";
import { openToRead, openToWrite, type RepoRequest } from "./credentials.ts";
import { isPlainAndShort, sendCapabilities, serveFetch } from "./shared-fetch.ts";

/** Serves git's smart HTTP protocol. */
export function gitRouter(context: HttpContext): Router {
  const router = Router().get("/:owner/:name/info/refs", (request, response) =>
    advertise(context, request, response),
  );
  for (const service of ["upload-pack", "upload-archive", "receive-pack"] as const) {
    router.post(`/:owner/:name/git-${service}`, (request: RepoRequest, response) =>
      serve(context, service, request, response),
    );
  }
  return router;
}

async function advertise(
  context: HttpContext,
  request: RepoRequest,
  response: Response,
): Promise<void> {
  const service = /^git-(upload-pack|receive-pack)$/.exec(String(request.query.service))?.[1];
  const open = service === "receive-pack" ? openToWrite : openToRead;
  const { repo, visitor } = await open(context, request);
  if (!service)
    return void response
      .status(403)
      .type("text")
      .send("This knot speaks git's smart protocol only.\n");
  // Git forgets the password of a URL that it is sent away from.
  if (!request.params.owner.startsWith("did:") && visitor.accounts.length === 0)
    return response.redirect(
      307,
      `/${repo.ownerDid}/${repo.name}/info/refs?service=git-${service}`,
    );

  const protocol = request.get("git-protocol");
  response.setHeader("content-type", `application/x-git-${service}-advertisement`);
  response.setHeader("cache-control", "no-cache");
  if (service === "receive-pack" || !protocol?.includes("version=2"))
    response.write(packetLine(`# service=git-${service}\n`) + FLUSH_PACKET);
  else return sendCapabilities(context, repo, protocol, response);
  const options = { http: "advertisement", protocol } as const;
  await relay(
    context,
    spawnService(service as GitService, repo.folder, options),
    request,
    response,
  );
}

async function serve(
  context: HttpContext,
  service: GitService,
  request: RepoRequest,
  response: Response,
): Promise<void> {
  const push = service === "receive-pack" ? await openToWrite(context, request) : undefined;
  const { repo } = push ?? (await openToRead(context, request));
  if (request.get("content-type") !== `application/x-git-${service}-request`)
    return void response.status(415).type("text").send("The body is not a git request.\n");

  response.setHeader("content-type", `application/x-git-${service}-result`);
  response.setHeader("cache-control", "no-cache");
  const options = { http: "request", protocol: request.get("git-protocol") } as const;
  const connect = (git: ChildProcessWithoutNullStreams): Promise<void> =>
    relay(context, git, request, response);
  if (service === "upload-pack" && isPlainAndShort(request))
    return serveFetch(context, repo, request, response);
  if (!push) return connect(spawnService(service, repo.folder, options));
  const greeting = await readMotd(context.config.motdFile);
  await receivePush(context, { ...options, repo, pushers: push.pushers, greeting }, connect);
}

/** Git is never killed: with its pipes closed it stops by itself, and leaves no lock behind. */
async function relay(
  { log }: Pick<HttpContext, "log">,
  git: ChildProcessWithoutNullStreams,
  request: RepoRequest,
  response: Response,
): Promise<void> {
  const hangUp = (): void => {
    git.stdin.destroy();
    git.stdout.destroy();
  };
  const closed = closeSignal(response);
  if (closed.aborted) hangUp();
  closed.addEventListener("abort", hangUp);
  git.stderr.on("data", (text: Buffer) => log.debug({ url: request.path }, String(text)));
  const gzipped = /^(x-)?gzip$/.test(request.get("content-encoding") ?? "");
  const body = gzipped ? request.pipe(createGunzip().on("error", hangUp)) : request;
  body.pipe(git.stdin);
  git.stdout.pipe(response);
  await once(git, "exit");
  // A client reads the reason for a refusal only after it has sent everything.
  request.unpipe().resume();
}
