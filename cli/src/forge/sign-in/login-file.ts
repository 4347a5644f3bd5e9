// Who is signed in. The tokens are elsewhere, so that reading this needs no keychain.
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { writeFileAtomically } from "@skein/runtime/files";
import { z } from "zod";
import { configFolder, readOwnFile, settingsSchema } from "../settings.ts";

const schema = z.object({
  did: z.string(),
  handle: z.string(),
  pds: z.string(),
  method: z.enum(["password", "oauth"]),
  store: z.enum(["keychain", "file"]),
  /** The network that the sign-in was made on, as the defaults for later commands. */
  settings: settingsSchema,
  /** The first account of the local network that it was made on. */
  localOwner: z.string().optional(),
});

export type Login = z.output<typeof schema>;

const path = (): string => join(configFolder(), "login.json");

export function readLogin(): Promise<Login | undefined> {
  return readOwnFile(path(), schema);
}

export function saveLogin(login: Login | undefined): Promise<void> {
  return login
    ? writeFileAtomically(path(), `${JSON.stringify(login, null, 2)}\n`)
    : rm(path(), { force: true });
}
