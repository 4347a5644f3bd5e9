import type { Feature } from "../core/feature.ts";
import { countRows } from "@skein/runtime/database/count";
import { statusesMethod } from "./method.ts";
import { statusRoute } from "./socket.ts";

const GAUGES = [
  ["pending", "queue_depth", "Workflows that wait to run"],
  ["running", "running_workflows", "Workflows that are running"],
] as const;

/** Tells appviews, knots and the operator's metrics how workflows stand. */
export const statusesFeature: Feature = {
  methods: [statusesMethod],
  sockets: (context) => [statusRoute(context)],
  async start({ db, metrics }) {
    for (const [status, name, help] of GAUGES)
      metrics.gauge(name, help, () =>
        countRows(db.selectFrom("jobs").where("status", "=", status)),
      );
  },
};
