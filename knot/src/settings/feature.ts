import type { Feature } from "../core/feature.ts";
import { appendRepoEvent, VISIBILITY_EVENT } from "../repos/events.ts";
import { settingsMethods } from "./methods.ts";

/** Reads and changes a repository's visibility, default branch and protection. */
export const settingsFeature: Feature = {
  methods: settingsMethods,
  onRepo: (context) => ({
    async created(tx, repo) {
      const { visibility } = repo;
      if (visibility === "private")
        await appendRepoEvent(context, tx, repo, VISIBILITY_EVENT, { visibility });
    },
  }),
};
