import { isValidDid } from "@atproto/syntax";
import ipaddr from "ipaddr.js";
import { z } from "zod";
import { parseDuration } from "./duration.ts";
import { UserError } from "./errors.ts";
import { isHost } from "./hosts.ts";
import { parseOutboundPolicy } from "./outbound/policy.ts";

export type Environment = Record<string, string | undefined>;

/** A server listens on this host and port. */
export interface ListenAddress {
  host: string;
  port: number;
}

/** Reads the variables that `schema` names. An empty one counts as unset. */
export function readSettings<Schema extends z.ZodObject>(
  schema: Schema,
  env: Environment,
): z.output<Schema> {
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value));
  const result = schema.safeParse(given);
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) => {
    const name = String(path[0]);
    return `  ${name} ${name in given ? message : "is not set"}`;
  });
  throw new UserError(`bad settings:\n${faults.join("\n")}`);
}

/** Gives a setting its row in docs/settings.md. `unset` words a default that the schema does not hold. */
export function about<Schema extends z.ZodType>(
  schema: Schema,
  description: string,
  unset?: string,
): Schema {
  return schema.meta({ description, unset });
}

export function parsedSetting<Value>(
  expected: string,
  parse: (text: string) => Value | undefined,
): z.ZodType<Value, string> {
  return z.string().transform((text, context) => {
    const value = parse(text.trim());
    if (value !== undefined) return value;
    context.addIssue({ code: "custom", message: `must be ${expected}` });
    return z.NEVER;
  });
}

export function parseListenAddress(text: string): ListenAddress | undefined {
  const match = /^(?:\[([\da-f:.]+)\]|([\w.-]*)):(\d{1,5})$/i.exec(text);
  if (!match || Number(match[3]) > 65535) return undefined;
  return { host: match[1] ?? (match[2] || "0.0.0.0"), port: Number(match[3]) };
}

function urlWith(protocols: string[], text: string): string | undefined {
  const known = protocols.includes(URL.parse(text)?.protocol ?? "");
  return known ? text.replace(/\/+$/, "") : undefined;
}

export const setting = {
  did: parsedSetting("a DID, such as did:plc:…", (text) => (isValidDid(text) ? text : undefined)),
  host: parsedSetting("a host name with no scheme, such as git.example.com", (text) =>
    isHost(text.toLowerCase()) ? text.toLowerCase() : undefined,
  ),
  listenAddress: parsedSetting("host:port, such as 0.0.0.0:5555", parseListenAddress),
  httpUrl: parsedSetting("an http or https URL", (text) => urlWith(["http:", "https:"], text)),
  httpUrls: parsedSetting("http or https URLs, with commas between", (text) => {
    const urls = text
      .split(/[\s,]+/)
      .filter(Boolean)
      .map((each) => urlWith(["http:", "https:"], each));
    return urls.length > 0 && urls.every((url) => url !== undefined) ? urls : undefined;
  }),
  socketUrl: parsedSetting("a ws or wss URL", (text) => urlWith(["ws:", "wss:"], text)),
  postgresUrl: parsedSetting("a URL such as postgres://user:password@host/database", (text) =>
    /^postgres(ql)?:\/\//.test(text) && URL.canParse(text) ? text : undefined,
  ),
  duration: parsedSetting("a duration, such as 90s or 1h30m", (text) => {
    const ms = parseDuration(text);
    return ms === 0 ? undefined : ms;
  }),
  count: parsedSetting("a whole number above zero", (text) =>
    /^[1-9]\d{0,14}$/.test(text) ? Number(text) : undefined,
  ),
  flag: parsedSetting("true or false", (text) => {
    if (/^(1|t|true)$/i.test(text)) return true;
    return /^(0|f|false)$/i.test(text) ? false : undefined;
  }),
  logLevel: z.enum(["debug", "info", "warn", "error", "silent"], {
    error: "must be debug, info, warn, error or silent",
  }),
  addresses: parsedSetting("IP addresses or CIDRs, with commas between", (text) => {
    const given = text.split(/[\s,]+/).filter(Boolean);
    return given.every((each) => ipaddr.isValid(each) || ipaddr.isValidCIDR(each))
      ? given
      : undefined;
  }),
  outbound: parsedSetting("a list of public, private, loopback or CIDRs", parseOutboundPolicy),
};
