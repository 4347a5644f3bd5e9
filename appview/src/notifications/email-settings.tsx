import { transact } from "@skein/runtime/database/transact";
import { UserError } from "@skein/runtime/errors";
import { Router } from "express";
import type { VNode } from "preact";
import { z } from "zod";
import { SettingsFrame } from "../settings/frame.tsx";
import { action } from "../web/actions.ts";
import { Field, Form, PostButton, Submit } from "../web/forms.tsx";
import { sendPage } from "../web/layout.tsx";
import { PageError } from "../web/page-error.ts";
import { queryText } from "../web/paging.tsx";
import { Notice } from "../web/panels.tsx";
import { RateLimit } from "../web/rate-limit.ts";
import { requireViewer } from "../web/request-state.tsx";
import { hashOf, newSecret } from "../web/secrets.ts";
import { Items, Section } from "../web/sections.tsx";
import type { NotificationContext } from "./context.ts";
import { queueMail } from "./mail.ts";
import type { NotificationTables } from "./tables.ts";

const PATH = "/settings/emails";
const MAX_ADDRESSES = 10;
const CODE_LIFETIME_MS = 86_400_000;

export function emailSettings(context: NotificationContext): Router {
  const { db, config } = context;
  const mailLimit = new RateLimit(context.peers.notes, "mail", config.verificationMailsPerMinute);
  return Router()
    .get(PATH, async (_request, response) => {
      const emails = await db
        .selectFrom("emails")
        .selectAll()
        .where("did", "=", requireViewer(response).did)
        .orderBy("createdAt")
        .execute();
      const sendsMail = Boolean(config.smtpUrl);
      sendPage(response, <EmailsPage emails={emails} sendsMail={sendsMail} />);
    })
    .post(
      PATH,
      action(context, async ({ viewer: { did, name }, text }) => {
        const address = text("address").toLowerCase();
        if (
          address.length > 254 ||
          !z.email({ pattern: z.regexes.html5Email }).safeParse(address).success
        )
          throw new UserError(`"${address}" is not an email address.`);
        await mailLimit.spend(did);
        const code = newSecret();
        await transact(db, async (tx) => {
          const own = await tx.selectFrom("emails").selectAll().where("did", "=", did).execute();
          const same = own.find((each) => each.address === address);
          if (same?.codeHash === null) throw new UserError(`${address} is already verified.`);
          if (!same && own.length >= MAX_ADDRESSES)
            throw new UserError(`An account has at most ${MAX_ADDRESSES} addresses.`);
          const pending = { codeHash: hashOf(code), createdAt: new Date().toISOString() };
          await tx
            .insertInto("emails")
            .values({ did, address, ...pending })
            .onConflict((conflict) => conflict.columns(["did", "address"]).doUpdateSet(pending))
            .execute();
          const body = `Open this link within a day to get ${name}'s notifications at this address:\n\n${config.publicUrl}${PATH}/verify?code=${code}\n\nIf you did not ask for that, ignore this mail.\n`;
          await queueMail(context, tx, {
            address,
            actor: "",
            subject: "Verify your address for Skein",
            text: body,
          });
        });
        return { notice: `A link is on its way to ${address}.` };
      }),
    )
    .get(`${PATH}/verify`, async (request, response) => {
      const { numUpdatedRows } = await db
        .updateTable("emails")
        .set({ codeHash: null })
        .where((where) =>
          where.and({
            did: requireViewer(response).did,
            codeHash: hashOf(queryText(request, "code")),
          }),
        )
        .where("createdAt", ">", new Date(Date.now() - CODE_LIFETIME_MS).toISOString())
        .executeTakeFirstOrThrow();
      if (!numUpdatedRows)
        throw new PageError(
          400,
          "This link does not work",
          "It is used, more than a day old, or for another account. Send a new one from your settings.",
        );
      response.redirect(PATH);
    })
    .post(
      `${PATH}/remove`,
      action(context, async ({ viewer: { did }, text }) => {
        await db
          .deleteFrom("emails")
          .where((where) => where.and({ did, address: text("address") }))
          .execute();
      }),
    );
}

interface EmailsPageProps {
  emails: NotificationTables["emails"][];
  sendsMail: boolean;
}

function EmailsPage({ emails, sendsMail }: EmailsPageProps): VNode {
  return (
    <SettingsFrame section="emails">
      <Section
        title="Email addresses"
        about="They stay on this appview, and are not public. Notifications go to the first verified one."
      >
        <Items items={emails} none="You have no addresses here.">
          {({ address, codeHash }) => (
            <>
              <span class="grow">
                {address} <span class="pill">{codeHash ? "Not verified" : "Verified"}</span>
              </span>
              {codeHash && (
                <PostButton action={PATH} hidden={{ address }} tone="small">
                  Send again
                </PostButton>
              )}
              <PostButton
                action={`${PATH}/remove`}
                hidden={{ address }}
                tone="small danger"
                label={`Remove ${address}`}
              >
                Remove
              </PostButton>
            </>
          )}
        </Items>
        {sendsMail ? (
          <Form action={PATH}>
            <Field name="address" label="New address" type="email" required />
            <Submit>Send a link</Submit>
          </Form>
        ) : (
          <Notice>This appview sends no mail. Its operator can set APPVIEW_SMTP_URL.</Notice>
        )}
      </Section>
    </SettingsFrame>
  );
}
