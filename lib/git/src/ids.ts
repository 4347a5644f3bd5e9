export function isObjectId(text: string): boolean {
  return /^([\da-f]{40}|[\da-f]{64})$/.test(text);
}

/** Git's way to say that a ref did not exist, or no longer does. */
export function isZeroId(id: string): boolean {
  return /^0+$/.test(id);
}
