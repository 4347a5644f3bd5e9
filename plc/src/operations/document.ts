import { type CompatibleOp, type DocumentData, opToData } from "@did-plc/lib";
import type { LogEntry } from "./line.ts";

/** By the prefix that a key's type gives its did:key. */
const SUITES = {
  "did:key:zDn": "https://w3id.org/security/suites/ecdsa-2019/v1",
  "did:key:zQ3s": "https://w3id.org/security/suites/secp256k1-2019/v1",
};

/**
 * Marks what later operations have nullified. An exported line has the flag of the day that it was
 * fetched, so the flags are worked out again from `prev`. Signatures are `audit`'s concern.
 */
export function withNullified(entries: LogEntry[]): LogEntry[] {
  let standing: LogEntry[] = [];
  for (const entry of entries) {
    const kept = standing.findIndex(({ cid }) => cid === entry.operation.prev) + 1;
    if (entry.nullified || (kept === 0 && standing.length > 0)) continue;
    standing = [...standing.slice(0, kept), entry];
  }
  return entries.map((entry) => ({ ...entry, nullified: !standing.includes(entry) }));
}

export function lastStanding(log: LogEntry[]): LogEntry | undefined {
  return log.findLast(({ nullified }) => !nullified);
}

/** A DID's keys, handles and services. Nothing if it is unknown or has a tombstone. */
export function currentData(log: LogEntry[]): DocumentData | undefined {
  const last = lastStanding(log);
  return (last && opToData(last.did, last.operation as CompatibleOp)) ?? undefined;
}

/** The directory's present form. The published `@did-plc/lib` still writes keys from before Multikey. */
export function documentOf({
  did,
  alsoKnownAs,
  verificationMethods,
  services,
}: DocumentData): object {
  const suites = Object.values(verificationMethods).flatMap((key) =>
    Object.entries(SUITES).flatMap(([prefix, suite]) => (key.startsWith(prefix) ? suite : [])),
  );
  return {
    "@context": [
      "https://www.w3.org/ns/did/v1",
      "https://w3id.org/security/multikey/v1",
      ...new Set(suites),
    ],
    id: did,
    alsoKnownAs,
    verificationMethod: Object.entries(verificationMethods).map(([name, key]) => ({
      id: `${did}#${name}`,
      type: "Multikey",
      controller: did,
      publicKeyMultibase: key.replace("did:key:", ""),
    })),
    service: Object.entries(services).map(([name, { type, endpoint }]) => ({
      id: `#${name}`,
      type,
      serviceEndpoint: endpoint,
    })),
  };
}
