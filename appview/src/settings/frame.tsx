import type { ComponentChildren, VNode } from "preact";
import { Layout } from "../web/layout.tsx";
import { Tabs } from "../web/links.tsx";

const SECTIONS = {
  profile: "Profile",
  keys: "SSH keys",
  tokens: "Tokens",
  emails: "Emails",
  notifications: "Notifications",
  knots: "Knots",
  spindles: "Spindles",
};

export function SettingsFrame({
  section,
  children,
}: {
  section: keyof typeof SECTIONS;
  children: ComponentChildren;
}): VNode {
  const tabs = Object.entries(SECTIONS).map(([path, name]) => ({
    name,
    href: `/settings/${path}`,
  }));
  return (
    <Layout title={SECTIONS[section]}>
      <h1 class="page-title">Settings</h1>
      <div class="workflow">
        <Tabs label="Settings" tabs={tabs} current={SECTIONS[section]} isSide />
        <div class="stack narrow">{children}</div>
      </div>
    </Layout>
  );
}
