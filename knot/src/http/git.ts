import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { FLUSH_PACKET, packetLine, spawnService } from "@skein/git/transport";
import { closeSignal } from "@skein/runtime/http/app";
import { type Request, type Response, Router } from "express";
import type { KnotContext } from "../context.ts";
import { locateRepo } from "../repos/locate.ts";
import type { Repo } from "../repos/store.ts";

type RepoRequest = Request<{ owner: string; name: string }>;

/** Git's smart HTTP protocol, for clones and fetches. */
export function gitRouter(context: KnotContext): Router {
  const locate = ({ params }: RepoRequest): Promise<Repo> =>
    locateRepo(context, `${params.owner}/${params.name}`);
  return Router()
    .get("/:owner/:name/info/refs", async (request, response) => {
      const repo = await locate(request);
      const { service } = request.query;
      if (service === "git-receive-pack") return refusePush(context, request, response);
      if (service !== "git-upload-pack") {
        return void response
          .status(403)
          .type("text")
          .send("This knot speaks git's smart protocol only.\n");
      }
      if (request.params.owner !== repo.ownerDid) {
        return response.redirect(
          307,
          `/${repo.ownerDid}/${repo.name}/info/refs?service=${service}`,
        );
      }
      await uploadPack(context, repo, "advertisement", request, response);
    })
    .post("/:owner/:name/git-upload-pack", async (request, response) => {
      const repo = await locate(request);
      if (request.get("content-type") !== "application/x-git-upload-pack-request") {
        return void response.status(415).type("text").send("The body is not a git request.\n");
      }
      await uploadPack(context, repo, "request", request, response);
    })
    .post("/:owner/:name/git-receive-pack", (request, response) =>
      refusePush(context, request, response),
    );
}

function refusePush({ config }: KnotContext, { params }: RepoRequest, response: Response): void {
  const remote = `${config.sshUrl}/${params.owner}/${params.name}`;
  response
    .status(403)
    .type("text")
    .send(
      `Pushes are only supported over SSH. Run:\n  git remote set-url --push origin ${remote}\n`,
    );
}

async function uploadPack(
  { log }: KnotContext,
  repo: Repo,
  http: "advertisement" | "request",
  request: Request,
  response: Response,
): Promise<void> {
  const protocol = request.get("git-protocol");
  const git = spawnService("upload-pack", repo.folder, {
    http,
    protocol,
    signal: closeSignal(response),
  });
  git.on("error", (err) => {
    if (err.name !== "AbortError") log.error({ err }, "git did not start");
    response.destroy();
  });
  git.stderr.on("data", (text: Buffer) => log.debug({ repo: repo.folder }, String(text)));

  response.setHeader("cache-control", "no-cache");
  response.setHeader(
    "content-type",
    `application/x-git-upload-pack-${http === "request" ? "result" : http}`,
  );
  if (http === "advertisement" && !protocol?.includes("version=2")) {
    response.write(packetLine("# service=git-upload-pack\n") + FLUSH_PACKET);
  }
  const gzipped = /^(x-)?gzip$/.test(request.get("content-encoding") ?? "");
  const sent = gzipped
    ? pipeline(request, createGunzip(), git.stdin)
    : pipeline(request, git.stdin);
  // A client that breaks off is no fault of the knot's.
  await Promise.allSettled([sent, pipeline(git.stdout, response)]);
}
