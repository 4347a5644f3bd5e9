import { type Action, type Actor, can, type Role, type Subject } from "./policy.ts";

/** The accounts that have a role in one repository. */
export class Team {
  readonly #roles: Map<string, Role>;

  constructor(ownerDid: string, collaborators: string[]) {
    this.#roles = new Map([[ownerDid, "owner"]]);
    for (const did of collaborators) if (did !== ownerDid) this.#roles.set(did, "collaborator");
  }

  /** The owner, and then the others. */
  get members(): string[] {
    return [...this.#roles.keys()];
  }

  actor(did: string | undefined): Actor {
    return { did, role: did === undefined ? undefined : this.#roles.get(did) };
  }

  allows(did: string | undefined, action: Action, subject?: Subject): boolean {
    return can(this.actor(did), action, subject);
  }

  /** Lists who may act, for a query that filters by author. It looks only at the team and those whom `subject` names. */
  whoCan(action: Action, subject: Subject = {}): string[] {
    const named = [subject.authorDid, subject.commenterDid].filter((did) => did !== undefined);
    return [...new Set([...this.members, ...named])].filter((did) =>
      this.allows(did, action, subject),
    );
  }
}
