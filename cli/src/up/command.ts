import type { UpOptions } from "@skein/devnet/up/up";
import { Command, InvalidArgumentError, Option } from "commander";
import { parseHost } from "../options.ts";

const PORT_COUNT = 20;

export function upCommand(): Command {
  return new Command("up")
    .description("run a whole network on this machine")
    .option("--dir <folder>", "where to keep its data", ".skein")
    .option(
      "--port-base <port>",
      `the first of its ${PORT_COUNT} ports (default: 7300)`,
      parsePortBase,
    )
    .option("--nixery <host>", "pull images from a real Nixery", parseHost)
    .addOption(
      new Option("--engine <name>", "insist on containers, or on plain processes").choices([
        "docker",
        "host",
      ]),
    )
    .action(async (options: UpOptions) => {
      const stop = new AbortController();
      for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => stop.abort());
      const { up } = await import("@skein/devnet/up/up");
      await up(options, stop.signal).catch((error: unknown) => {
        if (!stop.signal.aborted) throw error;
      });
    });
}

function parsePortBase(text: string): number {
  const highest = 65_536 - PORT_COUNT;
  if (/^\d+$/.test(text) && Number(text) >= 1024 && Number(text) <= highest) return Number(text);
  throw new InvalidArgumentError(`Give a port from 1024 to ${highest}.`);
}
