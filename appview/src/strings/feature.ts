import type { Feature } from "../feature.ts";
import { tableIndexer, pastTime } from "../records/table.ts";
import { stringQueries } from "./api.ts";
import { stringRoutes } from "./routes.tsx";

/** Pasted snippets. A released migration of `social/` makes their table. */
export const strings: Feature = {
  indexers: () => [
    tableIndexer(
      "sh.tangled.string",
      "strings",
      ({ filename, description, contents, createdAt }) => ({
        filename,
        description,
        contents,
        createdAt: pastTime(createdAt),
      }),
    ),
  ],
  methods: stringQueries,
  routes: (context) => ({ site: stringRoutes(context) }),
};
