import { Readable } from "node:stream";
import {
  DeleteObjectCommand,
  GetObjectCommand,
  HeadBucketCommand,
  paginateListObjectsV2,
  S3Client,
  S3ServiceException,
} from "@aws-sdk/client-s3";
import { Upload } from "@aws-sdk/lib-storage";
import { describeError, UserError } from "../errors.ts";
import type { S3Config } from "./settings.ts";
import {
  type ByteRange,
  type Bytes,
  checkKey,
  type Storage,
  type StoredObject,
} from "./storage.ts";

/** S3 allows 10,000 parts, so an object has at most 78 GiB. */
const PART_BYTES = 8 * 2 ** 20;
const PARTS_IN_FLIGHT = 2;
const PAST_THE_END = 416;
const BUCKET_FAULTS = new Map([
  [403, "the access key is refused"],
  [404, "there is no such bucket"],
]);

function statusOf(error: unknown): number {
  return (error instanceof S3ServiceException && error.$metadata.httpStatusCode) || 0;
}

/** Objects in a bucket of S3, or of any server that speaks its protocol. */
export class S3Storage implements Storage {
  readonly #client: S3Client;
  readonly #bucket: string;
  readonly #prefix: string;

  private constructor({ url, region, accessKeyId, secretAccessKey }: S3Config) {
    const { origin, pathname } = new URL(url);
    const [bucket = "", ...folders] = pathname.split("/").filter(Boolean);
    this.#bucket = bucket;
    this.#prefix = folders.map((folder) => `${folder}/`).join("");
    // All is named here, so that the SDK never looks for an endpoint, a region or a key elsewhere.
    this.#client = new S3Client({
      endpoint: origin,
      region,
      credentials: { accessKeyId, secretAccessKey },
      defaultsMode: "standard",
      useFipsEndpoint: false,
      useDualstackEndpoint: false,
      disableS3ExpressSessionAuth: true,
      forcePathStyle: true,
      // Many servers other than Amazon's refuse its newer checksums.
      requestChecksumCalculation: "WHEN_REQUIRED",
      responseChecksumValidation: "WHEN_REQUIRED",
      requestHandler: {
        connectionTimeout: 10_000,
        socketTimeout: 300_000,
        // A slow download holds a socket, and must not make others wait for one.
        httpAgent: { maxSockets: Infinity },
        httpsAgent: { maxSockets: Infinity },
      },
    });
  }

  static async open(config: S3Config): Promise<S3Storage> {
    const storage = new S3Storage(config);
    try {
      await storage.#client.send(new HeadBucketCommand({ Bucket: storage.#bucket }));
      return storage;
    } catch (error) {
      const fault = BUCKET_FAULTS.get(statusOf(error)) ?? describeError(error);
      throw new UserError(`cannot use the bucket ${config.url}: ${fault}`);
    }
  }

  async put(key: string, bytes: Bytes | Iterable<Uint8Array>): Promise<number> {
    let size = 0;
    async function* counted(): Bytes {
      for await (const chunk of bytes) {
        size += chunk.length;
        yield chunk;
      }
    }
    await new Upload({
      client: this.#client,
      params: { ...this.#address(key), Body: Readable.from(counted(), { objectMode: false }) },
      partSize: PART_BYTES,
      queueSize: PARTS_IN_FLIGHT,
    }).done();
    return size;
  }

  async get(key: string, range?: ByteRange): Promise<Bytes | undefined> {
    const isWhole = !range || (range.start === 0 && range.end === undefined);
    const Range = isWhole ? undefined : `bytes=${range.start}-${range.end ?? ""}`;
    try {
      const { Body } = await this.#client.send(
        new GetObjectCommand({ ...this.#address(key), Range }),
      );
      return Body as Readable;
    } catch (error) {
      if (statusOf(error) === PAST_THE_END) return Readable.from([]);
      if (error instanceof S3ServiceException && error.name === "NoSuchKey") return undefined;
      throw error;
    }
  }

  async *list(prefix: string): AsyncGenerator<StoredObject> {
    const { Bucket, Key: folder } = this.#address(prefix.replace(/\/$/, ""));
    const pages = paginateListObjectsV2({ client: this.#client }, { Bucket, Prefix: `${folder}/` });
    for await (const { Contents = [] } of pages)
      for (const { Key = "", Size = 0 } of Contents)
        yield { key: Key.slice(this.#prefix.length), size: Size };
  }

  async delete(key: string): Promise<void> {
    await this.#client.send(new DeleteObjectCommand(this.#address(key)));
  }

  #address(key: string): { Bucket: string; Key: string } {
    return { Bucket: this.#bucket, Key: this.#prefix + checkKey(key) };
  }
}
