// The stand-in's images as an engine runs them, with nothing that a spindle would add.
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { engineOf } from "../support/containers.ts";
import { Forge } from "../support/forge.ts";
import { serveImage } from "../support/oci-image.ts";
import { registryOf } from "../support/spindle.ts";

const forge = await Forge.shared();
const docker = engineOf(forge);
const BASE = "bash/git/coreutils/gnutar/zstd/nix";

async function runIn(image: string, script: string, authconfig?: object) {
  expect(await text(await docker.pull(`${image}:latest`, { authconfig }))).not.toContain('"error"');
  const output = new PassThrough();
  const [[{ StatusCode }, container], printed] = await Promise.all([
    docker.run(image, ["sh", "-ec", script], output, { HostConfig: { NetworkMode: "none" } }),
    text(output),
  ]);
  await container.remove();
  expect(StatusCode, printed).toBe(0);
  return printed.trim().split("\r\n");
}

const withPackages = (packages: string, script: string) =>
  runIn(
    `${registryOf(forge)}/${packages}/${BASE}`,
    `export HOME=/work; mkdir /work; cd /work\n${script}`,
  );

async function refusalOf(packages: string) {
  const response = await fetch(`http://${registryOf(forge)}/v2/${packages}/manifests/latest`);
  expect(response.status).toBe(404);
  return JSON.parse(await response.text()).errors[0];
}

test("an image is as bare as Nixery's", async () => {
  const script = `
    stat -c %a /tmp
    echo /usr/bin/* /etc/passw[d] /etc/grou[p]
    readlink -f /bin/sh /usr/bin/env /etc/services "$SSL_CERT_FILE" | cut -c 1-11,45- | cut -d / -f 1-4
    git init -q && git -c user.name=A -c user.email=a@example.com commit -qm One --allow-empty
    git clone -q "file://$PWD" copy && git -C copy --no-pager log --format=%s
    tar --zstd -cf copy.tar.zst copy && tar -tf copy.tar.zst | head -n 1
    echo '{"a":1}' | jq -M .a
    printf 'all:\\n\\t@echo made\\n' | make -f -
    curl -s file:///etc/protocols -o protocols
    pkg-config --atleast-pkgconfig-version 0.1`;
  expect(await withPackages("jq/curl/gnumake/pkg-config", script)).toEqual([
    "555",
    "/usr/bin/env /etc/passw[d] /etc/grou[p]",
    "/nix/store/bash",
    "/nix/store/coreutils",
    "/nix/store/iana-etc",
    "/nix/store/nss-cacert",
    "One",
    "copy/",
    "1",
    "made",
  ]);
});

test("a dev shell's tools work, and a library's headers are in its dev output", async () => {
  const tools = "gnugrep/gnused/gawk/findutils/gzip/diffutils/gnumake/curl/which/xz/bzip2/gnupatch";
  const script = `
    echo old > a; echo new > b
    diff -u a b | patch -s a
    find . -name a | xargs cat | gzip | zcat | xz | unxz | bzip2 | bunzip2 | sed s/n/N/ | awk '{ print $1 }' | grep -E N.w
    which make curl
    printf '#include <stdio.h>\\n#include <zlib.h>\\nint main() { printf("%%lx\\\\n", crc32(0, "a", 1)); }' > a.c
    cc -w -I/include -L/lib a.c $(PKG_CONFIG_PATH=/lib/pkgconfig pkg-config --cflags --libs zlib) && ./a.out`;
  expect(await withPackages(`${tools}/gcc/pkg-config/zlib/zlib.dev`, script)).toEqual([
    "New",
    "/bin/make",
    "/bin/curl",
    "e8b7be43",
  ]);
});

test("unknown packages and versions are refused together, in Nixery's words", async () => {
  expect(await refusalOf("python399/bash/nodejs_2/no-such-thing/go_1_2/postgresql_1")).toEqual({
    code: "MANIFEST_UNKNOWN",
    message: "Could not find Nix packages: [go_1_2 no-such-thing nodejs_2 postgresql_1 python399]",
    detail: expect.stringContaining('it has no "python3 3.99"'),
  });
});

test("nodejs has npm and npx, and a versioned name gives that version", async () => {
  const script = `
    echo '{"scripts":{"major":"node -p \\"String(parseInt(process.versions.node))\\""}}' > package.json
    export npm_config_update_notifier=false npm_config_progress=false
    npm run -s major
    npx --offline -c 'echo npx'`;
  expect(await withPackages("nodejs_24", script)).toEqual(["24", "npx"]);
});

test("python3 has TLS, SQLite and time zones, and pip in a venv", async () => {
  const script = `
    python3 -m venv env
    env/bin/pip --version | cut -d ' ' -f 1
    env/bin/python -c '
import bz2, ctypes, lzma, sqlite3, ssl, zoneinfo
print(sqlite3.connect(":memory:").execute("select 6 * 7").fetchone()[0])
print(ssl.create_default_context().cert_store_stats()["x509_ca"] > 0, zoneinfo.ZoneInfo("Asia/Tokyo"))'`;
  expect(await withPackages("python3", script)).toEqual(["pip", "42", "True Asia/Tokyo"]);
});

test("gcc builds C, C++ and Go's C parts", async () => {
  const script = `
    printf '#include <math.h>\\n#include <stdio.h>\\nint main(int n, char **v) { printf("%%g\\\\n", sqrt(n * 9)); }' > a.c
    cc a.c -lm -pthread && ./a.out
    printf '#include <iostream>\\nint main() { std::cout << "C++\\\\n"; }' > a.cc
    g++ a.cc && ./a.out
    printf 'package main\\n// int two() { return 2; }\\nimport "C"\\nfunc main() { println(C.two()) }' > a.go
    go run a.go`;
  expect(await withPackages("gcc/go", script)).toEqual(["3", "C++", "2"]);
});

test("postgresql and redis serve, and only an account lets them and ssh run", async () => {
  const script = `
    ssh -V 2>&1 | cut -c 1-14
    echo db:x:70:70::/work:/bin/sh > /etc/passwd
    mkdir -p /run/postgresql && chown 70 /work /run/postgresql
    setpriv --reuid 70 --regid 70 --clear-groups sh -ec '
      ssh -V 2>&1 | cut -c 1-7
      initdb --no-sync -E UTF8 --locale C.UTF-8 data > log 2>&1 && pg_ctl -s -w -D data -l log start
      psql -qAt -P pager=off postgres -c "create extension pgcrypto; set timezone = \\"Asia/Tokyo\\"; select to_timestamp(0)"'
    redis-server > /dev/null &
    until redis-cli --raw ping 2> /dev/null; do sleep 0.05; done`;
  expect(await withPackages("postgresql/redis/openssh/util-linux", script)).toEqual([
    "No user exists",
    "OpenSSH",
    "1970-01-01 09:00:00+09",
    "PONG",
  ]);
});

test("a test's own image has only what it chose, behind a login", async () => {
  await using served = await serveImage({ tools: ["sh"], env: ["A=1"], login: "me:secret" });
  await expect(runIn(served.image, "true")).rejects.toThrow(/auth/);
  const login = { username: "me", password: "secret" };
  expect(await runIn(served.image, "echo $A /bin/*", login)).toEqual(["1 /bin/busybox /bin/sh"]);
});
