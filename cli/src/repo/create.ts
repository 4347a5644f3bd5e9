import { createRepo } from "@skein/atproto/create-repo";
import { connect } from "../network.ts";

export interface CreateOptions {
  description?: string;
  defaultBranch?: string;
}

export async function create(name: string, options: CreateOptions): Promise<void> {
  const { network, session } = await connect();
  await createRepo(session, {
    ...options,
    name,
    knotUrl: network.knot,
    spindle: new URL(network.spindle).host,
  });
  const path = `${session.handle}/${name}`;
  console.log(`Created ${network.appview}/${path}

Push to it:
  git remote add origin ${network.knotSsh}/${path}
  git push -u origin HEAD`);
}
