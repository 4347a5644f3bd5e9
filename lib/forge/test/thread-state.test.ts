import { expect, test } from "vitest";
import { Team } from "../src/access/team.ts";
import { foldState } from "../src/threads/state.ts";

const team = new Team("owner", ["helper"]);

test.each([
  ["", "open", ""],
  ["author:closed", "closed", "author:closed"],
  ["helper:closed", "closed", "helper:closed"],
  ["stranger:closed", "open", ""],
  ["owner:closed author:open", "open", "owner:closed author:open"],
  ["author:closed stranger:open", "closed", "author:closed"],
  ["author:closed author:closed", "closed", "author:closed author:closed"],
  ["author:merged", "open", ""],
  ["author:closed author:merged", "closed", "author:closed"],
  ["stranger:merged owner:closed", "closed", "owner:closed"],
  ["author:closed helper:merged", "merged", "author:closed helper:merged"],
  ["helper:merged owner:open author:closed owner:merged", "merged", "helper:merged"],
])("after [%s] a thread is %s", (said, state, counted) => {
  const changes = (said.match(/\S+/g) ?? []).map((word) => {
    const [did, state] = word.split(":");
    return { did, state, word };
  });
  const folded = foldState(team, "author", changes);
  expect(folded.state).toBe(state);
  expect(folded.counted.map(({ word }) => word).join(" ")).toBe(counted);
});
