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

export const httpOrigin = z
  .string()
  .transform((text) => URL.parse(text.includes("://") ? text : `https://${text}`)?.origin ?? "")
  .refine((origin) => /^https?:/.test(origin), "must be an http or https address")
  .meta({ placeholder: "url" });

export const account = identifier.meta({ placeholder: "handle" });

/** Output describes a person in this shape. */
export const person = z.object({
  did: z.string(),
  name: z.string().describe("the handle, or else the DID"),
});

/** Some commands take the repository by position. `-R` works for them too. */
export const repoArgument = identifier
  .optional()
  .describe("the repository (default: this folder's remote)");

export const search = z
  .string()
  .optional()
  .meta({ description: "words that must all be there", short: "S", placeholder: "words" });

export function listOf(
  description: string,
  placeholder: string,
  short?: string,
): z.ZodDefault<z.ZodArray<z.ZodString>> {
  return z
    .array(z.string().min(1))
    .default([])
    .meta({ description, placeholder, ...(short && { short }) });
}
