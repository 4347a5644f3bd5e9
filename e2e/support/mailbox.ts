import { EventEmitter, once } from "node:events";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { SMTPServer } from "smtp-server";

/** An SMTP server on loopback, which turns away its first `refusals` messages. */
export async function startMailbox(refusals = 0) {
  const messages: string[] = [];
  const arrivals = new EventEmitter();
  const server = new SMTPServer({
    disabledCommands: ["AUTH", "STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    async onData(stream, _session, done) {
      const raw = await text(stream);
      if (refusals-- > 0) return done(Object.assign(new Error("try later"), { responseCode: 451 }));
      messages.push(raw.replaceAll("=\r\n", "").replaceAll("=3D", "="));
      arrivals.emit("message");
      done();
    },
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `smtp://127.0.0.1:${(server.server.address() as AddressInfo).port}`,
    /** Waits for a message with this text, and returns all that have it. */
    async all(wanted: string) {
      while (!messages.some((message) => message.includes(wanted))) await once(arrivals, "message");
      return messages.filter((message) => message.includes(wanted));
    },
    [Symbol.dispose]: () => server.close(),
  };
}
