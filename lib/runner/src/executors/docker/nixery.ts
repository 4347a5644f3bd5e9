// Nixery builds an image before it answers. With its containerd store, Docker gives up after 30
// seconds, and reports a package that does not exist as "not found", without Nixery's own words.
import { once } from "node:events";
import { get as getPlain, type IncomingMessage } from "node:http";
import { get as getSecure } from "node:https";
import { readBody } from "@skein/runtime/outbound/body";
import { z } from "zod";

const MAX_ANSWER_BYTES = 64 * 1024;
const ACCEPT =
  "application/vnd.docker.distribution.manifest.v2+json, application/vnd.oci.image.manifest.v1+json";
const refusalSchema = z.object({
  errors: z.tuple([z.object({ message: z.string(), detail: z.unknown().optional() })], z.unknown()),
});

/** Asks for an image's manifest, however long that takes. Returns Nixery's reason if it has none. */
export async function awaitBuild(image: string, signal: AbortSignal): Promise<string | undefined> {
  const address = `${image.replace("/", "/v2/")}/manifests/latest`;
  const ask = async (get: typeof getPlain, url: string): Promise<IncomingMessage> => {
    // `fetch` has a limit of its own on the wait for headers.
    const request = get(url, { signal, agent: false, headers: { accept: ACCEPT } });
    return (await once(request, "response"))[0] as IncomingMessage;
  };
  try {
    // A daemon can be told to use plain HTTP for a registry, and does so for one on loopback.
    const answer = await ask(getSecure, `https://${address}`).catch(() =>
      ask(getPlain, `http://${address}`),
    );
    const body = String(await readBody({ body: answer }, MAX_ANSWER_BYTES));
    if (answer.statusCode !== 404) return undefined;
    const [{ message, detail }] = refusalSchema.parse(JSON.parse(body)).errors;
    return detail && typeof detail === "string" ? `${message} (${detail})` : message;
  } catch {
    signal.throwIfAborted();
    // The daemon's own error then stands. It may reach Nixery where this process cannot.
    return undefined;
  }
}
