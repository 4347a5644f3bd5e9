import { Router } from "express";
import { Workflow } from "lucide-static";
import type { CiContext } from "../ci/context.ts";
import type { Feature } from "../feature.ts";
import { pipelineQueries } from "./api.ts";
import { pipelineRoutes } from "./routes.tsx";
import { pipelineSettings } from "./settings.tsx";

/** These are the pages that list, show and control pipelines. */
export const pipelines: Feature<CiContext> = {
  methods: pipelineQueries,
  routes: (context) => ({ repo: Router().use(pipelineRoutes(context), pipelineSettings(context)) }),
  repoTab: { name: "Pipelines", path: "pipelines", position: 40, icon: Workflow, shortcut: "g p" },
  repoSettings: [{ name: "Pipelines", path: "pipelines", position: 40, needs: "secret.manage" }],
};
