import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";

export const KINDS = {
  mention: { setting: "Someone mentions you", phrase: "mentioned you in" },
  reply: {
    setting: "Someone replies in an issue or a pull that you took part in",
    phrase: "replied in",
  },
  issue: { setting: "Someone opens an issue in your repository", phrase: "opened" },
  pull: { setting: "Someone opens a pull request in your repository", phrase: "opened" },
  round: { setting: "A pull that you took part in gets a new round", phrase: "resubmitted" },
  reviewRequest: { setting: "You are asked to review a pull", phrase: "asked you to review" },
  review: { setting: "Someone reviews a pull that you took part in", phrase: "reviewed" },
  merged: { setting: "A pull that you took part in is merged", phrase: "merged" },
  closed: { setting: "A pull that you took part in is closed", phrase: "closed" },
  ciFailed: { setting: "A workflow fails", phrase: "CI failed:" },
  ciFixed: { setting: "A failing workflow passes again", phrase: "CI is fixed:" },
  mirrorFailed: { setting: "A push mirror fails", phrase: "A mirror failed:" },
};

export type Kind = keyof typeof KINDS;
export type Channel = "site" | "mail";

/** One entry in someone's inbox. */
export interface Notification {
  did: string;
  /** What it is about. A person hears of each cause once. */
  cause: string;
  kind: Kind;
  /** A DID, or empty where a server caused it. */
  actor: string;
  title: string;
  href: string;
  /** `muted` is kept only to be mailed. */
  status: "unread" | "read" | "muted";
  createdAt: string;
}

/** An email that waits to be sent. */
export interface Mail {
  id: string;
  address: string;
  subject: string;
  /** Put before the subject and the text, as a handle, when the mail is sent. */
  actor: string;
  text: string;
  attempts: number;
  dueAt: string;
}

/** The tables of inboxes, muted notifications, email addresses and unsent mail. */
export interface NotificationTables {
  notifications: Notification;
  mutes: { did: string; kind: Kind; channel: Channel };
  /** `codeHash` is null once the address is verified. */
  emails: { did: string; address: string; codeHash: string | null; createdAt: string };
  outbox: Mail;
}

export const notificationMigrations: Migrations = {
  "notifications/001": async (db) => {
    let notifications = db.schema.createTable("notifications");
    for (const column of ["did", "cause", "kind", "actor", "title", "href", "status", "createdAt"])
      notifications = notifications.addColumn(column, "text", notNull);
    await notifications
      .addPrimaryKeyConstraint("notificationsKey", ["did", "cause"] as never)
      .execute();
    await db.schema
      .createTable("mutes")
      .addColumn("did", "text", notNull)
      .addColumn("kind", "text", notNull)
      .addColumn("channel", "text", notNull)
      .addPrimaryKeyConstraint("mutesKey", ["did", "kind", "channel"])
      .execute();
    await db.schema
      .createTable("emails")
      .addColumn("did", "text", notNull)
      .addColumn("address", "text", notNull)
      .addColumn("codeHash", "text")
      .addColumn("createdAt", "text", notNull)
      .addPrimaryKeyConstraint("emailsKey", ["did", "address"])
      .execute();
    let outbox = db.schema
      .createTable("outbox")
      .addColumn("id", "text", primaryKey)
      .addColumn("attempts", "integer", notNull);
    for (const column of ["address", "subject", "actor", "text", "dueAt"])
      outbox = outbox.addColumn(column, "text", notNull);
    await outbox.execute();
  },
};
