import { isHidden, notHidden } from "../moderation/hidden.ts";
import { peopleOf, type Person } from "../people/names.tsx";
import { contains, wordsOf } from "../records/words.ts";
import type { SearchContext } from "./context.ts";

const MAX_PEOPLE = 20;

/** Finds a whole handle anywhere on the network, and parts of the handles and profiles known here. */
export async function searchPeople(
  context: Pick<SearchContext, "db" | "identity">,
  query: string,
): Promise<Person[]> {
  const { db, identity } = context;
  let known = db
    .selectFrom("handles")
    .leftJoin("profiles", "profiles.did", "handles.did")
    .select("handles.did")
    .where(notHidden("handles.did"));
  for (const word of wordsOf(query.replace(/^@/, "")))
    known = known.where((where) =>
      where.or([contains("handle", word), contains("searchText", word)]),
    );
  const dids = (await known.orderBy("handle").limit(MAX_PEOPLE).execute()).map(({ did }) => did);
  const exact = await identity.resolve(query).catch(() => undefined);
  return peopleOf(context, exact && !(await isHidden(db, exact)) ? [exact, ...dids] : dids);
}
