export const DEFAULT_REGISTRY = "docker.io";
/** The limit is for the registry and the repository together. */
export const MAX_IMAGE_NAME_CHARS = 255;

/** This is an OCI image's name, split into its parts. */
export interface ImageName {
  /** This is a host in lower case, with its port if one was given. */
  registry: string;
  repository: string;
  /** The tag is `latest` when the name has neither a tag nor a digest. */
  tag?: string;
  digest?: string;
}

const HOST =
  /^([a-z\d]([a-z\d-]*[a-z\d])?(\.[a-z\d]([a-z\d-]*[a-z\d])?)*|\[[a-f\d:]+\])(:\d{1,5})?$/;
const SEGMENT = /^[a-z\d]+(([._]|__|-+)[a-z\d]+)*$/;
const REFERENCE =
  /^(?<name>[^@]+?)(:(?<tag>\w[\w.-]{0,127}))?(@(?<digest>sha256:[a-f\d]{64}|sha512:[a-f\d]{128}))?$/;

/**
 * Reads a name as Docker does: `node:22` is `docker.io/library/node:22`. It returns nothing if it
 * is not one.
 */
export function parseImageName(text: string): ImageName | undefined {
  if (text.length > 1024) return undefined;
  const { name, tag, digest } = REFERENCE.exec(text)?.groups ?? {};
  if (!name || name.length > MAX_IMAGE_NAME_CHARS) return undefined;
  const [first = "", ...rest] = name.split("/");
  const hasHost = rest.length > 0 && /[.:A-Z]|^localhost$/.test(first);
  const host = hasHost ? first.toLowerCase() : DEFAULT_REGISTRY;
  const segments = hasHost ? rest : [first, ...rest];
  if (!HOST.test(host) || !segments.every((segment) => SEGMENT.test(segment))) return undefined;
  const registry = host === "index.docker.io" ? DEFAULT_REGISTRY : host;
  const isOfficial = registry === DEFAULT_REGISTRY && segments.length === 1;
  return {
    registry,
    repository: [...(isOfficial ? ["library"] : []), ...segments].join("/"),
    tag: tag ?? (digest ? undefined : "latest"),
    digest,
  };
}
