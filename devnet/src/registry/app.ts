import { describeError } from "@skein/runtime/errors";
import { createApp } from "@skein/runtime/http/app";
import type { Express, Response } from "express";
import type { BlobStore } from "./blobs.ts";
import { Images, MANIFEST_TYPE, UnknownPackages } from "./images.ts";

const ABOUT =
  "A stand-in for Nixery, for development. Its images hold this machine's programs, not Nix packages.\n";

/** The pull half of the OCI distribution API. An image's name is its packages, as on Nixery. */
export function createRegistryApp(
  blobs: BlobStore,
  pnpmStore: string,
  toolsFolder?: string,
): Express {
  const images = new Images(blobs, pnpmStore, toolsFolder);
  const sendBlob = (response: Response, digest: string, type: string): void => {
    const headers = { "content-type": type, "docker-content-digest": digest };
    response.sendFile(blobs.path(digest), { headers, dotfiles: "allow" }, (error) => {
      if (error && !response.headersSent)
        refuse(response, 404, "BLOB_UNKNOWN", `there is no ${digest}`);
    });
  };
  return createApp()
    .get("/", (_request, response) => void response.type("text").send(ABOUT))
    .get(
      "/v2",
      (_request, response) =>
        void response.set("docker-distribution-api-version", "registry/2.0").json({}),
    )
    .get(/^\/v2\/.+\/(blobs|manifests)\/(sha256:[\da-f]{64})$/, ({ params }, response) => {
      sendBlob(
        response,
        params[1] ?? "",
        params[0] === "blobs" ? "application/octet-stream" : MANIFEST_TYPE,
      );
    })
    .get(/^\/v2\/(.+)\/manifests\/[\w.-]+$/, async ({ params }, response) => {
      try {
        sendBlob(
          response,
          await images.manifestDigest((params[0] ?? "").split("/")),
          MANIFEST_TYPE,
        );
      } catch (error) {
        if (error instanceof UnknownPackages)
          refuse(response, 404, "MANIFEST_UNKNOWN", error.message, error.detail);
        else refuse(response, 500, "UNKNOWN", "image build failure", describeError(error));
      }
    });
}

/** Nixery's errors are JSON that is labelled as text. `detail` is the stand-in's own addition. */
function refuse(
  response: Response,
  status: number,
  code: string,
  message: string,
  detail?: string,
): void {
  response
    .status(status)
    .type("text")
    .send(JSON.stringify({ errors: [{ code, message, detail }] }));
}
