// Every test that may be skipped, and why. Any other skip fails the run.

/** Tests that need something that `npm test` cannot install. */
export interface AllowedSkip {
  file: string;
  /** A part of the test's name, or of its suite's. Without it, the whole file may be skipped. */
  name?: string;
  reason: string;
}

const SHARED = "It reads outside data from ../shared/conformance, which is not in the repository.";
const RCLONE =
  "It needs rclone 1.65 or later, or micromamba to fetch that. Debian 12's cannot serve S3.";

export const ALLOWED_SKIPS: AllowedSkip[] = [
  { file: "lexicons/test/conformance.test.ts", name: "Tangled's", reason: SHARED },
  { file: "lib/forge/test/dialect.test.ts", name: "agree with atproto's cases", reason: SHARED },
  { file: "plc/test/audit.test.ts", name: "the public audit logs", reason: SHARED },
  {
    file: "e2e/test/tangled.test.ts",
    reason: "It needs Tangled's own programs and Jetstream, built as docs/compatibility.md says.",
  },
  {
    file: "e2e/test/jetstream.test.ts",
    name: "the bridge",
    reason: "It tests the local bridge, which does not run when JETSTREAM_BIN names the real one.",
  },
  {
    file: "plc/test/mirror.integration.test.ts",
    name: "plcbundle and Skein",
    reason: "It needs plcbundle, which Debian lacks. Give its path in PLCBUNDLE_BIN.",
  },
  {
    file: "e2e/test/secrets.test.ts",
    name: "OpenBao",
    reason: "It needs OpenBao's `bao` on PATH, which Debian 12 and conda-forge lack.",
  },
  { file: "e2e/test/stores.test.ts", name: "objects in S3", reason: RCLONE },
  { file: "e2e/test/scale-out.test.ts", name: "outgrows one machine", reason: RCLONE },
  {
    file: "devnet/test/deploy-files.integration.test.ts",
    name: "systemd takes the units",
    reason: "It needs systemd-analyze, and a test should not install an init system.",
  },
  {
    file: "devnet/test/deploy-files.integration.test.ts",
    name: "sshd takes the snippet",
    reason: "It needs a user namespace, which some kernels and containers refuse.",
  },
  ...["dockerd", "podman"].map((engine) => ({
    file: "e2e/test/engines.test.ts",
    name: `${engine} > `,
    reason: "It needs root, to start a container engine with networks of its own.",
  })),
  {
    file: "e2e/test/strain.test.ts",
    name: "on a full disk",
    reason: "It needs root, to mount a disk.",
  },
];
