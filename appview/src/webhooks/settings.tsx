import { randomUUID } from "node:crypto";
import { transact } from "@skein/runtime/database/transact";
import { UserError } from "@skein/runtime/errors";
import { Router } from "express";
import type { AppviewContext } from "../context.ts";
import { BASE, type Managed, settingsSection } from "../repo-settings/frame.tsx";
import { PostButton } from "../web/forms.tsx";
import { PageError } from "../web/page-error.ts";
import { Items, Section } from "../web/sections.tsx";
import { addHook, checkedUrl } from "./hooks.ts";
import { DeliveryDetails, HookForm } from "./pages.tsx";
import { queueFor } from "./queue.ts";
import { type Topic, TOPICS, type Webhook } from "./tables.ts";

const PATH = `${BASE}/hooks`;
const SHOWN_DELIVERIES = 30;

export function hookSettings(context: AppviewContext): Router {
  const { db, deliveriesChanged } = context;
  const { page, action } = settingsSection(context, "hooks");
  const hooksOf = ({ repo }: Managed): Promise<Webhook[]> =>
    db
      .selectFrom("webhooks")
      .selectAll()
      .where((where) => where.and({ ownerDid: repo.ownerDid, repoRkey: repo.rkey }))
      .orderBy("id")
      .execute();
  const hookOf = async (managed: Managed): Promise<Webhook> => {
    const hook = (await hooksOf(managed)).find(({ id }) => String(id) === managed.params.id);
    if (!hook) throw new PageError(404, "Hook not found", `${managed.repo.name} has no such hook.`);
    return hook;
  };

  return Router()
    .get(
      PATH,
      page(async (managed) => (
        <>
          <Section title="Hooks" about="Each gets a signed POST when something happens here.">
            <Items items={await hooksOf(managed)} none="There are no hooks yet.">
              {({ id, url, topics, isActive }) => (
                <>
                  <a class="grow clip" href={`${managed.href}/${id}`}>
                    {url}
                  </a>
                  <span class="meta">{isActive ? topics.replaceAll(",", ", ") : "paused"}</span>
                </>
              )}
            </Items>
          </Section>
          <Section title="Add a hook">
            <HookForm action={managed.href} />
          </Section>
        </>
      )),
    )
    .post(
      PATH,
      action(async ({ repo, viewer, href, form, text }) => {
        const { id, secret } = await addHook(context, repo, viewer.did, {
          url: text("url"),
          secret: text("secret"),
          topics: topicsIn(form),
          isActive: form.has("active"),
        });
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
      page(async (managed) => {
        const hook = await hookOf(managed);
        const href = `${managed.href}/${hook.id}`;
        const deliveries = await db
          .selectFrom("deliveries")
          .selectAll()
          .where("hookId", "=", hook.id)
          .orderBy("createdAt", "desc")
          .limit(SHOWN_DELIVERIES)
          .execute();
        const attempts = await db
          .selectFrom("attempts")
          .selectAll()
          .where("deliveryId", "in", ["", ...deliveries.map(({ id }) => id)])
          .orderBy("createdAt")
          .execute();
        return (
          <>
            <Section title="Latest deliveries">
              <Items items={deliveries} none="Nothing has been sent yet. Push, or send a test.">
                {(delivery) => (
                  <DeliveryDetails
                    href={href}
                    delivery={delivery}
                    attempts={attempts.filter(({ deliveryId }) => deliveryId === delivery.id)}
                  />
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
      }),
    )
    .post(
      `${PATH}/:id`,
      action(async (call) => {
        const { id, secret } = await hookOf(call);
        const change = {
          url: checkedUrl(context, call.text("url")),
          secret: call.text("secret") || secret,
          topics: topicsIn(call.form).join(),
          isActive: Number(call.form.has("active")),
          createdBy: call.viewer.did,
        };
        await db.updateTable("webhooks").set(change).where("id", "=", id).execute();
        return { notice: "The hook is saved." };
      }),
    )
    .post(
      `${PATH}/:id/remove`,
      action(async (call) => {
        await db
          .deleteFrom("webhooks")
          .where("id", "=", (await hookOf(call)).id)
          .execute();
        return { to: call.href, notice: "The hook is deleted." };
      }),
    )
    .post(
      `${PATH}/:id/test`,
      action(async (call) => {
        const { id } = await hookOf(call);
        await transact(db, (tx) =>
          queueFor(context, tx, call.repo, [id], {
            name: "ping",
            cause: randomUUID(),
            at: new Date(),
            fields: { sender: { did: call.viewer.did } },
          }),
        );
        return { notice: "A test is on its way. Reload to see the answer." };
      }),
    )
    .post(
      `${PATH}/:id/deliveries/:delivery`,
      action(async (call) => {
        const which = { id: call.params.delivery, hookId: (await hookOf(call)).id };
        await db
          .updateTable("deliveries")
          .set({ attempts: 0, dueAt: new Date().toISOString() })
          .where((where) => where.and(which))
          .execute();
        deliveriesChanged.notify();
        return { notice: "It is on its way again. Reload to see the answer." };
      }),
    );
}

function topicsIn(form: FormData): Topic[] {
  const topics = TOPICS.filter((topic) => form.has(topic));
  if (topics.length === 0) throw new UserError("Choose at least one event.");
  return topics;
}
