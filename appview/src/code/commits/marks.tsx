// A released path. Its components' props now have other names.
import type { VNode } from "preact";
import type { CodeRequest } from "../request.tsx";
import * as now from "./badges.tsx";
import type { SignatureCheck } from "./signatures.ts";

export { type CommitFacts as Marks, factsOf as marksOf } from "./badges.tsx";

export function SignatureBadge({ verdict }: { verdict: SignatureCheck }): VNode {
  return <now.SignatureBadge check={verdict} />;
}

export function CommitMarks({
  scene,
  marks,
}: {
  scene: CodeRequest;
  marks?: now.CommitFacts;
}): VNode {
  return <now.CommitBadges place={scene} facts={marks} />;
}
