import { defaultOutboundPolicy, type OutboundPolicy } from "@skein/runtime/outbound/policy";
import { about, type ListenAddress, setting } from "@skein/runtime/settings";
import type { z } from "zod";

/** These are the settings by which every service finds the network. */
export interface NetworkConfig {
  /** Reaches knots and spindles over plain HTTP. */
  dev: boolean;
  plcUrls: string[];
  plcMaxLagMs: number | undefined;
  jetstreamUrl: string;
  handleResolverUrl: string | undefined;
  outbound: OutboundPolicy;
  logLevel: string;
  dbUrl: string | undefined;
  trustedProxies: string[];
  metricsListen: ListenAddress | undefined;
}

const SHARED = {
  DB_URL: about(
    setting.postgresUrl.optional(),
    "A PostgreSQL database of its own, in place of the SQLite file. See [scaling](scaling.md).",
    "none",
  ),
  DEV: about(
    setting.flag.default(false),
    "Reaches knots and spindles over plain HTTP, and allows loopback.",
  ),
  PLC_URL: about(
    setting.httpUrls.default(["https://plc.directory"]),
    "did:plc directories and [mirrors](plc-mirror.md), with commas between, asked in order.",
  ),
  PLC_MAX_LAG: about(
    setting.duration.optional(),
    "How far behind a mirror may be, and still be trusted for keys.",
    "`6h`",
  ),
  JETSTREAM_ENDPOINT: about(
    setting.socketUrl.default("wss://jetstream1.us-west.bsky.network/subscribe"),
    "The source of records.",
  ),
  HANDLE_RESOLVER_URL: about(
    setting.httpUrl.optional(),
    "A server to ask about handles, in place of DNS and HTTPS.",
    "none",
  ),
  OUTBOUND: about(
    setting.outbound.optional(),
    "Where users' URLs may lead: a list of `public`, `private`, `loopback` and CIDRs.",
    "`public`",
  ),
  TRUSTED_PROXIES: about(
    setting.addresses.optional(),
    "The IP addresses or CIDRs whose `X-Forwarded-For` is believed.",
    "none",
  ),
  METRICS_LISTEN_ADDR: about(
    setting.listenAddress.optional(),
    "Where Prometheus reads `/metrics`. It has no sign-in, so keep it private.",
    "off",
  ),
  LOG_LEVEL: about(
    setting.logLevel.default("info"),
    "`debug`, `info`, `warn`, `error` or `silent`.",
  ),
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
    trustedProxies: value("TRUSTED_PROXIES") ?? [],
    metricsListen: value("METRICS_LISTEN_ADDR"),
    dbUrl: value("DB_URL"),
    logLevel: value("LOG_LEVEL"),
  };
}
