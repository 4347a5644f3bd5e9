import { resolve } from "node:path";
import { networkConfig, networkSettings } from "@skein/atproto/network-settings";
import type { ServiceConfig } from "@skein/atproto/service-context";
import { httpOrigin } from "@skein/runtime/hosts";
import {
  about,
  type Environment,
  type ListenAddress,
  readSettings,
  setting,
} from "@skein/runtime/settings";
import { z } from "zod";

export const settingsSchema = z.object({
  ...networkSettings("APPVIEW_"),
  APPVIEW_HOSTNAME: about(setting.host, "The public host, with a port if it has one."),
  APPVIEW_LISTEN_ADDR: about(setting.listenAddress.prefault("0.0.0.0:3000"), "Where HTTP listens."),
  APPVIEW_WRITES_PER_MINUTE: about(setting.count.default(60), "Forms that one account may send."),
  APPVIEW_VERIFICATION_MAILS_PER_MINUTE: about(
    setting.count.default(3),
    "Verification mails that one account may ask for.",
  ),
  APPVIEW_RELAY_URL: about(
    setting.httpUrl.optional(),
    "A relay, or one PDS, that lists the accounts which a new index starts from.",
    "none",
  ),
  APPVIEW_SMTP_URL: about(
    z
      .string()
      .regex(/^smtps?:\/\/./, "must be an smtp or smtps URL")
      .optional(),
    "Such as `smtps://user:password@mail.example.com`.",
    "no mail",
  ),
  APPVIEW_MAIL_FROM: about(z.string().optional(), "The sender.", "`Skein <skein@HOSTNAME>`"),
  APPVIEW_DB_PATH: about(z.string().default("appview.db"), "The SQLite file."),
});

/** The appview's settings, read and checked. */
export interface AppviewConfig extends ServiceConfig {
  listen: ListenAddress;
  publicUrl: string;
  /** Lists the accounts that a new index starts from. */
  relayUrl: string | undefined;
  smtpUrl: string | undefined;
  mailFrom: string;
  writesPerMinute: number;
  verificationMailsPerMinute: number;
}

export function readAppviewConfig(env: Environment): AppviewConfig {
  const settings = readSettings(settingsSchema, env);
  const network = networkConfig("APPVIEW_", settings);
  return {
    ...network,
    hostname: settings.APPVIEW_HOSTNAME,
    dbPath: resolve(settings.APPVIEW_DB_PATH),
    verificationMailsPerMinute: settings.APPVIEW_VERIFICATION_MAILS_PER_MINUTE,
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
