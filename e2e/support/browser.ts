import { findProgram } from "@skein/runtime/programs";
import { type BrowserContextOptions, chromium } from "playwright-core";

/** A Chromium page that can reach only loopback, and that keeps its errors. */
export async function openPage(options: BrowserContextOptions = {}) {
  const browser = await chromium.launch({
    executablePath:
      process.env.CHROMIUM ?? findProgram("chromium") ?? findProgram("chromium-browser"),
    args: [
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
      "--no-proxy-server",
    ],
  });
  const page = await browser.newPage(options);
  page.setDefaultTimeout(60_000);
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  return Object.assign(page, { errors, [Symbol.asyncDispose]: () => browser.close() });
}
