// The certificate authorities that this machine trusts.
import { existsSync, readFileSync } from "node:fs";
import { rootCertificates } from "node:tls";
import type { Environment } from "@skein/runtime/settings";

export const DEBIAN_BUNDLE = "/etc/ssl/certs/ca-certificates.crt";
/** Where the builds of Debian and of Fedora look. */
export const BUNDLES: string[] = [DEBIAN_BUNDLE, "/etc/pki/tls/certs/ca-bundle.crt"];

/** Each names a file of authorities for some tools. */
export const AUTHORITY_VARIABLES: string[] = [
  "CURL_CA_BUNDLE",
  "GIT_SSL_CAINFO",
  "NODE_EXTRA_CA_CERTS",
  "PIP_CERT",
  "REQUESTS_CA_BUNDLE",
  "SSL_CERT_FILE",
];

const CERTIFICATE = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g;

/** Only certificates are taken, since such a file can also hold a key. */
export function trustedBundle(env: Environment): string {
  const read = (path: string | undefined): string[] =>
    path && existsSync(path) ? (readFileSync(path, "utf8").match(CERTIFICATE) ?? []) : [];
  const system = BUNDLES.flatMap(read);
  const named = AUTHORITY_VARIABLES.flatMap((name) => read(env[name]));
  const all = new Set([...(system.length > 0 ? system : rootCertificates), ...named]);
  return `${[...all].join("\n")}\n`;
}
