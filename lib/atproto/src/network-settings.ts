import { defaultOutboundPolicy, type OutboundPolicy } from "@skein/runtime/outbound/policy";
import { setting } from "@skein/runtime/settings";
import type { z } from "zod";

/** The settings by which every service finds the network. */
export interface NetworkConfig {
  /** Reaches knots and spindles over plain HTTP. */
  dev: boolean;
  plcUrls: string[];
  plcMaxLagMs: number | undefined;
  jetstreamUrl: string;
  handleResolverUrl: string | undefined;
  outbound: OutboundPolicy;
  logLevel: string;
}

const SHARED = {
  DEV: setting.flag.default(false),
  PLC_URL: setting.httpUrls.default(["https://plc.directory"]),
  PLC_MAX_LAG: setting.duration.optional(),
  JETSTREAM_ENDPOINT: setting.socketUrl.default("wss://jetstream1.us-west.bsky.network/subscribe"),
  HANDLE_RESOLVER_URL: setting.httpUrl.optional(),
  OUTBOUND: setting.outbound.optional(),
  LOG_LEVEL: setting.logLevel.default("info"),
};

type Shared = typeof SHARED;
type Prefixed<Prefix extends string> = { [Key in keyof Shared as `${Prefix}${Key}`]: Shared[Key] };

export function networkSettings<Prefix extends string>(prefix: Prefix): Prefixed<Prefix> {
  const entries = Object.entries(SHARED).map(([name, schema]) => [prefix + name, schema]);
  return Object.fromEntries(entries) as Prefixed<Prefix>;
}

/** Takes settings that were read with `networkSettings(prefix)` in their schema. */
export function networkConfig(prefix: string, settings: Record<string, unknown>): NetworkConfig {
  const value = <Key extends keyof Shared>(name: Key): z.output<Shared[Key]> =>
    settings[prefix + name] as z.output<Shared[Key]>;
  return {
    dev: value("DEV"),
    plcUrls: value("PLC_URL"),
    plcMaxLagMs: value("PLC_MAX_LAG"),
    jetstreamUrl: value("JETSTREAM_ENDPOINT"),
    handleResolverUrl: value("HANDLE_RESOLVER_URL"),
    outbound: value("OUTBOUND") ?? defaultOutboundPolicy(value("DEV")),
    logLevel: value("LOG_LEVEL"),
  };
}
