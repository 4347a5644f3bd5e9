import { Router } from "express";
import type { VNode } from "preact";
import { BASE, type SettingsRequest, settingsSection } from "../repo-settings/frame.tsx";
import type { Submission } from "../web/actions.ts";
import { PostButton } from "../web/forms.tsx";
import { PageError } from "../web/page-error.ts";
import { Items, Section } from "../web/sections.tsx";
import type { WebhookContext } from "./context.ts";
import { listDeliveries, redeliver } from "./history.ts";
import {
  addHook,
  changeHook,
  listHooks,
  type NewHook,
  pingHook,
  removeHook,
  requireHook,
} from "./hooks.ts";
import { DeliveryDetails, HookForm } from "./pages.tsx";
import { TOPICS, type Webhook, type Delivery, type AttemptRow } from "./tables.ts";

const PATH = `${BASE}/hooks`;
const SHOWN_DELIVERIES = 30;

export function hookSettings(context: WebhookContext): Router {
  const { page, action } = settingsSection(context, "hooks");
  const hookOf = ({ repo, params }: SettingsRequest): Promise<Webhook> =>
    requireHook(context, repo, Number(params.id)).catch(() => {
      throw new PageError(404, "Hook not found", `${repo.name} has no such hook.`);
    });

  return Router()
    .get(
      PATH,
      page(async ({ repo, href }) => {
        const hooks = await listHooks(context, repo);
        return <HooksPage href={href} hooks={hooks} />;
      }),
    )
    .post(
      PATH,
      action(async (call) => {
        const { repo, viewer, href } = call;
        const { id, secret } = await addHook(context, repo, viewer.did, typedHook(call));
        return {
          to: `${href}/${id}`,
          notice: secret
            ? "The hook is added. Copy its secret now: it is not shown again."
            : "The hook is added.",
          secret,
        };
      }),
    )
    .get(
      `${PATH}/:id`,
      page(async (request) => {
        const hook = await hookOf(request);
        const href = `${request.href}/${hook.id}`;
        const deliveries = await listDeliveries(context, hook, {
          limit: SHOWN_DELIVERIES,
          offset: 0,
        });
        return <HookPage href={href} hook={hook} deliveries={deliveries} />;
      }),
    )
    .post(
      `${PATH}/:id`,
      action(async (call) => {
        await changeHook(context, await hookOf(call), call.viewer.did, typedHook(call));
        return { notice: "The hook is saved." };
      }),
    )
    .post(
      `${PATH}/:id/remove`,
      action(async (call) => {
        await removeHook(context, await hookOf(call));
        return { to: call.href, notice: "The hook is deleted." };
      }),
    )
    .post(
      `${PATH}/:id/test`,
      action(async (call) => {
        await pingHook(context, call.repo, await hookOf(call), call.viewer.did);
        return { notice: "A test is on its way. Reload to see the answer." };
      }),
    )
    .post(
      `${PATH}/:id/deliveries/:delivery`,
      action(async (call) => {
        await redeliver(context, await hookOf(call), call.params.delivery ?? "");
        return { notice: "It is on its way again. Reload to see the answer." };
      }),
    );
}

function typedHook({ form, text }: Pick<Submission<unknown>, "form" | "text">): NewHook {
  return {
    url: text("url"),
    secret: text("secret"),
    topics: TOPICS.filter((topic) => form.has(topic)),
    isActive: form.has("active"),
  };
}

interface HooksPageProps {
  href: string;
  hooks: Webhook[];
}

function HooksPage({ href, hooks }: HooksPageProps): VNode {
  return (
    <>
      <Section title="Hooks" about="Each gets a signed POST when something happens here.">
        <Items items={hooks} none="There are no hooks yet.">
          {({ id, url, topics, isActive }) => (
            <>
              <a class="grow clip" href={`${href}/${id}`}>
                {url}
              </a>
              <span class="meta">{isActive ? topics.replaceAll(",", ", ") : "paused"}</span>
            </>
          )}
        </Items>
      </Section>
      <Section title="Add a hook">
        <HookForm action={href} />
      </Section>
    </>
  );
}

interface HookPageProps {
  href: string;
  hook: Webhook;
  deliveries: { delivery: Delivery; attempts: AttemptRow[] }[];
}

function HookPage({ href, hook, deliveries }: HookPageProps): VNode {
  return (
    <>
      <Section title="Latest deliveries">
        <Items items={deliveries} none="Nothing has been sent yet. Push, or send a test.">
          {({ delivery, attempts }) => (
            <DeliveryDetails href={href} delivery={delivery} attempts={attempts} />
          )}
        </Items>
        <PostButton action={`${href}/test`}>Send a test</PostButton>
      </Section>
      <Section title={`Hook ${hook.id}`}>
        <HookForm action={href} hook={hook} />
        <PostButton action={`${href}/remove`} tone="small danger">
          Delete hook
        </PostButton>
      </Section>
    </>
  );
}
