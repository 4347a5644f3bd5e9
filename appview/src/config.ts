import { resolve } from "node:path";
import { networkConfig, networkSettings } from "@skein/atproto/network-settings";
import type { ServiceConfig } from "@skein/atproto/service-context";
import { httpOrigin } from "@skein/runtime/hosts";
import {
  type Environment,
  type ListenAddress,
  readSettings,
  setting,
} from "@skein/runtime/settings";
import { z } from "zod";

const schema = z.object({
  ...networkSettings("APPVIEW_"),
  APPVIEW_HOSTNAME: setting.host,
  APPVIEW_LISTEN_ADDR: setting.listenAddress.prefault("0.0.0.0:3000"),
  APPVIEW_WRITES_PER_MINUTE: setting.count.default(60),
  APPVIEW_RELAY_URL: setting.httpUrl.optional(),
  APPVIEW_SMTP_URL: z
    .string()
    .regex(/^smtps?:\/\/./, "must be an smtp or smtps URL")
    .optional(),
  APPVIEW_MAIL_FROM: z.string().optional(),
  APPVIEW_DB_PATH: z.string().default("appview.db"),
});

export interface AppviewConfig extends ServiceConfig {
  listen: ListenAddress;
  publicUrl: string;
  /** Lists the accounts that a new index starts from. */
  relayUrl: string | undefined;
  smtpUrl: string | undefined;
  mailFrom: string;
  writesPerMinute: number;
}

export function readAppviewConfig(env: Environment): AppviewConfig {
  const settings = readSettings(schema, env);
  const network = networkConfig("APPVIEW_", settings);
  return {
    ...network,
    hostname: settings.APPVIEW_HOSTNAME,
    dbPath: resolve(settings.APPVIEW_DB_PATH),
    writesPerMinute: settings.APPVIEW_WRITES_PER_MINUTE,
    relayUrl: settings.APPVIEW_RELAY_URL,
    smtpUrl: settings.APPVIEW_SMTP_URL,
    mailFrom:
      settings.APPVIEW_MAIL_FROM ??
      `Skein <skein@${settings.APPVIEW_HOSTNAME.replace(/:\d+$/, "")}>`,
    listen: settings.APPVIEW_LISTEN_ADDR,
    publicUrl: httpOrigin(settings.APPVIEW_HOSTNAME, network.dev),
  };
}
