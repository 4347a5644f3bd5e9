import { createRepo } from "@skein/forge/repos/create";
import { httpOrigin } from "@skein/runtime/hosts";
import { type Response, Router } from "express";
import { sessionOf } from "../auth/viewer.ts";
import { httpCloneUrl } from "../repos/knot.ts";
import { repoOfPage, type RepoView } from "../repos/lookup.ts";
import { setPrivate } from "../repos/visibility.ts";
import type { SettingsContext } from "../settings/context.ts";
import { typedHost, usableHosts } from "../settings/known-servers.ts";
import { action, type Done, type Submission } from "../web/actions.ts";
import { sendPage } from "../web/layout.tsx";
import { requireViewer } from "../web/request-state.tsx";
import { NewRepoPage } from "./page.tsx";

export function newRepoRoutes(context: SettingsContext): Router {
  return Router()
    .get("/repo/new", (_request, response) => showForm(context, response, "/repo/new"))
    .post(
      "/repo/new",
      action(context, (form) => create(context, form)),
    );
}

export function forkRoutes(context: SettingsContext): Router {
  return Router()
    .get("/:owner/:repo/fork", async ({ params, path }, response) =>
      showForm(context, response, path, await repoOfPage(context, params)),
    )
    .post(
      "/:owner/:repo/fork",
      action<{ owner: string; repo: string }>(context, async (form) =>
        create(context, form, await repoOfPage(context, form.params)),
      ),
    );
}

async function showForm(
  context: SettingsContext,
  response: Response,
  path: string,
  parent?: RepoView,
): Promise<void> {
  const { did } = requireViewer(response);
  const [knots, spindles] = await Promise.all([
    usableHosts(context, "knot", did),
    usableHosts(context, "spindle", did),
  ]);
  sendPage(
    response,
    <NewRepoPage action={path} knots={knots} spindles={spindles} parent={parent} />,
  );
}

async function create(
  context: SettingsContext,
  { viewer, text }: Submission<unknown>,
  parent?: RepoView,
): Promise<Done> {
  const { config, db, reposChanged } = context;
  const session = await sessionOf(context, viewer);
  const name = text("name");
  const isPrivate = text("visibility") === "private";
  const source = parent ? httpCloneUrl(parent, config.dev) : text("source") || undefined;
  const id = await createRepo(session, {
    name,
    source,
    parent: parent?.uri,
    description: text("description"),
    knotUrl: httpOrigin(typedHost(text("knot")), config.dev),
    spindle: text("spindle") ? typedHost(text("spindle")) : undefined,
    visibility: isPrivate ? "private" : undefined,
  });
  if (isPrivate) await setPrivate(db, id, true).then(reposChanged.notify);
  return {
    to: `/${viewer.name}/${name}`,
    notice:
      source &&
      "The knot is copying the code. A large repository takes a while: its settings show the progress.",
  };
}
