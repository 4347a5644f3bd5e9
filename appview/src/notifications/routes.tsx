import { Router } from "express";
import { Bell } from "lucide-static";
import type { VNode } from "preact";
import { PersonLink, personOf, type Person } from "../people/names.tsx";
import { action } from "../web/actions.ts";
import { Ago } from "../web/format.tsx";
import { PostButton } from "../web/forms.tsx";
import { Layout, sendPage } from "../web/layout.tsx";
import { Pager, pagingOf, type Paging } from "../web/paging.tsx";
import { Empty } from "../web/panels.tsx";
import { requireViewer } from "../web/request-state.tsx";
import type { NotificationContext } from "./context.ts";
import { listNotifications } from "./notify.ts";
import { type Notification, KINDS } from "./tables.ts";

export function notificationRoutes(context: NotificationContext): Router {
  const { db } = context;
  return Router()
    .get("/notifications", async (request, response) => {
      const paging = pagingOf(request);
      const rows = await listNotifications(db, requireViewer(response).did, paging);
      const items = await Promise.all(
        rows.map(async (row) => ({
          ...row,
          person: row.actor ? await personOf(context, row.actor) : undefined,
        })),
      );
      sendPage(response, <NotificationsPage items={items} paging={paging} />);
    })
    .post(
      "/notifications/read",
      action(context, async ({ viewer }) => {
        await db
          .updateTable("notifications")
          .set({ status: "read" })
          .where("did", "=", viewer.did)
          .where("status", "=", "unread")
          .execute();
      }),
    );
}

interface NotificationsPageProps {
  items: (Notification & { person: Person | undefined })[];
  paging: Paging;
}

function NotificationsPage({ items, paging }: NotificationsPageProps): VNode {
  return (
    <Layout title="Notifications">
      <div class="line page-title">
        <h1 class="grow">Notifications</h1>
        <PostButton action="/notifications/read" tone="small">
          Mark all as read
        </PostButton>
      </div>
      <div class="stack">
        {items.length === 0 ? (
          <Empty icon={Bell} title="Nothing new">
            Mentions, replies and CI failures come here.{" "}
            <a href="/settings/notifications">Choose which</a>.
          </Empty>
        ) : (
          <ul class="panel rows">
            {items.map(({ person, kind, title, href, status, createdAt }) => (
              <li>
                <div class="grow">
                  {person && <PersonLink person={person} />}{" "}
                  <span class="quiet">{KINDS[kind].phrase}</span>{" "}
                  <a class="title" href={href}>
                    {title}
                  </a>{" "}
                  <span class="meta">
                    <Ago time={createdAt} />
                  </span>
                </div>
                {status === "unread" && <span class="count lit fixed">New</span>}
              </li>
            ))}
          </ul>
        )}
        <Pager paging={paging} shown={items.length} />
      </div>
    </Layout>
  );
}
