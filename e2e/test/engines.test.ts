// `skein ci run` on engines with real bridge networks. Each engine has a network namespace to itself.
import { execFile } from "node:child_process";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { findProgram } from "@skein/runtime/programs";
import { pipelineConfig } from "@skein/runner/settings";
import { DockerExecutor } from "@skein/runner/executors/docker/executor";
import { KEEPER_LABEL } from "@skein/runner/executors/docker/keeper";
import { matchingEntries, writeTar } from "@skein/runner/executors/entries";
import Docker from "dockerode";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { engineOf, firstProcess } from "../support/containers.ts";
import { Forge, run, workflow } from "../support/forge.ts";
import { newCiRepo, registryOf, startProgram } from "../support/spindle.ts";
import { SKEIN } from "../support/up.ts";

const forge = await Forge.shared();
const nixery = registryOf(forge);
const IMAGE = `${nixery}/gnutar/zstd/bash/git/coreutils/nix`;

const ENGINES = {
  async dockerd(dir: string) {
    const settings = {
      "data-root": `${dir}/data`,
      "exec-root": `${dir}/run`,
      pidfile: `${dir}/pid`,
      "shutdown-timeout": 1,
    };
    const isOld = /version (1\d|20)\./.test(
      (await run(findProgram("dockerd")!, ["--version"])).stdout,
    );
    await writeFile(
      `${dir}/daemon.json`,
      JSON.stringify({ ...settings, ...(isOld && { "deprecated-key-path": `${dir}/key.json` }) }),
    );
    const argv = [
      "dockerd",
      "--config-file",
      `${dir}/daemon.json`,
      "--host",
      `unix://${dir}/sock`,
      "--containerd-namespace",
      dir.split("/").at(-1)!,
    ];
    return startProgram(["unshare", "--net", ...argv], {}, "API listen on");
  },
  async podman(dir: string) {
    await writeFile(
      `${dir}/containers.conf`,
      '[containers]\ndefault_ulimits = ["nofile=1024:1024", "nproc=4096:4096"]\n',
    );
    const folders = [
      "--root",
      `${dir}/data`,
      "--runroot",
      `${dir}/run`,
      "--tmpdir",
      `${dir}/tmp`,
      "--network-config-dir",
      `${dir}/net`,
    ];
    const argv = [
      "podman",
      ...folders,
      "--runtime",
      "runc",
      "--cgroup-manager",
      "cgroupfs",
      "--events-backend",
      "none",
      "--log-level",
      "info",
      "system",
      "service",
      "--time",
      "0",
      `unix://${dir}/sock`,
    ];
    return startProgram(
      ["unshare", "--net", "--mount", `--wd=${dir}`, ...argv],
      { CONTAINERS_CONF: `${dir}/containers.conf` },
      "API service listening",
    );
  },
};

async function project(workflows: Record<string, string>) {
  const repo = await newCiRepo(forge);
  await repo.commit({ ".gitignore": "ignored\n", kept: "old\n", gone: "" });
  await mkdir(join(repo.folder, ".tangled/workflows"), { recursive: true });
  for (const [name, text] of Object.entries(workflows))
    await writeFile(join(repo.folder, ".tangled/workflows", name), text);
  return repo.folder;
}

const envFor = (dockerHost?: string) => ({
  DOCKER_HOST: dockerHost,
  SPINDLE_PIPELINES_NIXERY: nixery,
  XDG_CACHE_HOME: forge.dir,
});

test("`skein ci run` runs the working tree, with inputs and masked secrets", async () => {
  const cwd = await project({
    "a.yml": workflow(['ls; cat kept; echo "$TANGLED_INPUT_WHO $KEY"']),
    "b.yml": workflow(["exit 3"]),
  });
  await rm(join(cwd, "gone"));
  for (const name of ["kept", "new", "ignored"]) await writeFile(join(cwd, name), "edited\n");
  const env = {
    ...envFor(forge.network.dockerHost),
    SPINDLE_PIPELINES_NETWORK: "none",
    KEY: "hush-hush",
  };
  const ciRun = (...args: string[]) => run(SKEIN, ["ci", "run", ...args], { cwd, env });
  const one = await ciRun("a", "--input", "who=me", "--secret", "KEY");
  expect(one.output).toContain("==> Step 1\nkept\nnew\nedited\nme ***\n\na.yml: passed");
  expect(one.code).toBe(0);
  expect(await ciRun("b.yml")).toMatchObject({
    code: 1,
    output: expect.stringContaining("exited with code 3"),
  });
  expect((await ciRun("c")).output).toContain("the choices are a.yml, b.yml");
});

