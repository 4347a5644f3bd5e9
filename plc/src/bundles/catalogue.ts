// plc_bundles.json, which lists a folder's bundles and chains their hashes.
import { createHash, hash } from "node:crypto";
import { UserError } from "@skein/runtime/errors";
import { z } from "zod";
import type { Line } from "../operations/line.ts";

export const BUNDLE_SIZE = 10_000;

const digest = z.string().regex(/^[\da-f]{64}$/);
const instant = z.iso.datetime({ offset: true });

const entrySchema = z.object({
  bundle_number: z.int().positive(),
  start_time: instant,
  end_time: instant,
  operation_count: z.int(),
  did_count: z.int(),
  hash: digest,
  content_hash: digest,
  parent: z.string().default(""),
  compressed_hash: z.string(),
  compressed_size: z.int(),
  uncompressed_size: z.int(),
  cursor: z.string().default(""),
  created_at: z.string(),
});

const catalogueSchema = z.object({
  version: z.literal("1.0"),
  origin: z.string().default(""),
  updated_at: z.string(),
  bundles: z
    .array(entrySchema)
    .nullable()
    .transform((bundles) => bundles ?? []),
});

export type Entry = z.output<typeof entrySchema>;
export type Catalogue = z.output<typeof catalogueSchema>;
export type Summary = Omit<Entry, "compressed_hash" | "compressed_size" | "created_at">;

export function newCatalogue(origin: string, bundles: Entry[] = []): Catalogue {
  return { version: "1.0", origin, updated_at: new Date().toISOString(), bundles };
}

export function parseCatalogue(text: string, source: string): Catalogue {
  let fault = "it is not JSON";
  try {
    const { data, error } = catalogueSchema.safeParse(JSON.parse(text.replace(/^\uFEFF/, "")));
    const gap = data?.bundles.findIndex((entry, index) => entry.bundle_number !== index + 1) ?? -1;
    if (data && gap < 0) return data;
    fault = data
      ? `it lacks bundle ${gap + 1}`
      : `${error.issues[0]?.path.join(".")}: ${error.issues[0]?.message}`;
  } catch {
    // The fault is already named.
  }
  throw new UserError(`${source} is not an index of bundles: ${fault}`);
}

export function formatCatalogue({ version, origin, updated_at, bundles }: Catalogue): string {
  const total = (field: "compressed_size" | "uncompressed_size"): number =>
    bundles.reduce((sum, entry) => sum + entry[field], 0);
  const totals = {
    total_size_bytes: total("compressed_size"),
    total_uncompressed_size_bytes: total("uncompressed_size"),
  };
  return `${JSON.stringify({ version, origin, last_bundle: bundles.length, updated_at, ...totals, bundles }, null, 2)}\n`;
}

export function chainHash(parent: string, contentHash: string): string {
  return hash("sha256", `${parent || "plcbundle:genesis"}:${contentHash}`);
}

/** The entry of the bundle that `lines` make after `previous`, but for what depends on its file. */
export function summarise(lines: Line[], previous: Entry | undefined): Summary {
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last || lines.length !== BUNDLE_SIZE)
    throw new UserError(`it has ${lines.length} operations, not ${BUNDLE_SIZE}`);
  const content = createHash("sha256");
  let size = 0;
  let latest = previous ? Date.parse(previous.end_time) : -Infinity;
  for (const { raw, time, cid } of lines) {
    if (time < latest) throw new UserError(`its operation ${cid} is older than the one before it`);
    latest = time;
    size += raw.length + 1;
    content.update(raw).update("\n");
  }
  const contentHash = content.digest("hex");
  return {
    bundle_number: (previous?.bundle_number ?? 0) + 1,
    start_time: first.createdAt,
    end_time: last.createdAt,
    operation_count: lines.length,
    did_count: new Set(lines.map(({ did }) => did)).size,
    hash: chainHash(previous?.hash ?? "", contentHash),
    content_hash: contentHash,
    parent: previous?.hash ?? "",
    uncompressed_size: size,
    cursor: previous?.end_time ?? "",
  };
}

export function withFile(summary: Summary, file: Buffer, createdAt: string): Entry {
  return {
    ...summary,
    compressed_hash: hash("sha256", file),
    compressed_size: file.length,
    created_at: createdAt,
  };
}
