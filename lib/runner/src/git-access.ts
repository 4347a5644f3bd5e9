import { posix } from "node:path";
import type { Variables, Workspace } from "./executors/executor.ts";
import { textEntry, writeTar } from "./executors/entries.ts";

const PATH = ".skein/gitconfig";
const RENEW_AFTER_MS = 60_000;

/** A credential lets a step's git read one private repository. */
export interface GitCredential {
  url: string;
  /** Makes the value of an `Authorization` header that opens this repository and no other. */
  authorization(): Promise<string>;
}

/** Keeps a fresh credential in a file of git's settings, where no cache or artifact takes it along. */
export class GitAccess {
  readonly #credential: GitCredential | undefined;
  #writtenAt = -Infinity;

  constructor(credential: GitCredential | undefined) {
    this.#credential = credential;
  }

  /** Returns the variables that lead git to the file. */
  async offer(workspace: Workspace, signal: AbortSignal): Promise<Variables> {
    if (!this.#credential) return {};
    if (performance.now() - this.#writtenAt > RENEW_AFTER_MS) {
      const lines = [
        "[include]\npath = /etc/gitconfig",
        `[http ${JSON.stringify(this.#credential.url)}]`,
        `extraHeader = Authorization: ${await this.#credential.authorization()}\n`,
      ];
      await workspace.unpack(writeTar([textEntry(PATH, lines.join("\n"))]), signal);
      this.#writtenAt = performance.now();
    }
    return { GIT_CONFIG_SYSTEM: posix.join(workspace.root, PATH) };
  }
}
