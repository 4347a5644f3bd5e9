import { isValidTid } from "@atproto/syntax";

const TID_ALPHABET = "234567abcdefghijklmnopqrstuvwxyz";

/** How far apart two services' clocks may be without an event being missed. */
export const CLOCK_SKEW_MS = 60_000;

/** This is an event as the log keeps it, with its body still as JSON text. */
export interface StoredEvent {
  /** Cursors are Unix nanoseconds, strictly rising. */
  cursor: bigint;
  rkey: string;
  nsid: string;
  json: string;
}

/** A frame is an event as a subscriber receives it. */
export interface Frame {
  cursor: bigint;
  rkey: string;
  nsid: string;
  event: unknown;
}

export function cursorAt(unixMs: number): bigint {
  return BigInt(Math.floor(unixMs)) * 1_000_000n;
}

export function timeOfCursor(cursor: bigint): Date {
  return new Date(Number(cursor / 1_000_000n));
}

export function parseCursor(text: string | null | undefined): bigint | undefined {
  const cursor = text && /^\d{1,19}$/.test(text) ? BigInt(text) : 0n;
  return cursor > 0n && cursor < 2n ** 63n ? cursor : undefined;
}

export function tidOfCursor(cursor: bigint): string {
  const digits = ((cursor / 1000n) << 10n).toString(32).padStart(13, "0");
  return digits.replace(/./g, (digit) => TID_ALPHABET.charAt(parseInt(digit, 32)));
}

export function cursorOfTid(tid: string): bigint {
  let bits = 0n;
  for (const letter of tid) bits = bits * 32n + BigInt(TID_ALPHABET.indexOf(letter));
  return (bits >> 10n) * 1000n;
}

export function encodeFrame({ rkey, nsid, json, cursor }: StoredEvent): string {
  const head = JSON.stringify({ rkey, nsid }).slice(0, -1);
  return `${head},"event":${json},"created":${cursor}}`;
}

/** A frame with no `created`, as Tangled's baseline sends, is placed by the time in its key. */
export function decodeFrame(text: string): Frame | undefined {
  let frame: Record<string, unknown> | null;
  try {
    frame = JSON.parse(text, keepCreatedExact);
  } catch {
    return undefined;
  }
  const { rkey, nsid, event, created } = frame ?? {};
  if (typeof rkey !== "string" || !isValidTid(rkey) || typeof nsid !== "string") return undefined;
  const cursor = parseCursor(String(created)) ?? parseCursor(String(cursorOfTid(rkey)));
  return cursor === undefined ? undefined : { rkey, nsid, event, cursor };
}

function keepCreatedExact(
  this: object,
  key: string,
  value: unknown,
  context?: { source?: string },
): unknown {
  return key === "created" && typeof value === "number" && "nsid" in this ? context?.source : value;
}
