import { type Frame, timeOfCursor } from "@skein/runtime/events/frame";
import { z } from "zod";
import type { KnotEffect } from "../feature.ts";
import type { NotificationContext, NotificationSchema } from "./context.ts";
import { notify } from "./notify.ts";

const failureSchema = z.object({ url: z.string().default("") });

/** Tells a repository's owner when its knot says that a push mirror has failed. */
export function announceMirrorFailure(
  context: Pick<NotificationContext, "config" | "outboxChanged">,
  frame: Frame,
): KnotEffect<NotificationSchema> | undefined {
  const failure = failureSchema.safeParse(frame.event).data;
  if (!failure || frame.nsid !== "dev.skein.repo.mirrorFailed") return undefined;
  return (tx, repo) =>
    notify(context, tx, "mirrorFailed", [repo.ownerDid], {
      cause: `${repo.knot}/${frame.rkey}`,
      actor: "",
      title: `${repo.name} to ${failure.url}`,
      href: `/${repo.ownerDid}/${repo.name}/settings/mirrors`,
      createdAt: timeOfCursor(frame.cursor).toISOString(),
    });
}
