import { Settings } from "lucide-static";
import type { Feature } from "../feature.ts";
import { repoSettingsRoutes } from "./routes.ts";

/** A repository's settings, to which other features add sections. */
export const repoSettings: Feature = {
  routes: (context) => ({ repo: repoSettingsRoutes(context) }),
  repoTab: {
    name: "Settings",
    path: "settings",
    position: 100,
    icon: Settings,
    needs: "repo.viewSettings",
  },
  repoSettings: [
    { name: "General", path: "general", position: 10, needs: "repo.administer" },
    { name: "Access", path: "access", position: 20, needs: "repo.administer" },
    { name: "Mirrors", path: "mirrors", position: 50, needs: "repo.administer" },
  ],
};
