import { isHost } from "@skein/runtime/hosts";
import { InvalidArgumentError } from "commander";

export function parseHost(text: string): string {
  if (isHost(text.toLowerCase())) return text.toLowerCase();
  throw new InvalidArgumentError("Give a host name with no scheme, such as nixery.dev.");
}
