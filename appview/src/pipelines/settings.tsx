import { REPO_COLLECTION } from "@skein/atproto/names";
import type { XrpcClient } from "@skein/atproto/xrpc/client";
import { can } from "@skein/forge/access/policy";
import { UserError } from "@skein/runtime/errors";
import { Router } from "express";
import { serverClient, sessionOf } from "../auth/viewer.ts";
import type { CiContext } from "../ci/context.ts";
import { BASE, type SettingsRequest, settingsSection } from "../repo-settings/frame.tsx";
import { typedHost } from "../settings/known-servers.ts";
import { loadPipelineSettings, PipelineSettings } from "./pages/settings.tsx";

const PATH = `${BASE}/pipelines`;
const TIMEOUT_MS = 8000;

export function pipelineSettings(context: CiContext): Router {
  const { page, action } = settingsSection(context, "pipelines");
  const spindleOf = ({ repo, viewer }: SettingsRequest): XrpcClient => {
    if (!repo.spindle) throw new UserError("Attach a spindle first: it is what keeps the secrets.");
    return serverClient(context, "spindle", repo.spindle, { viewer, timeoutMs: TIMEOUT_MS });
  };
  return Router()
    .get(
      PATH,
      page(async (request) => {
        const settings = await loadPipelineSettings(context, request, () => spindleOf(request));
        return <PipelineSettings {...settings} />;
      }),
    )
    .post(
      PATH,
      action(async ({ repo, viewer, actor, text }) => {
        if (!can(actor, "repo.administer"))
          throw new UserError("Only the owner can change the spindle.");
        await (
          await sessionOf(context, viewer)
        ).update(REPO_COLLECTION, repo.rkey, () => ({
          spindle: text("spindle") ? typedHost(text("spindle")) : undefined,
        }));
        return { notice: "Saved." };
      }),
    )
    .post(
      `${PATH}/logs`,
      action(async (call) => {
        const audience = call.text("audience") === "readers" ? "readers" : "collaborators";
        await spindleOf(call).procedure("dev.skein.spindle.setLogAudience", {
          repo: call.repo.uri,
          audience,
        });
        return { notice: "Saved." };
      }),
    )
    .post(
      `${PATH}/secrets`,
      action(async (call) => {
        await spindleOf(call).procedure("sh.tangled.repo.addSecret", {
          repo: call.repo.uri,
          key: call.text("name"),
          value: call.exact("secret"),
        });
        return { notice: `${call.text("name")} is saved.` };
      }),
    )
    .post(
      `${PATH}/secrets/remove`,
      action(async (call) => {
        await spindleOf(call).procedure("sh.tangled.repo.removeSecret", {
          repo: call.repo.uri,
          key: call.text("name"),
        });
      }),
    );
}
