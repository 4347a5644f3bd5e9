import { repoUri } from "@skein/atproto/names";
import { connect } from "../network.ts";
import { findRepo } from "../repo/find.ts";

export interface AddOptions {
  secret?: string;
  repo?: string;
}

export async function add(url: string, { secret, repo }: AddOptions): Promise<void> {
  const connection = await connect();
  const input = { repo: repoUri(await findRepo(connection, repo)), url, secret };
  const hook = await connection.session
    .service("appview", connection.network.appview)
    .procedure("dev.skein.webhook.create", input);
  console.log(`Added webhook ${hook.id}: ${url}`);
  if (hook.secret) console.log(`Its secret, which is shown only now: ${hook.secret}`);
}
