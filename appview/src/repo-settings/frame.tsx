import type { XrpcClient } from "@skein/atproto/xrpc/client";
import { type Actor, can } from "@skein/forge/access/policy";
import type { RequestHandler } from "express";
import type { ComponentChildren, VNode } from "preact";
import { serverClient } from "../auth/viewer.ts";
import { type CoreContext, type SettingsLink, inOrder } from "../repos/context.ts";
import { RepoFrame } from "../repos/frame.tsx";
import { repoOfPage, type RepoView } from "../repos/lookup.ts";
import { actorIn } from "../repos/rights.ts";
import { action, type Done, type Submission } from "../web/actions.ts";
import { sendPage } from "../web/layout.tsx";
import { Tabs, type Tab } from "../web/links.tsx";
import { PageError } from "../web/page-error.ts";
import { type Viewer, requireViewer } from "../web/request-state.tsx";

export const BASE = "/:owner/:repo/settings";

const READ_TIMEOUT_MS = 4000;

type Params = Record<"owner" | "repo" | "id" | "delivery", string>;

/** A request for a repository's settings, from someone who may see them. */
export interface SettingsRequest {
  repo: RepoView;
  viewer: Viewer;
  actor: Actor;
  params: Params;
  /** This section's address. */
  href: string;
  /** Calls in the viewer's name. */
  knot: XrpcClient;
}

/** The helpers with which a section of a repository's settings adds its pages and forms. */
export interface SettingsSection {
  page(contents: (request: SettingsRequest) => Promise<ComponentChildren>): RequestHandler<Params>;
  action(
    handle: (call: SettingsRequest & Submission<Params>) => Promise<Done | void>,
  ): RequestHandler<Params>;
}

/** Makes the handlers of one section, each of which checks the viewer's rights first. */
export function settingsSection(context: CoreContext, path: string): SettingsSection {
  const sections = sectionsOf(context);
  const section = sections.find((each) => each.path === path);
  if (!section) throw new Error(`no feature lists ${path} in its repoSettings`);

  const enter = async (
    params: Params,
    viewer: Viewer,
    timeoutMs?: number,
  ): Promise<SettingsRequest> => {
    const repo = await repoOfPage(context, params);
    const actor = await actorIn(context, repo, viewer.did);
    if (!can(actor, section.needs)) {
      const isShared = can({ did: undefined, role: "collaborator" }, section.needs);
      throw new PageError(
        403,
        "Not yours to change",
        `These settings are for the owner of ${repo.name}${isShared ? " and its collaborators" : ""}.`,
      );
    }
    return {
      repo,
      viewer,
      actor,
      params,
      href: `${repo.href}/settings/${path}`,
      knot: serverClient(context, "knot", repo.knot, { viewer, timeoutMs }),
    };
  };

  return {
    action: (handle) =>
      action<Params>(context, async (form) =>
        handle({ ...form, ...(await enter(form.params, form.viewer)) }),
      ),
    page:
      (contents) =>
      async ({ params }, response) => {
        const request = await enter(params, requireViewer(response), READ_TIMEOUT_MS);
        const { repo, actor } = request;
        const tabs = sections
          .filter(({ needs }) => can(actor, needs))
          .map((each) => ({ name: each.name, href: `${repo.href}/settings/${each.path}` }));
        const children = await contents(request);
        sendPage(response, <SettingsPage {...{ repo, tabs, children }} title={section.name} />);
      },
  };
}

/** Every feature's sections, in the order of their tabs. */
export function sectionsOf({ extensions }: Pick<CoreContext, "extensions">): SettingsLink[] {
  return inOrder(extensions.flatMap(({ repoSettings = [] }) => repoSettings));
}

interface Props {
  repo: RepoView;
  title: string;
  tabs: Tab[];
  children: ComponentChildren;
}

function SettingsPage({ repo, title, tabs, children }: Props): VNode {
  return (
    <RepoFrame repo={repo} tab="Settings" title={title}>
      <div class="workflow">
        <Tabs label="Settings" tabs={tabs} current={title} isSide />
        <div class="stack narrow">{children}</div>
      </div>
    </RepoFrame>
  );
}

/** @deprecated Use `SettingsRequest`. */
export type { SettingsRequest as Managed };
