import { FileSearch, History, Search } from "lucide-static";
import type { VNode } from "preact";
import { placeHref, refHref, withQuery } from "../../hrefs.ts";
import type { Tree } from "../../repos/knot-answers.ts";
import { Tool } from "../parts.tsx";
import { PlaceFrame } from "../place/frame.tsx";
import type { Reply, CodeRequest, CodePlace } from "../request.tsx";
import { Listing, readmePanel } from "./folder.tsx";

export async function treePage(request: CodeRequest): Promise<Reply> {
  const { knot, ref, path } = request;
  const tree = await knot.read("sh.tangled.repo.tree", { ref, path });
  if (path && tree.files.length === 0) return { redirect: placeHref("blob", request) };
  const readme = await readmePanel(request, tree);
  return <TreePage place={request} tree={tree} readme={readme} />;
}

interface TreePageProps {
  place: CodePlace;
  tree: Tree;
  readme: VNode | undefined;
}

function TreePage({ place, tree, readme }: TreePageProps): VNode {
  return (
    <PlaceFrame place={place} page="tree" tools={<TreeTools place={place} />}>
      <Listing place={place} tree={tree} showsLast />
      {readme}
    </PlaceFrame>
  );
}

export function TreeTools({ place }: { place: CodePlace }): VNode {
  const { repo, ref, path } = place;
  return (
    <>
      <Tool href={refHref("find", repo, ref)} icon={FileSearch} shortcut="t">
        Go to file
      </Tool>
      <Tool href={withQuery(`${repo.href}/search`, { ref, path })} icon={Search}>
        Search
      </Tool>
      <Tool href={placeHref("commits", place)} icon={History}>
        History
      </Tool>
    </>
  );
}
