import { z } from "zod";
import { defineChange } from "../command/define.ts";
import { host } from "../fields.ts";

const PORT_COUNT = 20;
const HIGHEST_BASE = 65_536 - PORT_COUNT;
const PORT_RULE = `must be a port from 1024 to ${HIGHEST_BASE}`;

const up = defineChange({
  name: "up",
  summary: "run a whole network on this machine",
  terminalOnly: true,
  input: {
    dir: z.string().default(".skein").describe("where to keep its data"),
    portBase: z
      .int(PORT_RULE)
      .min(1024, PORT_RULE)
      .max(HIGHEST_BASE, PORT_RULE)
      .optional()
      .describe(`the first of its ${PORT_COUNT} ports (default: 7300)`),
    nixery: host.optional().describe("pull images from a real Nixery"),
    stepNetwork: z.boolean().optional().describe("let steps install dependencies, through a proxy"),
    engine: z
      .enum(["docker", "host"])
      .optional()
      .describe("insist on containers, or on plain processes"),
  },
  output: {},
  plan: (options, context) => ({
    action: `run a network with its data in ${options.dir}`,
    async apply() {
      const { signal } = context;
      await (await import("@skein/devnet/up/up")).up(options, signal).catch((error: unknown) => {
        if (!signal.aborted) throw error;
      });
      return {};
    },
  }),
});

export const commands = [up];
