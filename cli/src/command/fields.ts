// Kinds of input that many commands share.
import { isHost } from "@skein/runtime/hosts";
import { z } from "zod";

/** A name that may end up in a URL or a path. */
export const identifier = z
  .string()
  .min(1, "must not be empty")
  .refine((text) => !/[\p{Cc}\p{Cf}?#%]|\.\./u.test(text), {
    error: "must not hold control characters, .., ?, # or %",
    abort: true,
  });

/** Git allows `#` and `%` in these, and people use them. */
export const gitRef = z
  .string()
  .min(1, "must not be empty")
  .refine((text) => !/^-|[\p{Cc} ?*:[\\]|\.\./u.test(text), "is not a name that git allows");

export const host = identifier
  .toLowerCase()
  .refine(isHost, "must be a host name with no scheme, such as example.com")
  .meta({ placeholder: "host" });

export const repoFlag = identifier.optional().meta({
  description: "the repository (default: this folder's remote)",
  short: "R",
  placeholder: "owner/name",
});

export const keyValues = z
  .array(z.string().regex(/^[^=]+=/, "must be KEY=VALUE"))
  .default([])
  .meta({ placeholder: "key=value" });

export function splitPair(pair: string): { key: string; value: string } {
  const equals = pair.indexOf("=");
  return { key: pair.slice(0, equals), value: pair.slice(equals + 1) };
}
