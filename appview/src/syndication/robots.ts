import { Router } from "express";

/** These pages of a repository cost its knot real work, and a crawler would find no end of them. */
const COSTLY = [
  "archive",
  "blame",
  "commit",
  "commits",
  "compare",
  "find",
  "history",
  "raw",
  "switch",
];

const ROBOTS = [
  "User-agent: *",
  ...COSTLY.map((page) => `Disallow: /*/*/${page}/`),
  "Disallow: /*/*/pulls/*/",
  "Disallow: /*/*/pipelines/",
  "Disallow: /*?",
  "Disallow: /xrpc/",
  "",
].join("\n");

export function robotsRoute(): Router {
  return Router().get(
    "/robots.txt",
    (_request, response) => void response.type("text").send(ROBOTS),
  );
}
