import { lastStanding } from "../operations/document.ts";
import { type Change, placeOf, type State, stateOf } from "./change.ts";
import type { OwnKey } from "./keys.ts";

export interface Review {
  /** Lines that start with `-`, `+` or a space. */
  diff: string[];
  warnings: string[];
}

/** What a person should see before a change is signed or sent. */
export function reviewChange(change: Change, own: OwnKey[]): Review {
  const [was, will] = [stateOf(lastStanding(change.log)?.operation), stateOf(change.operation)];
  const [before, after] = [describe(was, own), describe(will, own)];
  const diff = [
    ...before.filter((line) => !after.includes(line)).map((line) => `- ${line}`),
    ...after.map((line) => `${before.includes(line) ? " " : "+"} ${line}`),
  ];
  const { undone } = placeOf(change);
  const warnings = undone.map(
    ({ cid, createdAt }) => `This nullifies the operation ${cid} of ${createdAt}.`,
  );
  if (change.operation.type === "plc_tombstone")
    warnings.push(
      "This ends the DID. Only a stronger key than its signer can undo it, and only for 72 hours.",
    );
  else if (!own.some(({ did }) => will.rotationKeys.includes(did)))
    warnings.push(
      "This leaves the DID with no rotation key of your own on this machine: you could not change it again from here.",
    );
  return { diff, warnings };
}

function describe(
  { alsoKnownAs, rotationKeys, verificationMethods, services }: State,
  own: OwnKey[],
): string[] {
  const labelled = (key: string): string => {
    const name = own.find(({ did }) => did === key)?.name;
    return name ? `${key} (yours: ${name})` : key;
  };
  return [
    ...alsoKnownAs.map((uri, index) => `${index === 0 ? "handle" : "also known as"}: ${uri}`),
    ...rotationKeys.map((key, index) => `rotation key ${index + 1}: ${labelled(key)}`),
    ...Object.entries(verificationMethods).map(
      ([name, key]) => `signing key ${name}: ${labelled(key)}`,
    ),
    ...Object.entries(services).map(
      ([name, { type, endpoint }]) => `service ${name}: ${type} at ${endpoint}`,
    ),
  ];
}
