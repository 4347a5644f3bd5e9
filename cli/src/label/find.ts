import { DEFINITION, isAssigneeLabel } from "@skein/forge/threads/labels";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { CliError } from "../errors.ts";
import type { Forge } from "../forge/forge.ts";
import { recordAt, type Repo } from "../forge/repo.ts";

const MAX_LABELS = 500;

export type Label = { uri: string; name: string; color: string };

/** Reads the labels that the repository's record offers, from their authors' PDSes. */
export async function listLabels(forge: Forge, { record }: Repo): Promise<Label[]> {
  const uris = (record.labels ?? []).filter((uri) => !isAssigneeLabel(uri)).slice(0, MAX_LABELS);
  const labels = await Promise.all(
    uris.map(async (uri) => {
      const definition = await recordAt(forge, DEFINITION, uri).catch((error: unknown) => {
        if (!(error instanceof XrpcError && error.tag === "RecordNotFound")) throw error;
      });
      return definition?.name
        ? [{ uri, name: definition.name, color: definition.color ?? "" }]
        : [];
    }),
  );
  return labels.flat().sort((a, b) => a.name.localeCompare(b.name));
}

export function findLabel(labels: Label[], name: string): Label {
  const label =
    labels.find((each) => each.name === name) ??
    labels.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (label) return label;
  const available = labels.map((each) => each.name);
  throw new CliError("NotFound", `there is no label named ${name}`, {
    hint: "See skein label list, or skein label create.",
    details: { available },
  });
}
