import type { Records } from "@skein/lexicons/types";
import type { PdsProcedures, PdsQueries } from "./pds-methods.ts";

/** How a record names bytes that its PDS stores. */
export type BlobReference = Records["sh.tangled.repo.artifact"]["artifact"];

/**
 * This is what a session needs of its PDS, which `XrpcClient` and `AgentClient` both offer. Values
 * are in their JSON form, and every failure is an `XrpcError`.
 */
export interface Pds {
  readonly origin: string;
  query<Nsid extends keyof PdsQueries>(
    nsid: Nsid,
    params: PdsQueries[Nsid]["input"],
  ): Promise<PdsQueries[Nsid]["output"]>;
  procedure<Nsid extends keyof PdsProcedures>(
    nsid: Nsid,
    input: PdsProcedures[Nsid]["input"],
  ): Promise<PdsProcedures[Nsid]["output"]>;
  uploadBlob(bytes: Uint8Array<ArrayBuffer>, type: string): Promise<BlobReference>;
}
