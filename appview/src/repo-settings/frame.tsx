import { listMaintainers } from "@skein/forge/access/collaborators";
import type { XrpcClient } from "@skein/atproto/xrpc/client";
import type { RequestHandler } from "express";
import type { ComponentChildren } from "preact";
import { serverClient, type Viewer } from "../auth/viewer.ts";
import type { AppviewContext } from "../context.ts";
import { RepoFrame } from "../repos/frame.tsx";
import { repoOfPage, type RepoView } from "../repos/lookup.ts";
import { action, type Done, type Submission } from "../web/actions.ts";
import { sendPage } from "../web/layout.tsx";
import { Tabs } from "../web/links.tsx";
import { PageError } from "../web/page-error.ts";
import { requireViewer } from "../web/visit.tsx";

export const BASE = "/:owner/:repo/settings";

const SECTIONS = {
  general: "General",
  access: "Access",
  labels: "Labels",
  pipelines: "Pipelines",
  mirrors: "Mirrors",
  hooks: "Hooks",
};
/** The others change the owner's own records, or need the owner's rights on the knot. */
const FOR_COLLABORATORS: SectionName[] = ["pipelines", "hooks"];
const READ_TIMEOUT_MS = 4000;

type SectionName = keyof typeof SECTIONS;
type Params = Record<"owner" | "repo" | "id" | "delivery", string>;

export interface Managed {
  repo: RepoView;
  viewer: Viewer;
  params: Params;
  /** This section's address. */
  href: string;
  /** Calls in the viewer's name. */
  knot: XrpcClient;
}

export interface SettingsSection {
  page(contents: (managed: Managed) => Promise<ComponentChildren>): RequestHandler<Params>;
  action(
    handle: (call: Managed & Submission<Params>) => Promise<Done | void>,
  ): RequestHandler<Params>;
}

/** Makes the handlers of one section, each of which checks the viewer's rights first. */
export function settingsSection(context: AppviewContext, section: SectionName): SettingsSection {
  const mayUse = (name: SectionName, { repo, viewer }: Pick<Managed, "repo" | "viewer">): boolean =>
    viewer.did === repo.ownerDid || FOR_COLLABORATORS.includes(name);
  async function enter(params: Params, viewer: Viewer, timeoutMs?: number): Promise<Managed> {
    const repo = await repoOfPage(context, params);
    if (
      !mayUse(section, { repo, viewer }) ||
      !(await listMaintainers(context.db, repo)).includes(viewer.did)
    ) {
      throw new PageError(
        403,
        "Not yours to change",
        `These settings are for the owner of ${repo.name}${FOR_COLLABORATORS.includes(section) ? " and its collaborators" : ""}.`,
      );
    }
    return {
      repo,
      viewer,
      params,
      href: `${repo.href}/settings/${section}`,
      knot: serverClient(context, "knot", repo.knot, { viewer, timeoutMs }),
    };
  }
  return {
    action: (handle) =>
      action<Params>(context, async (form) =>
        handle({ ...form, ...(await enter(form.params, form.viewer)) }),
      ),
    page:
      (contents) =>
      async ({ params }, response) => {
        const managed = await enter(params, requireViewer(response), READ_TIMEOUT_MS);
        const { repo } = managed;
        const tabs = (Object.keys(SECTIONS) as SectionName[])
          .filter((name) => mayUse(name, managed))
          .map((name) => ({ name: SECTIONS[name], href: `${repo.href}/settings/${name}` }));
        sendPage(
          response,
          <RepoFrame repo={repo} tab="Settings" title={SECTIONS[section]}>
            <div class="workflow">
              <Tabs label="Settings" tabs={tabs} current={SECTIONS[section]} isSide />
              <div class="stack narrow">{await contents(managed)}</div>
            </div>
          </RepoFrame>,
        );
      },
  };
}
