import type { Request, Response } from "express";
import type { AppviewConfig } from "../config.ts";

export type CookieName = "session" | "attempt";

/** Browsers share cookies between ports, so the name has the port. `__Host-` keeps subdomains out. */
function fullName({ dev, publicUrl }: AppviewConfig, name: CookieName): string {
  return `${dev ? "" : "__Host-"}skein-${name}${new URL(publicUrl).port}`;
}

export function readCookie(
  config: AppviewConfig,
  request: Request,
  name: CookieName,
): string | undefined {
  const prefix = `${fullName(config, name)}=`;
  return request.headers.cookie
    ?.split(/; */)
    .find((pair) => pair.startsWith(prefix))
    ?.slice(prefix.length);
}

export function writeCookie(
  config: AppviewConfig,
  response: Response,
  name: CookieName,
  value: string,
  maxAge: number,
): void {
  response.cookie(fullName(config, name), value, {
    httpOnly: true,
    sameSite: "lax",
    secure: !config.dev,
    maxAge,
  });
}
