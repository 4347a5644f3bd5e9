import { describeError, UserError } from "@skein/runtime/errors";
import { FileStorage } from "@skein/runtime/storage/files";
import { openBucket } from "@skein/runtime/storage/settings";
import type { Storage } from "@skein/runtime/storage/storage";
import type { SpindleConfig } from "./config.ts";

export function openStorage({ s3, storageDir }: SpindleConfig): Promise<Storage> {
  if (s3) return openBucket(s3);
  return FileStorage.open(storageDir).catch((error: unknown) => {
    throw new UserError(`cannot use SPINDLE_SERVER_STORAGE_DIR: ${describeError(error)}`);
  });
}
