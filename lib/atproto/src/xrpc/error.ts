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
