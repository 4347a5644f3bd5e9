import { authedMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { locateOwned } from "../access/writable.ts";
import type { MirrorContext } from "./context.ts";
import { addMirror, removeMirror, rotateKey, syncMirror, viewMirror } from "./manage.ts";
import { listMirrors } from "./store.ts";

export const mirrorMethods: XrpcMethod<MirrorContext>[] = [
  authedMethod("dev.skein.mirror.list", async (context: MirrorContext, { input, caller }) => {
    const repo = await locateOwned(context, input.repo, caller);
    return { mirrors: (await listMirrors(context.db, repo)).map(viewMirror) };
  }),
  authedMethod("dev.skein.mirror.add", async (context: MirrorContext, { input, caller }) => {
    const repo = await locateOwned(context, input.repo, caller);
    return { mirror: viewMirror(await addMirror(context, repo, input.url)) };
  }),
  authedMethod("dev.skein.mirror.rotateKey", async (context: MirrorContext, { input, caller }) => {
    const repo = await locateOwned(context, input.repo, caller);
    return { mirror: viewMirror(await rotateKey(context, repo, input.id)) };
  }),
  authedMethod("dev.skein.mirror.remove", async (context: MirrorContext, { input, caller }) =>
    removeMirror(context, await locateOwned(context, input.repo, caller), input.id),
  ),
  authedMethod("dev.skein.mirror.sync", async (context: MirrorContext, { input, caller }) =>
    syncMirror(context, await locateOwned(context, input.repo, caller), input.id),
  ),
];
