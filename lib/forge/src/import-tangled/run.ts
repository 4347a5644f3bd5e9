// What the imports of a knot and of a spindle share.
import { existsSync } from "node:fs";
import { toBaseline } from "@skein/atproto/dialect/records";
import { Identity } from "@skein/atproto/identity";
import { type FoundRecord, listRecords } from "@skein/atproto/records/list";
import type { ServiceConfig } from "@skein/atproto/service-context";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import type { Collection, Records } from "@skein/lexicons/types";
import { checkRecord } from "@skein/lexicons/validate";
import { importPaths } from "@skein/runtime/database/import-paths";
import { pickTables } from "@skein/runtime/database/tables";
import { transact } from "@skein/runtime/database/transact";
import { describeError } from "@skein/runtime/errors";
import { Outbound } from "@skein/runtime/outbound/client";
import { printableLine } from "@skein/runtime/terminal";
import type { Kysely, Transaction } from "kysely";
import type { ImportTables } from "./tables.ts";

/** One item of an import, and how to store it. */
export interface Step<Context, Tables> {
  /** Names the step for good, so that a second run does not bring back what was removed since. */
  item: string;
  apply(context: Context, tx: Transaction<Tables>): Promise<void>;
}

/** Collects what an import would do, and what it cannot. It changes nothing until `run`. */
export class ImportPlan<
  Context extends { db: Kysely<Tables> },
  Tables extends ImportTables,
> implements AsyncDisposable {
  readonly #steps: Step<Context, Tables>[] = [];
  readonly #notes: string[] = [];
  readonly #faults = new Set<string>();
  readonly #listings = new Map<string, Promise<unknown>>();
  readonly #outbound: Outbound;
  readonly #identity: Identity;
  readonly #config: ServiceConfig;

  constructor(config: ServiceConfig) {
    this.#config = config;
    this.#outbound = new Outbound(config.outbound);
    this.#identity = new Identity(config, this.#outbound.fetch);
  }

  add(item: string, apply: Step<Context, Tables>["apply"]): void {
    this.#steps.push({ item, apply });
  }

  note(text: string): void {
    this.#notes.push(text);
  }

  /** An account's sound records. Nothing if its PDS does not answer, and the import then fails. */
  records<Nsid extends Collection>(
    did: string,
    collection: Nsid,
  ): Promise<FoundRecord<Records[Nsid]>[] | undefined> {
    const key = `${did}/${collection}`;
    if (!this.#listings.has(key)) this.#listings.set(key, this.#list(did, collection));
    return this.#listings.get(key) as never;
  }

  /** Prints each step, and returns the exit code. */
  async run(isDryRun: boolean, open: (dbPath: string) => Promise<Context>): Promise<number> {
    const { own } = importPaths(this.#config.dbPath);
    const isFirst = !existsSync(own);
    const context = isDryRun && isFirst ? undefined : await open(own);
    const imported = context && pickTables<ImportTables>(context.db).selectFrom("importedItems");
    const done = new Set((await imported?.select("item").execute())?.map(({ item }) => item));
    const steps = this.#steps.filter(({ item }) => !done.has(item) && done.add(item));
    let count = 0;
    for (const { item, apply } of steps) {
      try {
        if (context && !isDryRun)
          await transact(context.db, async (tx) => {
            await pickTables<ImportTables>(tx)
              .insertInto("importedItems")
              .values({ item })
              .execute();
            await apply(context, tx);
          });
        count += 1;
        say(`${isDryRun ? "would import" : "imported"} ${item}`);
      } catch (error) {
        this.#faults.add(`${item}: ${describeError(error)}`);
      }
    }
    for (const note of this.#notes) say(`note: ${note}`);
    for (const fault of this.#faults) say(`error: ${fault}`);
    say(isDryRun ? `Nothing was changed. To import: ${count}.` : `Imported: ${count}.`);
    if (this.#faults.size > 0) say("Mend the errors, and run this again for the rest.");
    return this.#faults.size > 0 ? 1 : 0;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#outbound[Symbol.asyncDispose]();
  }

  async #list(did: string, collection: Collection): Promise<FoundRecord[] | undefined> {
    try {
      const url = await this.#identity.pdsUrl(did);
      if (!url) throw new Error("it has no PDS");
      const pds = new XrpcClient(url, { name: "PDS", fetch: this.#outbound.fetch });
      return (await Array.fromAsync(listRecords(pds, did, collection))).flatMap((each) => {
        const { value } = checkRecord(collection, toBaseline(collection, each.rkey, each.value));
        return value ? { ...each, value } : [];
      });
    } catch (error) {
      this.#faults.add(`cannot read the records of ${did}: ${describeError(error)}`);
      return undefined;
    }
  }
}

function say(line: string): void {
  console.log(printableLine(line));
}
