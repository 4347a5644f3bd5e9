// Packages that are only programs, with no data files.
import { StorePath } from "../store-path.ts";
import { Missing, type Order } from "./recipe.ts";

const COREUTILS = `env [ b2sum base32 base64 basename basenc cat chgrp chmod chown chroot cksum comm cp csplit cut date dd
  df dirname du echo expand expr factor false fmt fold groups head id install join kill link ln logname ls md5sum
  mkdir mkfifo mknod mktemp mv nice nl nohup nproc numfmt od paste printenv printf pwd readlink realpath rm rmdir
  seq sha1sum sha224sum sha256sum sha384sum sha512sum shred shuf sleep sort split stat stdbuf stty sum sync tac
  tail tee test timeout touch tr true truncate tsort tty uname unexpand uniq unlink wc whoami yes`;

export const BINUTILS = "ld ar as nm objcopy objdump ranlib readelf size strings strip";

/** Where they are not just the package's name. The first must be present. */
const PROGRAMS = new Map(
  Object.entries({
    bash: "bash",
    bashinteractive: "bash",
    binutils: BINUTILS,
    bzip2: "bzip2 bunzip2 bzcat",
    coreutils: COREUTILS,
    diffutils: "diff cmp diff3",
    findutils: "find xargs",
    gawk: "awk gawk",
    gnugrep: "grep egrep fgrep",
    gnumake: "make",
    gnupatch: "patch",
    gnused: "sed",
    gnutar: "tar",
    gzip: "gzip gunzip zcat",
    iproute2: "ip ss",
    openssh: "ssh scp sftp ssh-add ssh-agent ssh-keygen ssh-keyscan sshd",
    procps: "ps free pgrep",
    redis: "redis-server redis-benchmark redis-cli",
    ripgrep: "rg",
    sqlite: "sqlite3",
    "util-linux": "setpriv flock setsid unshare",
    xz: "xz unxz xzcat",
    zstd: "zstd unzstd zstdcat",
  }),
);

export async function plain({ name, machine }: Order): Promise<StorePath> {
  const [main = name, ...others] = (PROGRAMS.get(name) ?? name).split(/\s+/);
  const source = await machine.program(main);
  if (!source) throw new Missing(main);
  const store = new StorePath(name, source);
  store.addProgram(main, source);
  for (const program of others) {
    const path = await machine.program(program);
    if (path) store.addProgram(program, path);
  }
  if (main === "bash") {
    store.addProgram("sh", source);
    // Nix's C library has this one locale too.
    for (const locale of ["C.utf8", "C.UTF-8"]) store.copyFixed(`/usr/lib/locale/${locale}`);
  }
  return store;
}
