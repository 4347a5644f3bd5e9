import { expect, test } from "vitest";
import { Accounts } from "../src/executors/docker/accounts.ts";

const PASSWD = "root:x:0:0:root:/root:/bin/ash\nnode:x:1000:1000::/home/node:/bin/sh\n";
const GROUP = "root:x:0:\nnode:x:1000:\nstaff:x:50:node\n";

test.each([
  ["node", "node", "1000:1000"],
  ["1000", "node", "1000:1000"],
  ["node:staff", "node", "1000:50"],
  ["app", "app", "1001:1001"],
  ["staff", "staff", "1001:50"],
  ["1234", "user1234", "1234:1234"],
  ["0:77", "root", "0:77"],
])("%s is %s, with the ids %s", (wanted, name, ids) => {
  const accounts = new Accounts(PASSWD, GROUP);
  expect(accounts.enrol(wanted, "/h")).toEqual({ name, ids });
  const [passwd, group] = accounts.files().map(({ bytes }) => String(bytes[0]));
  expect(passwd).toMatch(new RegExp(`^${name}:x:${ids.split(":")[0]}:\\d+:[^:]*:/h:`, "m"));
  expect(group).toContain(`:x:${ids.split(":")[1]}:`);
  expect(group).toContain(GROUP);
});
