import { Router } from "express";
import { sessionOf } from "../auth/viewer.ts";
import { personOf } from "../people/names.tsx";
import { sourceUri } from "../records/table.ts";
import type { CoreContext } from "../repos/context.ts";
import { accountOfPage } from "../repos/lookup.ts";
import { tally } from "../social/tally.ts";
import { action, type Submission } from "../web/actions.ts";
import { sendPage } from "../web/layout.tsx";
import { PageError } from "../web/page-error.ts";
import { requireViewer, viewerOf } from "../web/request-state.tsx";
import { StringEditor, StringPage, type StringRow } from "./pages.tsx";

const STRING = "sh.tangled.string";
const ONE = "/strings/:owner/:rkey";

interface Params {
  owner: string;
  rkey: string;
}

export function stringRoutes(context: CoreContext): Router {
  const { db } = context;
  const find = async ({ owner, rkey }: Params, authorDid?: string): Promise<StringRow> => {
    const did = await accountOfPage(context, owner);
    const string = await db
      .selectFrom("strings")
      .selectAll()
      .where((where) => where.and({ did, rkey }))
      .executeTakeFirst();
    if (!string) throw new PageError(404, "String not found", `${owner} has no such string.`);
    if (authorDid && authorDid !== did)
      throw new PageError(403, "Not yours", "Only its author can change a string.");
    return string;
  };
  const typed = ({
    text,
    exact,
  }: Submission<unknown>): Pick<StringRow, "filename" | "description" | "contents"> => ({
    filename: text("filename"),
    description: text("description"),
    contents: exact("contents"),
  });

  return Router()
    .get("/strings/new", (_request, response) => {
      requireViewer(response);
      sendPage(response, <StringEditor action="/strings/new" />);
    })
    .post(
      "/strings/new",
      action(context, async (form) => {
        const rkey = await (
          await sessionOf(context, form.viewer)
        ).create(STRING, { ...typed(form), createdAt: new Date().toISOString() });
        return { to: `/strings/${form.viewer.name}/${rkey}` };
      }),
    )
    .get("/strings/:owner", ({ params }, response) =>
      response.redirect(`/${encodeURIComponent(params.owner)}?tab=strings`),
    )
    .get(ONE, async ({ params }, response) => {
      const string = await find(params);
      const uri = sourceUri(STRING, string);
      const owner = await personOf(context, string.did);
      const stars = await tally(db, "stars", uri, viewerOf(response)?.did);
      sendPage(response, <StringPage {...{ owner, string, uri, stars }} />);
    })
    .get(
      `${ONE}/raw`,
      async ({ params }, response) =>
        void response.type("text").send((await find(params)).contents),
    )
    .get(`${ONE}/edit`, async ({ params, path }, response) => {
      const string = await find(params, requireViewer(response).did);
      sendPage(response, <StringEditor action={path} string={string} />);
    })
    .post(
      `${ONE}/edit`,
      action<Params>(context, async (form) => {
        const { rkey } = await find(form.params, form.viewer.did);
        await (await sessionOf(context, form.viewer)).update(STRING, rkey, () => typed(form));
        return { to: `/strings/${form.viewer.name}/${rkey}` };
      }),
    )
    .post(
      `${ONE}/delete`,
      action<Params>(context, async ({ viewer, params }) => {
        await (
          await sessionOf(context, viewer)
        ).delete(STRING, (await find(params, viewer.did)).rkey);
        return { to: `/${viewer.name}?tab=strings`, notice: "The string is deleted." };
      }),
    );
}
