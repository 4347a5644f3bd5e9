import { lexicons } from "@skein/lexicons/validate";

/** Records that travel only as events, and methods that take no token. */
const NOT_NEEDED =
  /^sh\.tangled\.(git\.refUpdate|pipeline(\.status)?|owner|knot\.(version|listKeys))$/;
const NEVER_AS_A_PERSON =
  /\.(getAdmission|getStamp|getStatuses|listAreas|describeRepo|listMembers|queryPipelines|ci\.getPipeline|triggerPipeline)$/;
const APPVIEW_METHODS = /^dev\.skein\.(appview|webhook)\./;
/** Rights that no lexicon describes, because they are used over sockets. */
const STREAM_METHODS = [
  "dev.skein.knot.subscribeEvents",
  "dev.skein.spindle.subscribeEvents",
  "dev.skein.spindle.readLogs",
];

/** The forge's own collections and methods, and nothing else in a person's account. */
export function oauthScope(): string {
  const idsOf = (...types: string[]): string[] =>
    [...lexicons]
      .filter(({ id, defs }) => types.includes(defs.main?.type ?? "") && !NOT_NEEDED.test(id))
      .map(({ id }) => id)
      .filter((id) => !APPVIEW_METHODS.test(id) && !NEVER_AS_A_PERSON.test(id));
  const collections = idsOf("record").map((id) => `collection=${id}`);
  const methods = [...new Set([...idsOf("query", "procedure"), ...STREAM_METHODS])].map(
    (id) => `lxm=${id}`,
  );
  return `atproto repo?${collections.sort().join("&")} rpc?${methods.sort().join("&")}&aud=* blob:*/*`;
}
