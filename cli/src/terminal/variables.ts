/** Reads `SKEIN_NAME`, or else `TANGLED_NAME`. */
export function variable(name: string): string | undefined {
  return process.env[`SKEIN_${name}`] || process.env[`TANGLED_${name}`] || undefined;
}
