import type { Feature } from "../core/feature.ts";
import { ownerMethod } from "@skein/atproto/xrpc/method";
import { manifestSchema } from "@skein/workflow/manifest";
import { Router } from "express";
import { admissionMethod } from "../access/admission.ts";

/** Says what this spindle is, whose it is, and whom it serves. */
export const aboutFeature: Feature = {
  methods: [ownerMethod, admissionMethod],
  routes: ({ key }) =>
    Router()
      .get("/", (_request, response) => {
        response.type("text").send("This is a Skein spindle: a CI runner on AT Protocol.\n");
      })
      .get("/.well-known/did.json", (_request, response) => void response.json(key.didDocument()))
      .get("/workflow.schema.json", (_request, response) => void response.json(manifestSchema)),
};
