import { jsonToLex, type LexiconDoc, Lexicons, ValidationError } from "@atproto/lexicon";
import { schemas } from "./generated.ts";
import type { Collection, Records } from "./types.ts";

export { type LexiconDoc, ValidationError };

/** A SHA-256 repository's ids are longer than Tangled allows. */
const OBJECT_ID = { type: "string", minLength: 40, maxLength: 64 };

/** Where Tangled's services send what its lexicons forbid, the wire wins. */
const WIRE_EXCEPTIONS: [id: string, property: string, definition: object][] = [
  ["sh.tangled.pipeline.status", "workflow", { type: "string" }],
  ["sh.tangled.repo.pull", "patchBlob", { type: "blob" }],
  ["sh.tangled.repo.pull#source", "sha", OBJECT_ID],
  ["sh.tangled.pipeline#pullRequestTriggerData", "sourceSha", OBJECT_ID],
  // Tangled stops at 200 bytes, which is too short for a private key.
  ["sh.tangled.repo.addSecret", "value", { type: "string", minLength: 1, maxLength: 65_536 }],
  ["sh.tangled.git.refUpdate", "oldSha", OBJECT_ID],
  ["sh.tangled.git.refUpdate", "newSha", OBJECT_ID],
  ["sh.tangled.pipeline#pushTriggerData", "oldSha", OBJECT_ID],
  ["sh.tangled.pipeline#pushTriggerData", "newSha", OBJECT_ID],
];

function withWireExceptions(documents: LexiconDoc[]): LexiconDoc[] {
  const copies = structuredClone(documents);
  for (const [ref, property, definition] of WIRE_EXCEPTIONS) {
    const [id, name = "main"] = ref.split("#");
    const main = copies.find((document) => document.id === id)?.defs[name];
    if (main?.type === "object") Object.assign(main.properties, { [property]: definition });
    if (main?.type === "record") Object.assign(main.record.properties, { [property]: definition });
    if (main?.type === "procedure" && main.input?.schema?.type === "object")
      Object.assign(main.input.schema.properties, { [property]: definition });
  }
  return copies;
}

export const lexicons: Lexicons = new Lexicons(withWireExceptions(schemas));

export type Checked<Value> = { value: Value; fault?: never } | { value?: never; fault: string };

/** Checks a record or an event in its JSON form. Its `$type` is ignored: events leave it empty. */
export function checkRecord<Nsid extends Collection>(
  nsid: Nsid,
  json: unknown,
): Checked<Records[Nsid]> {
  if (typeof json !== "object" || json === null) return { fault: "not an object" };
  try {
    lexicons.assertValidRecord(nsid, jsonToLex({ ...json, $type: nsid }));
    return { value: json as Records[Nsid] };
  } catch (error) {
    return { fault: error instanceof Error ? error.message : String(error) };
  }
}
