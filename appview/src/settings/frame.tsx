import type { RequestHandler } from "express";
import type { ComponentChildren, VNode } from "preact";
import { type TabLink, type CoreContext, inOrder } from "../repos/context.ts";
import { Layout } from "../web/layout.tsx";
import { Tabs } from "../web/links.tsx";
import { requestStateOf, useRequestState } from "../web/request-state.tsx";

declare module "../web/request-state.tsx" {
  interface RequestState {
    /** Only the pages of an account's settings have these links. */
    settingsLinks?: TabLink[];
  }
}

/** Stands before every feature's settings, so that each page can link to all the others. */
export function listSettings({ extensions }: Pick<CoreContext, "extensions">): RequestHandler {
  const links = inOrder(extensions.flatMap(({ accountSettings = [] }) => accountSettings));
  return (_request, response, next) => {
    requestStateOf(response).settingsLinks = links;
    next();
  };
}

export function SettingsFrame({
  section,
  children,
}: {
  /** The `path` of one of the `accountSettings` that a feature lists. */
  section: string;
  children: ComponentChildren;
}): VNode {
  const links = useRequestState().settingsLinks ?? [];
  const title = links.find(({ path }) => path === section)?.name ?? "Settings";
  const tabs = links.map(({ name, path }) => ({ name, href: `/settings/${path}` }));
  return (
    <Layout title={title}>
      <h1 class="page-title">Settings</h1>
      <div class="workflow">
        <Tabs label="Settings" tabs={tabs} current={title} isSide />
        <div class="stack narrow">{children}</div>
      </div>
    </Layout>
  );
}
