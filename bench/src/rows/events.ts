import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { WebSocket } from "ws";
import { alternate, pause, type Row, type Sample } from "../rig/measure.ts";
import type { Rig } from "../rig/rig.ts";

const SUBSCRIBERS = 1000;
const SETTLE_MS = 200;

/** From the time in the frame, which the knot sets before it stores the event, to the last subscriber. */
export async function* eventRows(rig: Rig): AsyncGenerator<Row> {
  const { work } = await rig.repo("events");
  await rig.git(work, "commit", "--allow-empty", "--message=Start");
  await rig.git(work, "push", "origin", "main");
  using cleanup = new DisposableStack();
  const bare = fork(join(import.meta.dirname, "../rig/bare-broadcast.ts"));
  cleanup.defer(() => void bare.kill());
  const [port] = await once(bare, "message");
  let frame = "";

  const audience = async (url: string, announce: () => unknown): Promise<Sample> => {
    const sockets: WebSocket[] = [];
    cleanup.defer(() => sockets.forEach((socket) => socket.terminate()));
    while (sockets.length < SUBSCRIBERS) {
      const socket = new WebSocket(url);
      sockets.push(socket);
      await once(socket, "open");
    }
    return async () => {
      await setTimeout(SETTLE_MS);
      const heard = Promise.all(sockets.map((socket) => once(socket, "message"))).then((all) => {
        frame = String(all[0]?.[0]);
        return Date.now() - JSON.parse(frame).created / 1e6;
      });
      await announce();
      return heard;
    };
  };
  const ours = await audience(
    `${rig.network.knot.replace("http", "ws")}/events?cursor=${Date.now()}000000`,
    () => rig.git(work, "push", "origin", `main:refs/tags/at-${Date.now()}`),
  );
  const theirs = await audience(`ws://127.0.0.1:${port}`, () => bare.send(frame));
  // They are subscribers too, and would take the cores to store what they heard.
  cleanup.use(pause(rig.network.pids.appview));
  cleanup.use(pause(rig.network.pids.spindle));
  await alternate(3, ours, theirs);
  yield {
    work: `One event to ${SUBSCRIBERS.toLocaleString("en")} subscribers`,
    yardstick: "bare ws",
    unit: "ms",
    target: { atMost: 1.3 },
    ...(await alternate(15, ours, theirs)),
  };
}
