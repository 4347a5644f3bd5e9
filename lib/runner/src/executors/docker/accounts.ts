import type { NewEntry } from "../executor.ts";
import { textEntry } from "../entries.ts";

const FIRST_ID = 1000;
const BARE_PASSWD = "root:x:0:0:root:/root:/bin/sh\nnobody:x:65534:65534:nobody:/:/bin/false";
const BARE_GROUP = "root:x:0:\nnobody:x:65534:\nnogroup:x:65534:";
// Where the fields are on a line of either file.
const NAME = 0;
const ID = 2;
const GROUP_ID = 3;
const HOME = 5;

type Row = string[];

/** An account is a user that commands in a container can run as. */
export interface Account {
  name: string;
  /** This reads `UID:GID`. */
  ids: string;
}

function rowsOf(text: string): Row[] {
  return text
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split(":"));
}

function find(rows: Row[], nameOrId: string): Row | undefined {
  return rows.find((row) => row[/^\d+$/.test(nameOrId) ? ID : NAME] === nameOrId);
}

function freeId(rows: Row[]): string {
  let id = FIRST_ID;
  while (find(rows, String(id))) id += 1;
  return String(id);
}

/** Holds an image's `/etc/passwd` and `/etc/group`, with the users that a workflow names added. */
export class Accounts {
  readonly #users: Row[];
  readonly #groups: Row[];

  /** Nixery's images have neither file, and `ssh` does not start for a user with no entry. */
  constructor(passwd = "", group = "") {
    this.#users = rowsOf(passwd || BARE_PASSWD);
    this.#groups = rowsOf(group || BARE_GROUP);
  }

  /** Finds or adds `USER` or `USER:GROUP`, by name or id. `ssh` goes by `home`, not by `$HOME`. */
  enrol(wanted: string, home: string): Account {
    const [user = "", group] = wanted.split(":");
    const row = find(this.#users, user) ?? this.#addUser(user);
    row[HOME] = home;
    const groupId = group ? this.#groupId(group) : row[GROUP_ID];
    return { name: row[NAME] ?? user, ids: `${row[ID]}:${groupId}` };
  }

  files(): NewEntry[] {
    const textOf = (rows: Row[]): string => rows.map((row) => `${row.join(":")}\n`).join("");
    return [
      textEntry("etc/passwd", textOf(this.#users)),
      textEntry("etc/group", textOf(this.#groups)),
    ];
  }

  #addUser(user: string): Row {
    const isId = /^\d+$/.test(user);
    const id = isId ? user : freeId([...this.#users, ...this.#groups]);
    const name = isId ? `user${user}` : user;
    if (!find(this.#groups, user)) this.#groups.push([name, "x", id, ""]);
    const row = [name, "x", id, this.#groupId(user), name, "/", "/bin/sh"];
    this.#users.push(row);
    return row;
  }

  #groupId(group: string): string {
    const known = find(this.#groups, group)?.[ID];
    if (known) return known;
    const isId = /^\d+$/.test(group);
    const id = isId ? group : freeId(this.#groups);
    this.#groups.push([isId ? `group${id}` : group, "x", id, ""]);
    return id;
  }
}
