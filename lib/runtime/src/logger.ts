import { type Logger, pino } from "pino";

export type { Logger };

/** Errors from libraries quote URLs and headers. No credential in one reaches the log. */
export function withoutSecrets(line: string): string {
  return line
    .replace(/(:\/\/[^\s/:@"\\]{0,256}:)[^\s/"\\]{1,1024}@/g, "$1***@")
    .replace(/\b(Bearer|DPoP|Basic) [\w.+/=-]{16,}/g, "$1 ***")
    .replace(/\bskein_[\da-f]{48}\b/g, "skein_***");
}

export function createLogger(service: string, level: string): Logger {
  return pino({
    level,
    hooks: { streamWrite: withoutSecrets },
    base: { service },
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label }) },
  });
}
