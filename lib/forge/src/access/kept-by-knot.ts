// In the later dialect a knot keeps members and collaborators itself, and there is no record.

/** A LIKE pattern for the keys of such grants. No record's key has a slash. */
export const WITHOUT_RECORD = "knot/%";

export function keptByKnot(): { rkey: string; createdAt: string } {
  return { rkey: `knot/${crypto.randomUUID()}`, createdAt: new Date().toISOString() };
}
