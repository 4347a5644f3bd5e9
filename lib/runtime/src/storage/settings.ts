import { z } from "zod";
import { UserError } from "../errors.ts";
import { about, parsedSetting } from "../settings.ts";
import type { Storage } from "./storage.ts";

/** These settings locate an S3 bucket, and sign requests to it. */
export interface S3Config {
  /** The URL names the server, the bucket and any folder in it. */
  url: string;
  region: string;
  accessKeyId: string;
  secretAccessKey: string;
}

const bucketUrl = parsedSetting(
  "a URL that ends in a bucket, such as https://s3.example.com/my-bucket",
  (text) => {
    const url = URL.parse(text);
    const isPlain = url && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname;
    return isPlain && /^(\/\w[\w.-]*)+\/?$/.test(url.pathname) ? url.href : undefined;
  },
);

/** `contents` says what goes in the bucket. */
export function s3Settings(prefix: string, contents: string): Record<never, z.ZodType> {
  return {
    [`${prefix}S3_URL`]: about(
      bucketUrl.optional(),
      `A bucket for ${contents}, as \`https://HOST/BUCKET[/FOLDER]\`. See [scaling](scaling.md).`,
      "none",
    ),
    [`${prefix}S3_REGION`]: about(z.string().trim().default("us-east-1"), "The bucket's region."),
    [`${prefix}S3_ACCESS_KEY_ID`]: about(z.string().trim().optional(), "Its key's id.", "none"),
    [`${prefix}S3_SECRET_ACCESS_KEY`]: about(z.string().trim().optional(), "Its key.", "none"),
  };
}

/** Takes settings that were read with `s3Settings(prefix)` in their schema. */
export function s3Config(prefix: string, settings: Record<string, unknown>): S3Config | undefined {
  if (!settings[`${prefix}S3_URL`]) return undefined;
  const required = (name: string): string => {
    const value = settings[`${prefix}S3_${name}`];
    if (value) return String(value);
    throw new UserError(
      `bad settings:\n  ${prefix}S3_${name} is not set, and ${prefix}S3_URL needs it`,
    );
  };
  return {
    url: required("URL"),
    region: required("REGION"),
    accessKeyId: required("ACCESS_KEY_ID"),
    secretAccessKey: required("SECRET_ACCESS_KEY"),
  };
}

/** The SDK is large, so it is loaded only here. */
export async function openBucket(config: S3Config): Promise<Storage> {
  return (await import("./s3.ts")).S3Storage.open(config);
}
