// Makes a plan's containers resemble the NixOS guest that a `microvm` workflow was written for.
import { MAX_IMAGE_NAME_CHARS } from "../image-name.ts";
import type { Plan } from "../plan.ts";
import type { Variables } from "../sections/environment.ts";

const GUEST_USER = "spindle-workflow";

/** Lists what a dev shell has beyond the base packages, the most used first. */
const SHELL_TOOLS = [
  "gnugrep",
  "gnused",
  "gawk",
  "findutils",
  "gzip",
  "diffutils",
  "gnumake",
  "curl",
  "which",
  "xz",
  "bzip2",
  "gnupatch",
];

/** Lists common libraries that keep their headers and `.pc` files in an output named `dev`. */
const SPLIT_LIBRARIES = new Set(
  `alsa-lib bzip2 curl dbus fontconfig freetype glib gtk3 gtk4 icu libffi libgit2 libpq libsodium
   libxkbcommon libxml2 ncurses openssl pcre2 readline sqlite systemd wayland xz zlib zstd`.split(
    /\s+/,
  ),
);

/** The rest of an image's name is for Nixery's host, the platform and the base packages. */
const ROOM_FOR_PACKAGES = MAX_IMAGE_NAME_CHARS - 90;

/** This says where Nixery links packages, and where Nix installs flakes. */
const PREFIXES = ["/tangled/home/.nix-profile", "/nix/var/nix/profiles/default", ""];

const searchPath = (...folders: string[]): string =>
  PREFIXES.flatMap((prefix) => folders.map((folder) => `${prefix}/${folder}`)).join(":");

const DEV_SHELL: Variables = {
  PKG_CONFIG_PATH: searchPath("lib/pkgconfig", "share/pkgconfig"),
  CPATH: searchPath("include"),
  LIBRARY_PATH: searchPath("lib"),
};

/** This is a program's name where a word begins and ends, so not `flake.nix` or `/nix/store`. */
const runs = (programs: string): RegExp =>
  new RegExp(String.raw`(?:^|[\s;&|(\`"']|bin/)(${programs})(?=$|[\s;&|)\`"'])`, "m");

const NIX = runs("nix(?:-(?:build|shell|env|store|instantiate|channel|fast-build))?|devenv|cachix");
const PACKAGE_MANAGER = runs("apk|apt|apt-get|dnf|yum|pacman|zypper");

export function asGuest(plan: Plan, hasPostgresql: boolean): Plan {
  const scripts = plan.steps.map(({ command }) => command.replace(/^[ \t]*#.*$/gm, "")).join("\n");
  const rootTool = (NIX.exec(scripts) ?? (plan.image ? PACKAGE_MANAGER.exec(scripts) : null))?.[1];
  const notes = [
    "This workflow names the microvm engine. It runs in containers, one for each step, so a process does not outlive its step.",
    ...(plan.image ? [`Its image is the OCI image ${plan.image}.`] : []),
    ...(rootTool
      ? [`Steps run as root, not as ${GUEST_USER}, because ${rootTool} needs that in a container.`]
      : []),
  ];
  return {
    ...plan,
    ...(!plan.image && devShell(plan)),
    environment: {
      ...(!plan.image && DEV_SHELL),
      ...(rootTool && hasPostgresql && { PGUSER: GUEST_USER }),
      ...plan.environment,
    },
    steps: rootTool
      ? plan.steps
      : plan.steps.map((step) => ({ ...step, user: step.user ?? GUEST_USER })),
    notes: [...notes, ...plan.notes],
  };
}

/** A dev shell has the headers of its libraries, and an image only the outputs that it names. */
export function withHeaders(plan: Plan): Plan {
  const { packages } = plan;
  const compiles = packages.some((name) =>
    /^(pkg-?config|pkgconf|gcc\d*|clang(_\d+)?)$/.test(name),
  );
  const split = packages.filter((name) => compiles && SPLIT_LIBRARIES.has(name));
  return { ...plan, packages: [...new Set([...packages, ...split.map((name) => `${name}.dev`)])] };
}

/** Nix installs the packages for which the image's name has no room. */
function devShell({ packages, flakes }: Plan): Pick<Plan, "packages" | "flakes"> {
  const inImage: string[] = [];
  const installed: string[] = [];
  for (const name of new Set([...packages, ...SHELL_TOOLS])) {
    if ([...inImage, name].join("/").length <= ROOM_FOR_PACKAGES) inImage.push(name);
    else installed.push(`nixpkgs#${name}`);
  }
  return { packages: inImage, flakes: [...installed, ...flakes] };
}
