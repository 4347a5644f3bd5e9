import { sqliteFiles, storeChecks } from "@skein/runtime/operating/stores";
import {
  CHECK_TIMEOUT_MS,
  jetstreamCheck,
  proxyAdvice,
  readinessCheck,
} from "@skein/forge/hosting/checks";
import { type Check, permissionsCheck } from "@skein/runtime/operating/doctor";
import { createTransport } from "nodemailer";
import type { AppviewConfig } from "../config.ts";

export function appviewChecks(config: AppviewConfig): Check[] {
  return [
    permissionsCheck("appview", { writable: [], secret: sqliteFiles(config) }),
    ...storeChecks("APPVIEW_", config),
    readinessCheck("appview", config),
    ["hostname", () => checkHostname(config), proxyAdvice("APPVIEW_HOSTNAME", config)],
    ...config.plcUrls.map((url): Check => [
      "directory",
      async () => (await get(`${url}/_health`), `${url} answers`),
      "allow outgoing connections, or correct APPVIEW_PLC_URL",
    ]),
    jetstreamCheck("APPVIEW_", config),
    ["mail", () => checkMail(config), "correct APPVIEW_SMTP_URL"],
  ];
}

async function get(url: string): Promise<Response> {
  const response = await fetch(url, { signal: AbortSignal.timeout(CHECK_TIMEOUT_MS) });
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return response;
}

/** People's servers fetch this file when they sign in. */
async function checkHostname({ publicUrl }: AppviewConfig): Promise<string> {
  const { client_id: id = "" } = (await (
    await get(`${publicUrl}/oauth/client-metadata.json`)
  ).json()) as { client_id?: string };
  if (!id.startsWith(publicUrl) && !id.startsWith("http://localhost"))
    throw new Error(`the appview at ${publicUrl} calls itself ${id}`);
  return `${publicUrl} is this appview`;
}

async function checkMail({ smtpUrl }: AppviewConfig): Promise<string> {
  if (!smtpUrl) return "none is set up, so none is sent";
  await createTransport({
    url: smtpUrl,
    connectionTimeout: CHECK_TIMEOUT_MS,
    greetingTimeout: CHECK_TIMEOUT_MS,
  }).verify();
  return "the mail server accepts the sign-in";
}
