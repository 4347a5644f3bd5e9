import type { NextFunction, Request, Response } from "express";

const POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; frame-ancestors 'none'";

export function securityHeaders(_request: Request, response: Response, next: NextFunction): void {
  response.set({
    "content-security-policy": `${POLICY}; form-action 'self'`,
    "x-content-type-options": "nosniff",
    "referrer-policy": "same-origin",
  });
  next();
}

/** Browsers apply `form-action` to redirects too, and signing in redirects to the person's PDS. */
export function allowFormsToLeave(response: Response): void {
  response.set("content-security-policy", POLICY);
}
