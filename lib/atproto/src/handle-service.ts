import { XrpcClient } from "./xrpc/client.ts";
import { XrpcError } from "./xrpc/error.ts";

const TIMEOUT_MS = 5000;

/** The DID that a handle claims, as a PDS or another resolver knows it. */
export async function askHandleService(url: string, handle: string): Promise<string | undefined> {
  const service = new XrpcClient(url, { name: "handle resolver", timeoutMs: TIMEOUT_MS });
  try {
    return (await service.query("com.atproto.identity.resolveHandle", { handle })).did;
  } catch (error) {
    if (error instanceof XrpcError && error.status === 400) return undefined;
    throw error;
  }
}
