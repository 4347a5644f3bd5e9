import { XrpcError } from "@skein/atproto/xrpc/error";
import { viewerMethod } from "@skein/atproto/xrpc/method";
import { describeTags, findRef, type ListedRef, pageOfRefs } from "@skein/git/ref-lists";
import type { WireTag } from "@skein/lexicons/git-shapes";
import type { ReadContext } from "./context.ts";
import { openListedRepo, pageOf } from "./revision.ts";
import { idBytes, wireMessage, wireSignature, wireTime } from "./shapes.ts";

export const tagsMethod = viewerMethod(
  "sh.tangled.repo.tags",
  async (context: ReadContext, call) => {
    const { folder } = await openListedRepo(context, call);
    const page = await pageOfRefs(folder, "tags", pageOf(call.input));
    const tags = (await describeTags(folder, page)).map(wireTag);
    return tags.length > 0 ? { tags } : {};
  },
);

export const tagMethod = viewerMethod("sh.tangled.repo.tag", async (context: ReadContext, call) => {
  const { folder } = await openListedRepo(context, call);
  const name = call.input.tag.replace(/^refs\/tags\//, "");
  const ref = await findRef(folder, "tags", name);
  if (!ref) throw new XrpcError(400, "TagNotFound", `there is no tag ${name}`);
  return { tag: wireTag(ref) };
});

function wireTag({ name, id, message, when, annotation }: ListedRef): WireTag {
  return {
    name,
    hash: id,
    message: wireMessage(message),
    when: wireTime(when),
    tag: annotation && {
      Hash: idBytes(id),
      Name: name,
      Tagger: wireSignature(annotation.tagger),
      Message: wireMessage(message),
      PGPSignature: "",
      // Tangled's knot says "tag" here, whatever the target is.
      TargetType: 4,
      Target: idBytes(annotation.target),
    },
  };
}
