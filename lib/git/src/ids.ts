export function isObjectId(text: string): boolean {
  return /^([\da-f]{40}|[\da-f]{64})$/.test(text);
}

/** A zero id is git's way to say that a ref did not exist, or no longer does. */
export function isZeroId(id: string): boolean {
  return /^0+$/.test(id);
}

/** Returns the zero id in the object format of `id`. */
export function zeroIdLike(id: string): string {
  return "0".repeat(id.length);
}
