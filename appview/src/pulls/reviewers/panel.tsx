import { CircleDashed, TriangleAlert, Users } from "lucide-static";
import type { VNode } from "preact";
import { placeHref } from "../../hrefs.ts";
import { type Person, PersonLink } from "../../people/names.tsx";
import { useCan } from "../../repos/rights.ts";
import { Form, PostButton } from "../../web/forms.tsx";
import { Icon } from "../../web/icon.tsx";
import { Panel } from "../../web/panels.tsx";
import { VERDICT_LOOKS } from "../looks.ts";
import type { RoundOfPull } from "../page-data.ts";

/** Shows who has reviewed and who is awaited. `candidates` are offered to whoever may ask. */
export function ReviewsPanel({
  candidates = [],
  ...page
}: RoundOfPull & { candidates?: Person[] }): VNode | null {
  const can = useCan();
  const { pull, reviews } = page.details;
  const awaited = pull.requestedReviewers ?? [];
  const isAwaited = (did: string): boolean => awaited.some((each) => each.did === did);
  const mayAsk = pull.state === "open" && can("pull.requestReview", { authorDid: pull.author.did });
  const action = `${page.href}/reviewers`;
  if (reviews.length + awaited.length === 0 && !mayAsk) return null;
  return (
    <Panel icon={Users} title="Reviews">
      <ul class="rows">
        {awaited.map((person) => (
          <li>
            <Icon svg={CircleDashed} class="quiet" />
            <div class="grow clip">
              <PersonLink person={person} />
              <p class="meta">
                {pull.isDraft ? "will be asked when this is ready" : "is asked for a review"}
                {person.isCodeOwner && " · code owner"}
              </p>
            </div>
            {mayAsk && (
              <PostButton
                action={action}
                hidden={{ reviewer: person.did, withdraw: "yes" }}

                tone="small"
                label={`Withdraw the request to ${person.name}`}
              >
                Withdraw
              </PostButton>
            )}
          </li>
        ))}
        {reviews.map(({ author, verdict, round, target, isMaintainer }) => (
          <li>
            <Icon svg={VERDICT_LOOKS[verdict].icon} class={VERDICT_LOOKS[verdict].tone} />
            <div class="grow clip">
              <PersonLink person={author} />
              <p class="meta">
                {VERDICT_LOOKS[verdict].verb} round {round}
                {target && ` for ${target}`}
                {!isMaintainer && " · not a maintainer"}
              </p>
            </div>
            {mayAsk && !isAwaited(author.did) && (
              <PostButton
                action={action}
                hidden={{ reviewer: author.did }}

                tone="small"
                label={`Ask again for a review by ${author.name}`}
              >
                Ask again
              </PostButton>
            )}
          </li>
        ))}
        {reviews.length + awaited.length === 0 && <li class="quiet">Nobody is asked yet</li>}
      </ul>
      {mayAsk && <OwnerFaults {...page} />}
      {mayAsk && (
        <Form action={action} class="line editor ask-reviewer">
          <input
            class="grow"
            name="reviewer"
            list="reviewers"
            aria-label="Reviewer"
            placeholder="A handle"
            autocomplete="off"
            autocapitalize="none"
            required
          />
          <datalist id="reviewers">
            {candidates
              .filter(({ did }) => did !== pull.author.did && !isAwaited(did))
              .map(({ name }) => (
                <option value={name} />
              ))}
          </datalist>
          <button class="button">Ask</button>
        </Form>
      )}
    </Panel>
  );
}

function OwnerFaults({ repo, details: { pull, codeOwners } }: RoundOfPull): VNode | null {
  if (!codeOwners?.faultCount) return null;
  const { path, faults, faultCount } = codeOwners;
  const file = path && placeHref("blob", { repo, ref: pull.target.branch, path });
  return (
    <details class="editor owner-faults">
      <summary>
        <Icon svg={TriangleAlert} class="bad" /> {path ?? "CODEOWNERS"} has {faultCount}{" "}
        {faultCount === 1 ? "problem" : "problems"}
      </summary>
      <div class="stack tight">
        {faults.map(({ line, message }) => (
          <p class="meta">
            {line && <a href={`${file}#L${line}`}>Line {line}:</a>} {message}
          </p>
        ))}
        {faultCount > faults.length && <p class="meta">And {faultCount - faults.length} more.</p>}
      </div>
    </details>
  );
}
