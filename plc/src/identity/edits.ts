import { parseDidKey } from "@atproto/crypto";
import { isValidHandle } from "@atproto/syntax";
import { UserError } from "@skein/runtime/errors";
import type { State } from "./change.ts";
import type { OwnKey } from "./keys.ts";

const MAX_ROTATION_KEYS = 5;
const NAME = /^[\w-]{1,32}$/;

/** A key is a did:key, or the name of one of the user's own. */
export interface Edits {
  /** Becomes the first handle, in place of the one that was. */
  handle?: string;
  addHandles?: string[];
  removeHandles?: string[];
  /** Put before the present ones, so that they are the strongest. */
  addRotationKeys?: string[];
  /** Put after them. */
  appendRotationKeys?: string[];
  removeRotationKeys?: string[];
  /** `KEY` for the atproto one, or `NAME=KEY`. */
  signingKeys?: string[];
  removeSigningKeys?: string[];
  pds?: string;
  /** `NAME=TYPE,URL`. */
  services?: string[];
  removeServices?: string[];
}

export function applyEdits(state: State, edits: Edits, own: OwnKey[]): State {
  const keyOf = (text: string): string =>
    own.find(({ name }) => name === text)?.did ?? checkedKey(text);
  const keysOf = (texts: string[] = []): string[] => texts.map(keyOf);

  let handles = without(
    state.alsoKnownAs,
    (edits.removeHandles ?? []).map((text) =>
      state.alsoKnownAs.includes(text) ? text : handleUri(text),
    ),
    "handle",
  );
  if (edits.handle) {
    const replaced = handles.find((uri) => uri.startsWith("at://"));
    handles = [handleUri(edits.handle), ...handles.filter((uri) => uri !== replaced)];
  }

  const [first, last] = [keysOf(edits.addRotationKeys), keysOf(edits.appendRotationKeys)];
  const kept = without(state.rotationKeys, keysOf(edits.removeRotationKeys), "rotation key");
  const rotationKeys = [
    ...new Set([...first, ...kept.filter((key) => !last.includes(key)), ...last]),
  ];
  if (rotationKeys.length === 0)
    throw new UserError("a DID needs a rotation key, or it can never change again");
  if (rotationKeys.length > MAX_ROTATION_KEYS)
    throw new UserError(`a DID has at most ${MAX_ROTATION_KEYS} rotation keys`);

  const verificationMethods = withoutNames(
    state.verificationMethods,
    edits.removeSigningKeys,
    "signing key",
  );
  for (const text of edits.signingKeys ?? []) {
    const [name, key] = text.includes("=") ? named(text, "NAME=KEY") : ["atproto", text];
    verificationMethods[name] = keyOf(key);
  }

  const services = withoutNames(state.services, edits.removeServices, "service");
  if (edits.pds)
    services.atproto_pds = { type: "AtprotoPersonalDataServer", endpoint: endpointOf(edits.pds) };
  for (const text of edits.services ?? []) {
    const [name, rest] = named(text, "NAME=TYPE,URL");
    const [, type, url] = /^(\w+),(.+)$/.exec(rest) ?? [];
    if (!type || !url) throw new UserError(`"${text}" is not NAME=TYPE,URL`);
    services[name] = { type, endpoint: endpointOf(url) };
  }
  return {
    rotationKeys,
    verificationMethods,
    services,
    alsoKnownAs: [...new Set([...handles, ...(edits.addHandles ?? []).map(handleUri)])],
  };
}

function checkedKey(text: string): string {
  try {
    parseDidKey(text);
    return text;
  } catch {
    // Cut short, in case a private key was pasted.
    throw new UserError(
      `"${text.slice(0, 16)}${text.length > 16 ? "…" : ""}" is neither one of your keys nor a secp256k1 or P-256 did:key`,
    );
  }
}

function handleUri(text: string): string {
  const handle = text
    .trim()
    .replace(/^(@|at:\/\/)/, "")
    .toLowerCase();
  if (!isValidHandle(handle)) throw new UserError(`"${text}" is not a handle`);
  return `at://${handle}`;
}

function endpointOf(text: string): string {
  const url = text.includes("://") ? text : `https://${text}`;
  if (!/^https?:$/.test(URL.parse(url)?.protocol ?? ""))
    throw new UserError(`"${text}" is not an http or https URL`);
  return url.replace(/\/+$/, "");
}

function named(text: string, form: string): [string, string] {
  const [name = "", ...rest] = text.split("=");
  if (!NAME.test(name) || name === "__proto__" || rest.length === 0)
    throw new UserError(`"${text}" is not ${form}`);
  return [name, rest.join("=")];
}

function without(items: string[], removed: string[], what: string): string[] {
  const absent = removed.find((item) => !items.includes(item));
  if (absent) throw new UserError(`this DID has no ${what} ${absent}`);
  return items.filter((item) => !removed.includes(item));
}

function withoutNames<Value>(
  map: Record<string, Value>,
  removed: string[] = [],
  what: string,
): Record<string, Value> {
  const kept = without(Object.keys(map), removed, what);
  return Object.fromEntries(Object.entries(map).filter(([name]) => kept.includes(name)));
}
