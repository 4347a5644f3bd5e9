import { randomBytes } from "node:crypto";
import { Secp256k1Keypair } from "@atproto/crypto";
import { serviceDid } from "@skein/atproto/names";
import { describeError, UserError } from "@skein/runtime/errors";
import { readOrCreate } from "@skein/runtime/files";

/**
 * This is the spindle's own did:web identity, with which it reads private repositories from their
 * knots.
 */
export class ServiceKey {
  readonly #did: string;
  readonly #keypair: Secp256k1Keypair;

  private constructor(did: string, keypair: Secp256k1Keypair) {
    this.#did = did;
    this.#keypair = keypair;
  }

  static async open(hostname: string, path: string): Promise<ServiceKey> {
    try {
      const hex = await readOrCreate(path, () => `${randomBytes(32).toString("hex")}\n`);
      return new ServiceKey(serviceDid(hostname), await Secp256k1Keypair.import(hex.trim()));
    } catch (error) {
      throw new UserError(
        `cannot use the key ${path} in SPINDLE_SERVER_STATE_DIR: ${describeError(error)}`,
      );
    }
  }

  didDocument(): object {
    return {
      "@context": ["https://www.w3.org/ns/did/v1", "https://w3id.org/security/multikey/v1"],
      id: this.#did,
      verificationMethod: [
        {
          id: `${this.#did}#atproto`,
          type: "Multikey",
          controller: this.#did,
          publicKeyMultibase: this.#keypair.did().replace("did:key:", ""),
        },
      ],
    };
  }

  /** Makes a service-auth token for one method of one host. `repo` holds it to one repository. */
  async token(host: string, lxm: string, lifetimeS = 60, repo?: string): Promise<string> {
    const iat = Math.floor(Date.now() / 1000);
    const jti = randomBytes(16).toString("hex");
    const claims = { iss: this.#did, aud: serviceDid(host), lxm, iat, exp: iat + lifetimeS, jti };
    const signed = [
      { typ: "JWT", alg: this.#keypair.jwtAlg },
      { ...claims, repo },
    ]
      .map((part) => Buffer.from(JSON.stringify(part)).toString("base64url"))
      .join(".");
    const signature = await this.#keypair.sign(Buffer.from(signed));
    return `${signed}.${Buffer.from(signature).toString("base64url")}`;
  }

  async headers(host: string, lxm: string, lifetimeS?: number): Promise<{ authorization: string }> {
    return { authorization: `Bearer ${await this.token(host, lxm, lifetimeS)}` };
  }
}
