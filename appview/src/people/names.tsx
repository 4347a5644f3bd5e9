import type { VNode } from "preact";
import type { SiteContext } from "../web/context.ts";

/** An account, with the name that pages show for it. */
export interface Person {
  did: string;
  /** Their handle, or else their DID. */
  name: string;
}

export async function personOf(
  { identity }: Pick<SiteContext, "identity">,
  did: string,
): Promise<Person> {
  return { did, name: await identity.displayName(did) };
}

export function peopleOf(
  context: Pick<SiteContext, "identity">,
  dids: string[],
): Promise<Person[]> {
  return Promise.all([...new Set(dids)].map((did) => personOf(context, did)));
}

export function Avatar({ did, isLarge }: { did: string; isLarge?: boolean }): VNode {
  return (
    <img
      class={isLarge ? "avatar large" : "avatar"}
      src={`/avatars/${did}`}
      alt=""
      loading="lazy"
    />
  );
}

export function PersonLink({ person: { did, name } }: { person: Person }): VNode {
  return (
    <a class="person" href={`/${name}`}>
      <Avatar did={did} />
      {name}
    </a>
  );
}
