import { randomUUID } from "node:crypto";
import { backoffMs } from "@skein/runtime/async/backoff";
import { afterCommit } from "@skein/runtime/database/transact";
import { describeError } from "@skein/runtime/errors";
import type { Transaction } from "kysely";
import { createTransport } from "nodemailer";
import type { NotificationContext, NotificationSchema } from "./context.ts";
import type { Mail } from "./tables.ts";

const MAX_ATTEMPTS = 12;
const TIMEOUT_MS = 15_000;

/** Mail is only ever queued, so a mail server's failure holds up nothing else. */
export async function queueMail(
  { config, outboxChanged }: Pick<NotificationContext, "config" | "outboxChanged">,
  tx: Transaction<NotificationSchema>,
  mail: Pick<Mail, "address" | "actor" | "subject" | "text">,
): Promise<void> {
  if (!config.smtpUrl) return;
  await tx
    .insertInto("outbox")
    .values({ ...mail, id: randomUUID(), attempts: 0, dueAt: new Date().toISOString() })
    .execute();
  afterCommit(tx, outboxChanged.notify);
}

export function startMail({
  config,
  db,
  log,
  identity,
  metrics,
  background,
  peers,
  outboxChanged,
}: NotificationContext): void {
  if (!config.smtpUrl) return;
  const transport = createTransport({
    url: config.smtpUrl,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
  });
  background.loop("sending mail", outboxChanged, async () => {
    const mail = await db
      .selectFrom("outbox")
      .selectAll()
      .orderBy("dueAt")
      .limit(1)
      .executeTakeFirst();
    const waitMs = mail && Date.parse(mail.dueAt) - Date.now();
    if (!mail || (waitMs ?? 0) > 0) return waitMs;

    const lead = mail.actor ? `${await identity.displayName(mail.actor)} ` : "";
    await peers.confirmLead();
    const attempts = mail.attempts + 1;
    try {
      await transport.sendMail({
        from: config.mailFrom,
        to: { name: "", address: mail.address },
        subject: lead + mail.subject,
        text: lead + mail.text,
        headers: { "Auto-Submitted": "auto-generated" },
      });
    } catch (error) {
      log.warn({ mail: mail.id, attempts, reason: describeError(error) }, "mail failed");
      metrics.count("failed_deliveries_total", { kind: "mail" });
      if (attempts < MAX_ATTEMPTS) {
        const dueAt = new Date(Date.now() + backoffMs(attempts, 1000, 3_600_000)).toISOString();
        await db.updateTable("outbox").set({ attempts, dueAt }).where("id", "=", mail.id).execute();
        return 0;
      }
    }
    await db.deleteFrom("outbox").where("id", "=", mail.id).execute();
    return 0;
  });
}
