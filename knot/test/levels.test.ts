import { updateCollaborator } from "@skein/forge/access/collaborators";
import { afterAll, expect, test } from "vitest";
import { accessLevel, type Visitor } from "../src/access/levels.ts";
import { locateRepo } from "../src/access/locate.ts";
import type { Visibility } from "../src/repos/store.ts";
import { didOf, openKnot, OWNER } from "./support.ts";

const { context, addRepo, close } = await openKnot();
afterAll(close);

const [FRIEND, STRANGER, SPINDLE] = [didOf("friend"), didOf("stranger"), "did:web:spindle.test"];
const signInOnly = { ...context, config: { ...context.config, anonymousRead: false } };

async function teamRepo(visibility: Visibility) {
  const repo = await addRepo({ visibility });
  const { ownerDid, rkey, name } = repo;
  await updateCollaborator(context.db, repo, { op: "add", subject: FRIEND });
  await context.db
    .insertInto("repoRecords")
    .values({ ownerDid, rkey, name, knot: "knot.test", spindle: "Spindle.Test" })
    .execute();
  return repo;
}

const [open, hidden] = [await teamRepo("public"), await teamRepo("private")];

// The columns are a public repository, a private one, and a public one with anonymous reads off.
test.each<[string, string | Visitor | undefined, string]>([
  ["nobody", undefined, "read none none"],
  ["a key that no account has", { accounts: [] }, "read none none"],
  ["a stranger", STRANGER, "read none read"],
  ["the knot's owner", context.config.ownerDid, "read none read"],
  ["the repository's spindle", SPINDLE, "read read read"],
  ["another spindle", "did:web:other.test", "read none read"],
  ["a collaborator", FRIEND, "write write write"],
  ["the owner", OWNER, "admin admin admin"],
  ["a key of a stranger and a collaborator", { accounts: [STRANGER, FRIEND] }, "write write write"],
  ["a key of a collaborator and the owner", { accounts: [FRIEND, OWNER] }, "admin admin admin"],
  ["the owner's read token", { accounts: [OWNER], scope: { level: "read" } }, "read read read"],
  [
    "the owner's write token",
    { accounts: [OWNER], scope: { level: "write" } },
    "write write write",
  ],
  [
    "a stranger's write token",
    { accounts: [STRANGER], scope: { level: "write" } },
    "read none read",
  ],
  [
    "the owner's token for the private repository",
    { accounts: [OWNER], scope: { level: "write", repo: hidden } },
    "read write none",
  ],
  [
    "a token for another owner's repository with the same key",
    { accounts: [OWNER], scope: { level: "write", repo: { ownerDid: FRIEND, rkey: hidden.rkey } } },
    "read none none",
  ],
])("%s", async (_, caller, expected) => {
  const levels = [
    await accessLevel(context, open, caller),
    await accessLevel(context, hidden, caller),
    await accessLevel(signInOnly, open, caller),
  ];
  expect(levels.join(" ")).toBe(expected);
});

test("a grant is for one repository, and ends when it is removed", async () => {
  const [repo, other] = [await teamRepo("private"), await addRepo({ visibility: "private" })];
  expect(await accessLevel(context, repo, FRIEND)).toBe("write");
  expect(await accessLevel(context, other, FRIEND)).toBe("none");
  await updateCollaborator(context.db, repo, { op: "remove", subject: FRIEND });
  expect(await accessLevel(context, repo, FRIEND)).toBe("none");
});

test("a repository that may not be read fails in the words of one that does not exist", async () => {
  for (const name of [hidden.name, "absent"])
    await expect(locateRepo(context, `${OWNER}/${name}`, STRANGER)).rejects.toThrow(
      new RegExp(`^there is no repository ${OWNER}/${name} on knot.test$`),
    );
  expect(await locateRepo(context, `${OWNER}/${hidden.name}`, FRIEND)).toEqual(hidden);
});
