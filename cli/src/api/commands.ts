import { isUtf8 } from "node:buffer";
import type { XrpcClient } from "@skein/atproto/xrpc/client";
import { readBody } from "@skein/runtime/outbound/body";
import { z } from "zod";
import { defineChange } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { host, identifier, keyValues, repoFlag, splitPair } from "../fields.ts";
import { parseJson } from "../command/flags.ts";
import type { Forge } from "../forge/forge.ts";
import { toJson } from "../output/json.ts";
import { serverHost } from "../servers/choose.ts";

const MAX_ANSWER_BYTES = 16 * 1024 * 1024;
const SERVICES = ["pds", "appview", "spindle", "knot"] as const;
const OWNERS: Record<(typeof SERVICES)[number], RegExp> = {
  pds: /^(?!sh\.tangled\.|dev\.skein\.)/,
  appview: /^dev\.skein\.(appview|webhook)\./,
  spindle: /^dev\.skein\.(spindle|ci)\.|Secrets?$|\.(cancelPipeline|rerun)$/,
  knot: /^/,
};

const api = defineChange({
  name: "api",
  summary: "call any XRPC method, as you",
  destructive: true,
  args: ["nsid"],
  input: {
    nsid: identifier
      .regex(
        /^[a-z][a-z\d-]*(\.[a-z\d-]+)+\.[a-z][a-z\d]*$/i,
        "must be a method's name, such as dev.skein.appview.getRepo",
      )
      .describe("the method"),
    rawField: keyValues.meta({ description: "a parameter that is text", short: "f" }),
    field: keyValues.meta({
      description: "a parameter that is JSON, such as 3, true or [1]",
      short: "F",
    }),
    data: z
      .record(z.string(), z.unknown())
      .optional()
      .meta({ description: "all parameters, as one JSON object", placeholder: "json" }),
    method: z
      .enum(["GET", "POST"])
      .optional()
      .meta({ description: "for a method that Skein does not know", short: "X" }),
    service: z.enum(SERVICES).optional().describe("who answers; without it, the name decides"),
    host: host.optional().describe("the knot or spindle (default: that of --repo, or yours)"),
    repo: repoFlag.describe("call this repository's knot or spindle"),
  },
  output: {},
  async plan({ nsid, rawField, field, data, method, service, ...where }, context) {
    const params: Record<string, unknown> = { ...data };
    for (const { key, value } of [...rawField.map(splitPair), ...field.map(typedPair)])
      params[key] = Object.hasOwn(params, key) ? [params[key], value].flat() : value;
    const type = (await import("@skein/lexicons/validate")).lexicons.getDef(nsid)?.type;
    const isQuery = method
      ? method === "GET"
      : type
        ? type === "query"
        : /\.(get|list|describe|resolve|search|query|check)[^.]*$/.test(nsid);
    const client = await clientOf(
      await context.forge(),
      service ?? SERVICES.find((each) => OWNERS[each].test(nsid)) ?? "knot",
      where,
    );
    return {
      action: `${isQuery ? "GET" : "POST"} ${client.origin}/xrpc/${nsid}`,
      details: { parameters: Object.keys(params) },
      isHarmless: isQuery || !/\.(delete|remove|revoke|deactivate|applyWrites)[^.]*$/.test(nsid),
      async apply() {
        if (!isQuery)
          return ((await client.procedure(
            nsid as never,
            (type || Object.keys(params).length > 0 ? params : undefined) as never,
          )) ?? {}) as Record<string, never>;
        return answerOf(await client.download(nsid as never, params as never)) as Promise<
          Record<string, never>
        >;
      },
    };
  },
  text: (answer) => toJson(answer, 2),
});

function typedPair(pair: string): { key: string; value: unknown } {
  const { key, value } = splitPair(pair);
  return { key, value: parseJson(value) ?? value };
}

async function clientOf(
  forge: Forge,
  service: (typeof SERVICES)[number],
  where: { host?: string; repo?: string },
): Promise<XrpcClient> {
  if (service === "knot" || service === "spindle") {
    const named = where.host ?? (where.repo && (await forge.repo(where.repo))[service]);
    return forge.service(service, forge.origin(await serverHost(forge, service, named, "--host")));
  }
  if (where.host)
    throw new CliError("InvalidInput", "--host is for a knot or a spindle: add --service");
  return service === "pds" ? (await forge.session()).pds : forge.appview();
}

/** What is not a JSON object comes as `text`, or else as `base64`. */
async function answerOf(response: Response): Promise<object> {
  const contentType = response.headers.get("content-type") ?? "";
  const bytes = await readBody(response, MAX_ANSWER_BYTES);
  if (contentType.includes("json") && /^\s*\{/.test(String(bytes)))
    return JSON.parse(String(bytes)) as object;
  return isUtf8(bytes)
    ? { contentType, text: String(bytes) }
    : { contentType, base64: bytes.toString("base64") };
}

export const commands = [api];
