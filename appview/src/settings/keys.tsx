import { readPastedKey } from "@skein/forge/keys/pasted-key";
import { fingerprintOf } from "@skein/forge/keys/public-key";
import { keyRecord, PUBLIC_KEY } from "@skein/forge/keys/record";
import { UserError } from "@skein/runtime/errors";
import { Router } from "express";
import type { VNode } from "preact";
import { sessionOf } from "../auth/viewer.ts";
import { action } from "../web/actions.ts";
import { Ago } from "../web/format.tsx";
import { Field, Form, PostButton, Submit } from "../web/forms.tsx";
import { sendPage } from "../web/layout.tsx";
import { requireViewer } from "../web/request-state.tsx";
import { Items, Section } from "../web/sections.tsx";
import type { SettingsContext } from "./context.ts";
import { SettingsFrame } from "./frame.tsx";
import type { SettingsTables } from "./tables.ts";

const PATH = "/settings/keys";

export function keySettings(context: SettingsContext): Router {
  const keysOf = (did: string): Promise<SettingsTables["publicKeys"][]> =>
    context.db
      .selectFrom("publicKeys")
      .selectAll()
      .where("did", "=", did)
      .orderBy("createdAt")
      .execute();
  return Router()
    .get(PATH, async (_request, response) => {
      const keys = await keysOf(requireViewer(response).did);
      sendPage(response, <KeysPage keys={keys} />);
    })
    .post(
      PATH,
      action(context, async ({ viewer, text }) => {
        const record = keyRecord(readPastedKey(text("key")), text("name"));
        const same = (await keysOf(viewer.did)).find((each) => each.key === record.key);
        if (same) throw new UserError(`You already have this key, as "${same.name}".`);
        await (await sessionOf(context, viewer)).create(PUBLIC_KEY, record);
        return { notice: "The key is added." };
      }),
    )
    .post(
      `${PATH}/remove`,
      action(context, async ({ viewer, text }) => {
        await (await sessionOf(context, viewer)).delete(PUBLIC_KEY, text("rkey"));
        return { notice: "The key is removed." };
      }),
    );
}

interface KeysPageProps {
  keys: SettingsTables["publicKeys"][];
}

function KeysPage({ keys }: KeysPageProps): VNode {
  return (
    <SettingsFrame section="keys">
      <Section title="SSH keys" about="Every knot knows you by these.">
        <Items items={keys} none="You have no keys yet. Add one below to push.">
          {({ rkey, name, key, createdAt }) => (
            <>
              <div class="grow">
                <div class="title">{name}</div>
                <div class="meta clip">
                  <code>{key ? fingerprintOf(key.split(" ")[1] ?? "") : "not a usable key"}</code> ·{" "}
                  <Ago time={createdAt} />
                </div>
              </div>
              <PostButton
                action={`${PATH}/remove`}
                hidden={{ rkey }}
                tone="small danger"
                label={`Remove ${name}`}
              >
                Remove
              </PostButton>
            </>
          )}
        </Items>
      </Section>
      <Section title="Add a key">
        <Form action={PATH}>
          <Field
            name="key"
            label="Public key"
            rows={4}
            isCode
            required
            hint={
              <>
                Make one with <code>ssh-keygen</code>, and paste <code>~/.ssh/id_ed25519.pub</code>.
              </>
            }
          />
          <Field name="name" label="Name" hint="The default is the key's comment." />
          <Submit>Add key</Submit>
        </Form>
      </Section>
    </SettingsFrame>
  );
}
