import { viewerMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import type { Output } from "@skein/lexicons/types";
import { narrow } from "@skein/runtime/database/open";
import type { Kysely } from "kysely";
import type { KnotContext } from "../context.ts";
import type { KnotTables } from "../database.ts";
import { locateRepo } from "../repos/locate.ts";
import { idOf, type Repo } from "../repos/store.ts";
import type { Compiled } from "./compile.ts";
import type { PipelineTables } from "./tables.ts";

type Diagnostics = Output<"dev.skein.pipeline.listDiagnostics">["diagnostics"];

const MAX_ERRORS_FOR_FILE = 5;

/** Keeps why workflows did not run on a pushed commit, for its page. The latest push counts. */
export async function storeDiagnostics(
  tx: Kysely<KnotTables>,
  repo: Repo,
  compiled: Compiled | undefined,
): Promise<void> {
  if (!compiled) return;
  const diagnostics = compiled.verdicts.flatMap(
    ({ file, errors, skipReason, manifest }): Diagnostics =>
      manifest && skipReason
        ? [{ file, kind: "skipped", line: manifest.whenLine, message: skipReason }]
        : errors.slice(0, MAX_ERRORS_FOR_FILE).map((error) => ({ file, kind: "error", ...error })),
  );
  const key = { ...idOf(repo), sha: compiled.commit };
  const db = narrow<PipelineTables>(tx);
  await db
    .deleteFrom("diagnostics")
    .where((where) => where.and(key))
    .execute();
  if (diagnostics.length > 0)
    await db
      .insertInto("diagnostics")
      .values({ ...key, json: JSON.stringify(diagnostics) })
      .execute();
}

export const listDiagnosticsMethod: XrpcMethod<KnotContext> = viewerMethod(
  "dev.skein.pipeline.listDiagnostics",
  async (context, { input, caller }) => {
    const repo = await locateRepo(context, input.repo, caller);
    const row = await narrow<PipelineTables>(context.db)
      .selectFrom("diagnostics")
      .select("json")
      .where((where) => where.and({ ...idOf(repo), sha: input.commit }))
      .executeTakeFirst();
    return { diagnostics: JSON.parse(row?.json ?? "[]") as Diagnostics };
  },
);
