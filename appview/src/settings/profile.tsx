import { UserError } from "@skein/runtime/errors";
import { withScheme } from "@skein/runtime/hosts";
import { Router } from "express";
import type { VNode } from "preact";
import { sessionOf } from "../auth/viewer.ts";
import { MAX_AVATAR_BYTES } from "../people/avatar.ts";
import { findProfile, imageTypeOf, type Profile } from "../people/profile.ts";
import { action } from "../web/actions.ts";
import { Field, Form, Submit } from "../web/forms.tsx";
import { sendPage } from "../web/layout.tsx";
import { requireViewer } from "../web/request-state.tsx";
import { Section } from "../web/sections.tsx";
import type { SettingsContext } from "./context.ts";
import { SettingsFrame } from "./frame.tsx";

const PATH = "/settings/profile";
const PROFILE = "sh.tangled.actor.profile";
/** Above the picture's own limit, so that a photo which is too large loses no typed text. */
const MAX_FORM_BYTES = 16 * 1024 * 1024;

export function profileSettings(context: SettingsContext): Router {
  const { db, records } = context;
  return Router()
    .get(PATH, async (_request, response) => {
      const { did } = requireViewer(response);
      await records.tryRefresh(did, PROFILE);
      const profile = await findProfile(db, did);
      sendPage(response, <ProfileForm profile={profile} />);
    })
    .post(
      PATH,
      action(
        context,
        async ({ viewer, text, form }) => {
          const typed: Partial<Profile> = {
            description: text("description"),
            pronouns: text("pronouns"),
            location: text("location"),
            links: text("links").split(/\s+/).filter(Boolean).map(withScheme),
          };
          const file = form.get("avatar");
          if (file instanceof File && file.size > 0) {
            const bytes = Buffer.from(await file.arrayBuffer());
            const type = imageTypeOf(bytes);
            if (!type || bytes.length > MAX_AVATAR_BYTES)
              throw new UserError("The picture must be a PNG or JPEG of up to 1 MB.");
            typed.avatar = await (await sessionOf(context, viewer)).pds.uploadBlob(bytes, type);
          }
          await (
            await sessionOf(context, viewer)
          ).upsert(PROFILE, "self", (old) => ({ bluesky: false, ...old, ...typed }));
          return { notice: "Your profile is saved." };
        },
        MAX_FORM_BYTES,
      ),
    );
}

interface ProfileFormProps {
  profile: Profile | undefined;
}

function ProfileForm({ profile }: ProfileFormProps): VNode {
  return (
    <SettingsFrame section="profile">
      <Section title="Profile" about="Anyone can see this.">
        <Form action={PATH} hasFiles>
          <Field name="description" label="About you" value={profile?.description} rows={3} />
          <Field name="pronouns" label="Pronouns" value={profile?.pronouns} />
          <Field name="location" label="Location" value={profile?.location} />
          <Field
            name="links"
            label="Links"
            value={profile?.links?.join("\n")}
            rows={3}
            hint="Up to five, one on each line."
          />
          <Field name="avatar" label="Picture" type="file" hint="A PNG or JPEG of up to 1 MB." />
          <Submit>Save</Submit>
        </Form>
      </Section>
    </SettingsFrame>
  );
}
