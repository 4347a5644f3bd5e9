import { FileSearch, History, Search } from "lucide-static";
import type { VNode } from "preact";
import { placeHref, refHref, withQuery } from "../../hrefs.ts";
import { Tool } from "../parts.tsx";
import { PlaceFrame } from "../place-frame.tsx";
import type { Reply, CodeRequest } from "../request.tsx";
import { Listing, readmePanel } from "./listing.tsx";

export async function treePage(scene: CodeRequest): Promise<Reply> {
  const { knot, ref, path } = scene;
  const tree = await knot.read("sh.tangled.repo.tree", { ref, path });
  if (path && tree.files.length === 0) return { redirect: placeHref("blob", scene) };
  return (
    <PlaceFrame scene={scene} page="tree" tools={<TreeTools scene={scene} />}>
      <Listing scene={scene} tree={tree} showsLast />
      {await readmePanel(scene, tree)}
    </PlaceFrame>
  );
}

export function TreeTools({ scene }: { scene: CodeRequest }): VNode {
  const { repo, ref, path } = scene;
  return (
    <>
      <Tool href={refHref("find", repo, ref)} icon={FileSearch} shortcut="t">
        Go to file
      </Tool>
      <Tool href={withQuery(`${repo.href}/search`, { ref, path })} icon={Search}>
        Search
      </Tool>
      <Tool href={placeHref("commits", scene)} icon={History}>
        History
      </Tool>
    </>
  );
}
