import { describeError } from "@skein/runtime/errors";

/** An XRPC failure, as a handler throws it and as a client receives it. */
export class XrpcError extends Error {
  readonly status: number;
  /** The `error` field on the wire, such as `RepoNotFound`. */
  readonly tag: string;

  constructor(status: number, tag: string, message: string) {
    super(message);
    this.status = status;
    this.tag = tag;
  }
}

export function invalidRequest(message: string): XrpcError {
  return new XrpcError(400, "InvalidRequest", message);
}

/** Whether a call failed because the knot is one of Tangled's. */
export function isUnsupported(error: unknown): boolean {
  return error instanceof XrpcError && error.status === 404 && !error.tag.endsWith("NotFound");
}

/** `server` says which one failed, such as "the knot at https://knot.example". */
export function unreachable(server: string, cause: unknown): XrpcError {
  return new XrpcError(502, "Unreachable", `${server} did not answer: ${describeError(cause)}`);
}

export function hasTag(error: unknown, tag: string): boolean {
  return error instanceof XrpcError && error.tag === tag;
}

/** Says whether a server answered that it had failed by itself, which a second try may get past. */
export function isServerFault(error: unknown): boolean {
  return error instanceof XrpcError && error.status === 500;
}
