import { expect, test } from "vitest";
import { ACTIONS, can } from "../src/access/policy.ts";
import { Team } from "../src/access/team.ts";

const team = new Team("owner", ["collaborator", "owner"]);
const PEOPLE = ["owner", "collaborator", "author", "commenter", "stranger", undefined];
const THREAD = { isPrivate: false, authorDid: "author", commenterDid: "commenter" };

// The columns are PEOPLE, and the last is someone who is signed out.
const TABLE = {
  "repo.read": "x x x x x x",
  "repo.push": "x x . . . .",
  "repo.viewSettings": "x x . . . .",
  "repo.administer": "x . . . . .",
  "lfs.breakLock": "x . . . . .",
  "artifact.attach": "x x . . . .",
  "webhook.manage": "x x . . . .",
  "secret.manage": "x x . . . .",
  "ci.control": "x x . . . .",
  "ci.approve": "x x . . . .",
  "ci.readLimitedLogs": "x x . . . .",
  "ci.limitLogs": "x x . . . .",
  "thread.edit": ". . x . . .",
  "thread.setState": "x x x . . .",
  "thread.triage": "x x . . . .",
  "comment.edit": ". . . x . .",
  "comment.resolve": "x x x x . .",
  "pull.resubmit": ". . x . . .",
  "pull.requestReview": "x x x . . .",
  "pull.review": "x x . x x .",
  "pull.approve": "x x . . . .",
  "pull.merge": "x x . . . .",
};

const rowOf = (action, subject) =>
  PEOPLE.map((did) => (team.allows(did, action, subject) ? "x" : ".")).join(" ");

test("the table has every action", () => {
  expect(Object.keys(TABLE)).toEqual(ACTIONS);
});

test.each(Object.entries(TABLE))("%s is for %s", (action, row) => {
  expect(rowOf(action, THREAD)).toBe(row);
});

test("a private repository is read by its team alone, as is one that may be private", () => {
  expect(rowOf("repo.read", { ...THREAD, isPrivate: true })).toBe("x x . . . .");
  expect(rowOf("repo.read", {})).toBe("x x . . . .");
});

test("a maintainer cannot approve their own pull", () => {
  expect(rowOf("pull.approve", { authorDid: "owner" })).toBe(". x . . . .");
});

test("a subject that names nobody grants nothing to anyone outside the team", () => {
  for (const did of ["stranger", undefined])
    expect(ACTIONS.filter((action) => can({ did, role: undefined }, action))).toEqual([]);
});

test("a team lists who can act, once each", () => {
  expect(team.members).toEqual(["owner", "collaborator"]);
  expect(team.whoCan("thread.setState", THREAD)).toEqual(["owner", "collaborator", "author"]);
  expect(team.whoCan("thread.setState", { authorDid: "owner" })).toEqual(team.members);
  expect(team.whoCan("pull.approve", { authorDid: "owner" })).toEqual(["collaborator"]);
});
