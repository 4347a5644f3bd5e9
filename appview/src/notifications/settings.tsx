import { transact } from "@skein/runtime/database/transact";
import { Router } from "express";
import type { VNode } from "preact";
import { SettingsFrame } from "../settings/frame.tsx";
import { action } from "../web/actions.ts";
import { Check, Form, Submit } from "../web/forms.tsx";
import { sendPage } from "../web/layout.tsx";
import { requireViewer } from "../web/request-state.tsx";
import { Section } from "../web/sections.tsx";
import type { NotificationContext } from "./context.ts";
import { type Channel, type Kind, KINDS, type NotificationTables } from "./tables.ts";

const PATH = "/settings/notifications";
const CHANNELS: [Channel, string][] = [
  ["site", "On the site"],
  ["mail", "By email"],
];

export function notificationSettings(
  context: Pick<NotificationContext, "config" | "db" | "flashes" | "writeLimits">,
): Router {
  const { db } = context;
  const kinds = Object.keys(KINDS) as Kind[];
  return Router()
    .get(PATH, async (_request, response) => {
      const mutes = await db
        .selectFrom("mutes")
        .selectAll()
        .where("did", "=", requireViewer(response).did)
        .execute();
      sendPage(response, <ChoicesPage kinds={kinds} mutes={mutes} />);
    })
    .post(
      PATH,
      action(context, async ({ viewer: { did }, form }) => {
        const mutes = kinds
          .flatMap((kind) => CHANNELS.map(([channel]) => ({ did, kind, channel })))
          .filter(({ kind, channel }) => !form.has(`${kind}-${channel}`));
        await transact(db, async (tx) => {
          await tx.deleteFrom("mutes").where("did", "=", did).execute();
          if (mutes.length > 0) await tx.insertInto("mutes").values(mutes).execute();
        });
        return { notice: "Your choices are saved." };
      }),
    );
}

interface ChoicesPageProps {
  kinds: Kind[];
  mutes: NotificationTables["mutes"][];
}

function ChoicesPage({ kinds, mutes }: ChoicesPageProps): VNode {
  return (
    <SettingsFrame section="notifications">
      <Section
        title="Tell me when"
        about={
          <>
            Mail needs a <a href="/settings/emails">verified address</a>.
          </>
        }
      >
        <Form action={PATH}>
          {kinds.map((kind) => (
            <fieldset class="line wrap">
              <legend>{KINDS[kind].setting}</legend>
              {CHANNELS.map(([channel, label]) => (
                <Check
                  name={`${kind}-${channel}`}
                  checked={!mutes.some((mute) => mute.kind === kind && mute.channel === channel)}
                >
                  {label}
                </Check>
              ))}
            </fieldset>
          ))}
          <Submit>Save</Submit>
        </Form>
      </Section>
    </SettingsFrame>
  );
}
