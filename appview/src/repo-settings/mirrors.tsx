import type { Defs } from "@skein/lexicons/types";
import { Router } from "express";
import type { VNode } from "preact";
import type { CoreContext } from "../repos/context.ts";
import { Ago } from "../web/format.tsx";
import { Field, Form, PostButton, Submit } from "../web/forms.tsx";
import { Notice } from "../web/panels.tsx";
import { orTrouble, Section } from "../web/sections.tsx";
import { BASE, settingsSection } from "./frame.tsx";

const PATH = `${BASE}/mirrors`;

export function mirrorSettings(context: CoreContext): Router {
  const { page, action } = settingsSection(context, "mirrors");
  const router = Router()
    .get(
      PATH,
      page(({ repo, knot, href }) =>
        orTrouble(`The knot ${repo.knot}`, async () => {
          const { mirrors } = await knot.query("dev.skein.mirror.list", { repo: repo.uri });
          return <MirrorsPage href={href} mirrors={mirrors} />;
        }),
      ),
    )
    .post(
      PATH,
      action(async ({ repo, knot, text }) => {
        await knot.procedure("dev.skein.mirror.add", { repo: repo.uri, url: text("url") });
        return {
          notice: "The mirror is added. Give its deploy key write access at the other end.",
        };
      }),
    );
  for (const verb of ["sync", "rotateKey", "remove"] as const) {
    router.post(
      `${PATH}/${verb}`,
      action(
        async ({ repo, knot, text }) =>
          void (await knot.procedure(`dev.skein.mirror.${verb}`, {
            repo: repo.uri,
            id: text("id"),
          })),
      ),
    );
  }
  return router;
}

function Mirror({
  mirror: { id, url, publicKey, pending, lastAttemptAt, lastError },
  href,
}: {
  mirror: Defs["dev.skein.mirror.list#mirror"];
  href: string;
}): VNode {
  return (
    <Section
      title={url}
      about={
        <>
          {pending ? "A push is waiting." : "Up to date."}{" "}
          {lastAttemptAt && (
            <>
              Last tried <Ago time={lastAttemptAt} />.
            </>
          )}
        </>
      }
    >
      {lastError && <Notice tone="bad">{lastError}</Notice>}
      <div>
        <span class="meta">Deploy key</span>
        <code class="secret">{publicKey}</code>
      </div>
      <div class="line wrap">
        <PostButton action={`${href}/sync`} hidden={{ id }} tone="small">
          Push now
        </PostButton>
        <PostButton action={`${href}/rotateKey`} hidden={{ id }} tone="small">
          Rotate key
        </PostButton>
        <PostButton action={`${href}/remove`} hidden={{ id }} tone="small danger">
          Remove
        </PostButton>
      </div>
    </Section>
  );
}

interface MirrorsPageProps {
  href: string;
  mirrors: Defs["dev.skein.mirror.list#mirror"][];
}

function MirrorsPage({ href, mirrors }: MirrorsPageProps): VNode {
  return (
    <>
      {mirrors.map((mirror) => (
        <Mirror mirror={mirror} href={href} />
      ))}
      <Section
        title="Add a push mirror"
        about="The knot pushes every change there, with a deploy key of the mirror's own."
      >
        <Form action={href}>
          <Field
            name="url"
            label="SSH address"
            placeholder="git@example.com:owner/name.git"
            isCode
            required
          />
          <Submit>Add mirror</Submit>
        </Form>
      </Section>
    </>
  );
}
