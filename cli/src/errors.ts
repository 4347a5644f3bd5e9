import { XrpcError } from "@skein/atproto/xrpc/error";
import { describeError, UserError } from "@skein/runtime/errors";

/** Scripts rely on these names and numbers. */
export const EXIT_CODES = {
  Failed: 1,
  InvalidInput: 2,
  NotFound: 3,
  NotSignedIn: 4,
  Forbidden: 5,
  Conflict: 6,
  Unavailable: 7,
  NotConfirmed: 8,
  Interrupted: 130,
} as const;

export type FailureKind = keyof typeof EXIT_CODES;

export class CliError extends UserError {
  readonly kind: FailureKind;
  /** The hint says what to do next. */
  readonly hint: string | undefined;
  readonly details: Record<string, unknown>;

  constructor(
    kind: FailureKind,
    message: string,
    { hint, details = {} }: { hint?: string; details?: Record<string, unknown> } = {},
  ) {
    super(message);
    this.kind = kind;
    this.hint = hint;
    this.details = details;
  }

  toJSON(): Record<string, unknown> {
    const { kind, message, details } = this;
    return { error: kind, code: EXIT_CODES[kind], message, details };
  }
}

export function asCliError(error: unknown): CliError {
  if (error instanceof CliError) return error;
  const message = describeError(error);
  if (error instanceof XrpcError) {
    const kind = kindOf(error);
    const hint = kind === "NotSignedIn" ? "Sign in with skein auth login." : undefined;
    return new CliError(kind, message, {
      hint,
      details: { status: error.status, xrpcError: error.tag },
    });
  }
  const isExpected =
    error instanceof UserError ||
    (error instanceof Error && ("syscall" in error || "exitCode" in error));
  const stack = !isExpected && error instanceof Error ? error.stack : undefined;
  return new CliError("Failed", message, { hint: stack });
}

function kindOf({ status, tag }: XrpcError): FailureKind {
  if (status === 403 || tag === "AccessControl") return "Forbidden";
  if (status === 401 || tag === "ExpiredToken" || tag === "InvalidToken") return "NotSignedIn";
  if (status === 404 || tag.endsWith("NotFound")) return "NotFound";
  if (status === 409 || tag.endsWith("Exists")) return "Conflict";
  if (status === 429 || status >= 500) return "Unavailable";
  return tag === "InvalidRequest" ? "InvalidInput" : "Failed";
}
