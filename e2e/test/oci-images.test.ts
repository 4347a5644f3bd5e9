import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startFleet } from "../support/fleet.ts";
import { Forge, workflow } from "../support/forge.ts";
import { serveImage } from "../support/oci-image.ts";
import { newCiRepo, registryOf, startSpindle } from "../support/spindle.ts";
import { logOf, printed, resultOf } from "../support/streams.ts";

const shared = await Forge.shared();

test("steps run on an image with only `sh`, and as the user and with the variables that an image sets", async () => {
  await using bare = await serveImage({ tools: ["sh"] });
  await using made = await serveImage({
    files: { "/etc/passwd": "root:x:0:0::/root:/bin/sh\napp:x:1234:1234::/app:/bin/sh\n" },
    user: "app",
    env: ["FROM_IMAGE=yes", "PATH=/opt/bin:/bin"],
    entrypoint: ["false"],
  });
  await using shellless = await serveImage({ tools: ["true"] });
  await using spindle = await startSpindle(shared);
  const { forge } = spindle;
  const repo = await newCiRepo(forge);
  await repo.commit({ note: "from the clone\n" });
  const { pipeline } = await repo.pushWorkflows({
    "bare.yml": workflow(
      ['read -r line < note; echo "LINE=$line" >> $SKEIN_ENV', "echo $LINE"],
      `image: ${bare.image}@${bare.digest}`,
    ),
    "made.yml": workflow(
      ["id -un; echo $FROM_IMAGE $PATH; echo more >> note; touch ~/mine"],
      `image: ${made.image}`,
    ),
    "none.yml": workflow(["true"], `image: ${shellless.image}`),
    "tag.yml": workflow(["true"], `image: ${bare.image}:absent`),
  });
  expect(printed(await logOf(forge, pipeline, "bare.yml"))).toBe("from the clone");
  expect(printed(await logOf(forge, pipeline, "made.yml"))).toBe("app\nyes /opt/bin:/bin");
  expect(await resultOf(forge, pipeline, "made.yml")).toMatchObject({ status: "success" });
  expect((await resultOf(forge, pipeline, "none.yml")).error).toContain("has no `sh`");
  expect((await resultOf(forge, pipeline, "tag.yml")).error).toContain(
    `cannot pull ${bare.image}:absent`,
  );
});

test("the operator limits the registries, and gives the credentials for one", async () => {
  await using own = await serveImage({ login: "ci:sesame", env: ["WHICH=own"] });
  await using other = await serveImage();
  const authFile = join(shared.dir, "registry-auth.json");
  const auth = Buffer.from("ci:sesame").toString("base64");
  await writeFile(authFile, JSON.stringify({ auths: { [own.host]: { auth } } }));
  await using spindle = await startSpindle(shared, {
    SPINDLE_PIPELINES_REGISTRIES: `${own.host}/test`,
    SPINDLE_PIPELINES_REGISTRY_AUTH_FILE: authFile,
  });
  const { forge } = spindle;
  const repo = await newCiRepo(forge);
  const { pipeline } = await repo.pushWorkflows({
    "own.yml": workflow(["echo $WHICH"], `image: ${own.image}`),
    "other.yml": workflow(["true"], `image: ${other.image}`),
    "service.yml": workflow(["true"], `services: {s: "${other.image}"}`),
  });
  expect(printed(await logOf(forge, pipeline, "own.yml"))).toBe("own");
  for (const name of ["other.yml", "service.yml"])
    expect((await resultOf(forge, pipeline, name)).error).toMatch(
      new RegExp(`cannot use ${other.image}: .*${own.host}/test`),
    );
});

test("doctor names a runtime that the engine lacks, and a file with no credentials", async () => {
  const authFile = join(shared.dir, "helper-auth.json");
  await writeFile(authFile, JSON.stringify({ auths: { "ghcr.io": {} }, credsStore: "pass" }));
  await using fleet = await startFleet(shared, "spindle", {
    SPINDLE_SERVER_OWNER: shared.owner.did,
    SPINDLE_PIPELINES_NIXERY: registryOf(shared),
    SPINDLE_PIPELINES_REGISTRY_AUTH_FILE: authFile,
    SPINDLE_PIPELINES_RUNTIME: "absent",
    DOCKER_HOST: shared.network.dockerHost,
  });
  const { stdout } = await (await fleet.machine()).command("doctor");
  expect(stdout).toMatch(/registries: .*holds no credentials/);
  expect(stdout).toMatch(/runtime: the engine has only .*runc/);
});

test("a runtime that the engine lacks fails the run, which never falls back to the usual one", async () => {
  await using spindle = await startSpindle(shared, { SPINDLE_PIPELINES_RUNTIME: "absent" });
  const repo = await newCiRepo(spindle.forge);
  const { pipeline } = await repo.pushWorkflows({ "a.yml": workflow(["echo ran"]) });
  expect((await resultOf(spindle.forge, pipeline, "a.yml")).error).toMatch(/runtime.*absent/i);
  expect(printed(await logOf(spindle.forge, pipeline, "a.yml"))).toBe("");
});
