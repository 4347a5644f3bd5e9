// The directory's own API, so that a service can take the mirror for it.
import { VERSION } from "@skein/runtime/version";
import { type RequestHandler, type Response, Router } from "express";
import type { Mirror } from "../mirror.ts";
import { currentData, documentOf, lastStanding } from "../operations/document.ts";
import type { LogEntry } from "../operations/line.ts";
import { refuse, sendLines } from "./answers.ts";

const MAX_EXPORT = 1000;

export type ResolveHandle = (handle: string) => Promise<string | undefined>;

export function directoryRoutes(mirror: Mirror, resolveHandle?: ResolveHandle): Router {
  const withLog =
    (answer: (log: LogEntry[], response: Response) => unknown): RequestHandler<{ name: string }> =>
    async ({ params: { name } }, response) => {
      const isDid = name.startsWith("did:");
      const did = isDid ? name : await resolveHandle?.(name);
      const log = did?.startsWith("did:plc:") ? mirror.auditLog(did) : [];
      const isClaimed =
        isDid ||
        currentData(log)?.alsoKnownAs.some(
          (uri) => uri.toLowerCase() === `at://${name.toLowerCase()}`,
        );
      if (log.length > 0 && isClaimed) answer(log, response);
      else refuse(response, 404, `DID not registered: ${name}`);
    };
  const withData = (
    answer: (data: Parameters<typeof documentOf>[0], response: Response) => unknown,
  ): RequestHandler<{ name: string }> =>
    withLog((log, response) => {
      const data = currentData(log);
      return data
        ? answer(data, response)
        : refuse(response, 404, `DID not available: ${log[0]?.did}`);
    });

  return Router()
    .get("/_health", (_request, response) => void response.json({ version: `skein/${VERSION}` }))
    .get("/export", async ({ query: { count = MAX_EXPORT, after } }, response) => {
      if (!/^[1-9]\d*$/.test(String(count)))
        return refuse(response, 400, "count must be a whole number above zero");
      const time =
        after === undefined
          ? -Infinity
          : Date.parse(/^\d{4}-/.test(String(after)) ? String(after) : "");
      if (Number.isNaN(time))
        return refuse(response, 400, "after must be a time: a mirror has no sequence numbers");
      const start = mirror.positionAfter(time);
      await sendLines(
        response,
        "application/jsonlines",
        mirror.lines(start, start + Math.min(MAX_EXPORT, Number(count))),
      );
    })
    .get(
      "/:name",
      withData((data, response) =>
        response.type("application/did+ld+json").send(JSON.stringify(documentOf(data))),
      ),
    )
    .get(
      "/:name/data",
      withData((data, response) => response.json(data)),
    )
    .get(
      "/:name/log",
      withLog((log, response) =>
        response.json(log.filter(({ nullified }) => !nullified).map(({ operation }) => operation)),
      ),
    )
    .get(
      "/:name/log/audit",
      withLog((log, response) => response.json(log)),
    )
    .get(
      "/:name/log/last",
      withLog((log, response) => response.json(lastStanding(log)?.operation)),
    )
    .post("/:name", ({ params: { name } }, response) => {
      if (!/^did:plc:[a-z2-7]{24}$/.test(name))
        return refuse(response, 400, `${name} is not a did:plc`);
      response.redirect(307, `${mirror.catalogue.origin.replace(/\/+$/, "")}/${name}`);
    });
}