for (const [name, start] of Object.entries(ENGINES)) {
  describe.skipIf(process.getuid?.() !== 0 || !findProgram(name))(name, () => {
    let dir: string;
    let daemon: Awaited<ReturnType<typeof start>>;
    let docker: Docker;
    beforeAll(async () => {
      dir = await mkdtemp(join(tmpdir(), "skein-"));
      daemon = await start(dir);
      docker = new Docker({ socketPath: `${dir}/sock` });
      await (await engineOf(forge).pull(IMAGE)).toArray();
      await (await docker.loadImage(await engineOf(forge).getImage(IMAGE).get())).toArray();
    });
    afterAll(async () => {
      await daemon[Symbol.asyncDispose]();
      await rm(dir, { recursive: true, force: true });
    });

    /** Starts a run, and waits until a step prints `started`. */
    async function startRun(text: string) {
      const cwd = await project({ "a.yml": text });
      const env = {
        ...process.env,
        ...envFor(`unix://${dir}/sock`),
        SPINDLE_PIPELINES_MEMORY: "64m",
        SPINDLE_PIPELINES_CPUS: "0.5",
      };
      const ended = Promise.withResolvers<string>();
      const child = execFile(SKEIN, ["ci", "run"], { cwd, env }, (_error, out, err) =>
        ended.resolve(out + err),
      );
      await new Promise((resolve, reject) => {
        child.stdout!.on("data", (output) => output.includes("started") && resolve(true));
        void ended.promise.then((output) => reject(new Error(output)));
      });
      return { child, output: ended.promise };
    }
    const INTERFACES = "echo interfaces: $(tail -n +3 /proc/net/dev | cut -d: -f1 | sort)";

    const { signal } = new AbortController();
    const ignore = async () => undefined;

    /** A workspace with no network, which expects so many commands. */
    async function prepared(id: string, commands: number) {
      vi.stubEnv("DOCKER_HOST", `unix://${dir}/sock`);
      const engine = new DockerExecutor({
        ...pipelineConfig({ SPINDLE_PIPELINES_NETWORK: "none" }),
        nixery,
        hostname: "test",
        workDir: dir,
      });
      vi.unstubAllEnvs();
      const workspace = engine.workspace(id, [], Array(commands).fill({ network: false }));
      await workspace.prepare(ignore, signal);
      /** `meanwhile` is called once the script has printed. */
      async function bash(script: string, variables = {}, meanwhile = ignore, stop = signal) {
        let text = "";
        const { code } = await workspace.run({
          argv: ["bash", "-c", script],
          variables,
          network: false,
          signal: stop,
          output: (_stream, bytes) => ((text += bytes), meanwhile()),
        });
        return { code, text };
      }
      return Object.assign(workspace, { bash });
    }

    const waitingContainer = () =>
      vi.waitFor(async () => {
        for (const { Id } of await docker.listContainers())
          if ((await firstProcess(docker, Id, "cmdline")).includes("env -S")) return Id;
        throw new Error("no container waits");
      }, 30_000);

    test("a container that was started early runs its command as any other would", async () => {
      const variables = {
        "odd-name.1": "a 'b' \"c\" ${HOME} \\n #\n\n",
        V0: "",
        z: "sorts last",
        BASH_ENV: "/absent",
        LARGE: "é".repeat(32_000),
      };
      const script = `echo $PPID $PWD $(umask); cat; ls /proc/$$/fd; trap -p
        all=$(sort -z /proc/$$/environ | tr '\\0' '\\n'); echo "\${all/$HOSTNAME}"; exit 3`;
      await using early = await prepared("early", 1);
      const id = await waitingContainer();
      const first = await early.bash(`printf %s $HOSTNAME; ${script}`, variables);
      const plain = await early.bash(script, variables);
      expect(plain).toEqual({ code: 3, text: expect.stringContaining(variables["odd-name.1"]) });
      expect(first).toEqual({ code: 3, text: id.slice(0, 12) + plain.text });
    });

    test("one container waits, with no secret and small limits, and goes with its workspace", async () => {
      {
        await using workspace = await prepared("waits", 9);
        const stop = new AbortController();
        const look = async () => {
          const id = await waitingContainer();
          const waiting = await docker.getContainer(id).inspect();
          expect(waiting.HostConfig).toMatchObject({ Memory: 16 * 2 ** 20, PidsLimit: 32 });
          const seen = JSON.stringify(waiting) + (await firstProcess(docker, id, "environ"));
          expect(seen).toContain("HOSTNAME=");
          expect(seen).not.toContain("hush");
          // The keeper, the step, and the one that waits.
          expect(await docker.listContainers()).toHaveLength(3);
        };
        const printed = Promise.withResolvers<undefined>();
        const running = workspace.bash(
          "echo hush; exec >&- 2>&-; sleep 600",
          { KEY: "hush" },
          async () => void printed.resolve(undefined),
          stop.signal,
        );
        await Promise.all([
          printed.promise.then(look).finally(() => stop.abort()),
          expect(running).rejects.toMatchObject({ name: "AbortError" }),
        ]);
        const large = "head -c 50000000 /dev/zero | tail -c 40000000 | wc -c";
        expect(await workspace.bash(large)).toEqual({ code: 0, text: "40000000\n" });
      }
      expect(await docker.listContainers({ all: true })).toEqual([]);
    });

    test("a command runs all the same if its container was killed as it waited", async () => {
      await using workspace = await prepared("killed", 1);
      await workspace.fill(signal);
      await docker.getContainer(await waitingContainer()).remove({ force: true });
      expect(await workspace.bash("echo ran")).toEqual({ code: 0, text: "ran\n" });
    });

    test("files go in and out of a workspace, and no link leads to the host", async () => {
      await using workspace = await prepared("files", 0);
      await workspace.unpack(
        writeTar([{ name: "home/in", type: "file", size: 2, bytes: [Buffer.from("hi")] }]),
      );
      await writeFile(join(dir, "private"), "secret");
      const script = `mkdir out; cp ~/in out/copy; ln -s ${dir} host; ln -s ${dir}/private link`;
      await workspace.bash(script);
      const files = [];
      for await (const { name: path, type, bytes } of matchingEntries(
        workspace,
        ["out/*", "host/private", "link", "absent"],
        signal,
      ))
        if (type === "file") files.push([path, String(await buffer(bytes))]);
      expect(files).toEqual([["out/copy", "hi"]]);
    });

    test("a workflow has its own network and its limits, and leaves nothing behind", async () => {
      const networks = (await docker.listNetworks()).length;
      const { child, output } = await startRun(
        workflow(["true", `${INTERFACES}; cat kept /proc/self/status; echo started; sleep 600`]),
      );
      const { Id } = (await docker.listContainers()).find(({ Labels }) => !Labels[KEEPER_LABEL])!;
      const { HostConfig, NetworkSettings, Mounts } = await docker.getContainer(Id).inspect();
      expect(HostConfig).toMatchObject({ Memory: 64 * 2 ** 20, CpuQuota: 50_000, PidsLimit: 4096 });
      expect(Object.keys(NetworkSettings.Networks)).toEqual([expect.stringMatching(/^skein-/)]);
      expect(Mounts.map(({ Type }) => Type)).toEqual(["volume", "volume", "volume"]);
      child.kill("SIGINT");
      for (const text of [
        "Using the copy that is already here",
        "eth0",
        "\nold\n",
        "CapEff:\t00000000000000eb",
        "NoNewPrivs:\t1",
      ])
        expect(await output).toContain(text);
      expect(await output).not.toContain("/nix is copied");
      expect(await docker.listContainers({ all: true })).toEqual([]);
      expect((await docker.listVolumes()).Volumes).toEqual([]);
      expect(await docker.listNetworks()).toHaveLength(networks);
    });

    test("`network: false` leaves no interface, and running out of memory is named", async () => {
      const { output } = await startRun(
        workflow([`${INTERFACES}; echo started`, "exec tail /dev/zero"], "network: false"),
      );
      expect(await output).toContain("interfaces:");
      expect(await output).not.toContain("eth0");
      expect(await output).toMatch(
        name === "podman"
          ? /a\.yml: failed: .*(oom killed|out of memory)/
          : "a.yml: failed: oom killed",
      );
    });

    test("steps join their services' network, which is the workflow's own", async () => {
      const where = "readlink /proc/self/ns/net";
      const { output } = await startRun(
        workflow(
          [`echo started; [ "$(${where})" = "$(cat /tmp/net)" ] && ${INTERFACES}`],
          `services: {s: {command: "${where} > /tmp/net; sleep 600", ready: "test -s /tmp/net"}}`,
        ),
      );
      expect(await output).toContain("eth0");
      expect(await output).toContain("a.yml: passed");
      expect(await docker.listContainers({ all: true })).toEqual([]);
    });

    if (name !== "dockerd") return;
    test("a lost engine is named, and its leftovers and old images are collected", async () => {
      const { output } = await startRun(workflow(["echo started; sleep 600"]));
      await daemon[Symbol.asyncDispose]();
      expect(await output).toContain("a.yml: failed: the container engine went away");

      daemon = await start(dir);
      expect((await docker.listVolumes()).Volumes).toHaveLength(5);
      vi.stubEnv("DOCKER_HOST", `unix://${dir}/sock`);
      const options = {
        ...pipelineConfig({}),
        hostname: "test",
        workDir: join(forge.dir, "skein/ci"),
      };
      const [patient, eager] = [options, { ...options, imageRetentionMs: 1 }].map(
        (each) => new DockerExecutor(each),
      );
      vi.unstubAllEnvs();
      await patient.collect();
      expect((await docker.listVolumes()).Volumes).toEqual([]);
      expect(await docker.listImages()).toHaveLength(1);
      await eager.collect();
      expect(await docker.listImages()).toEqual([]);
    });
  });
}
