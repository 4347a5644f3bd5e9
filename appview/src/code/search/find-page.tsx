import { File } from "lucide-static";
import type { VNode } from "preact";
import { placeHref, refHref } from "../../hrefs.ts";
import { Icon } from "../../web/icon.tsx";
import { counted } from "../parts.tsx";
import { PlaceFrame } from "../place/frame.tsx";
import type { Reply, CodeRequest, CodePlace } from "../request.tsx";

export async function findPage(request: CodeRequest): Promise<Reply> {
  const { knot, ref, query } = request;
  const typed = query("q");
  const { paths, total } = await knot.read("dev.skein.repo.listFiles", { ref, query: typed });

  return <FindPage place={request} {...{ typed, paths, total }} />;
}

interface FindPageProps {
  place: CodePlace;
  typed: string;
  paths: string[];
  total: number;
}

function FindPage({ place, typed, paths, total }: FindPageProps): VNode {
  return (
    <PlaceFrame place={place} page="find" title="Go to file" scripts={["find"]}>
      <form class="line" id="find" action={refHref("find", place.repo, place.ref)}>
        <input
          type="search"
          name="q"
          value={typed}
          aria-label="File name"
          placeholder="Type some letters of a file's path"
          maxlength={500}
          autocomplete="off"
          autocapitalize="none"
          autofocus
        />
        <button class="button primary">Find</button>
      </form>
      <section class="panel" id="found" aria-label="Files">
        <ul class="rows files">
          {paths.map((path) => (
            <li>
              <Icon svg={File} class="quiet" />
              <a class="grow plain-link" href={placeHref("blob", { ...place, path })}>
                <span class="quiet">{path.slice(0, path.lastIndexOf("/") + 1)}</span>
                {path.slice(path.lastIndexOf("/") + 1)}
              </a>
            </li>
          ))}
        </ul>
        {total === 0 && <p class="padded quiet">No path has those letters in that order.</p>}
        {total > paths.length && (
          <p class="cut">{counted(total, "file")} match. Type more to narrow them.</p>
        )}
      </section>
    </PlaceFrame>
  );
}
