import { spawn } from "node:child_process";
import { hash } from "node:crypto";
import { once } from "node:events";
import { pipeline } from "node:stream/promises";

export const SIZES = {
  usual: { commits: 3000, files: 2000, refs: 100 },
  large: { commits: 30_000, files: 20_000, refs: 1000 },
};

export type Size = keyof typeof SIZES;

const FILES_A_FOLDER = 40;
const FOLDERS_A_PARENT = 25;
const LINES = 60;
const FIRST_COMMIT_AT = 1_700_000_000;

export function pathOf(file: number): string {
  const folder = Math.floor(file / FILES_A_FOLDER);
  return `part-${Math.floor(folder / FOLDERS_A_PARENT)}/module-${folder}/file-${file}.js`;
}

/** The same history for the same size: a commit adds every file, and each later one changes a line in two. Half the refs are tags. */
function* stream(size: Size): Generator<string> {
  const { commits, files, refs } = SIZES[size];
  const data = (text: string): string => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const lineOf = (seed: string): string =>
    `export const item_${hash("md5", seed).slice(0, 8)} = compute("${seed}");\n`;
  const contents = Array.from({ length: files }, (_, file) =>
    Array.from({ length: LINES }, (_, line) => lineOf(`${file}:${line}`)),
  );
  const change = (file: number): string =>
    `M 100644 inline ${pathOf(file)}\n${data(contents[file]?.join("") ?? "")}`;
  for (let commit = 0; commit < commits; commit++) {
    yield `commit refs/heads/main\ncommitter Bench <bench@example.com> ${FIRST_COMMIT_AT + commit * 600} +0000\n${data(`Change ${commit}`)}`;
    if (commit === 0) {
      yield `M 100644 inline README.md\n${data("# Bench\n\nA generated history.\n")}`;
      for (let file = 0; file < files; file++) yield change(file);
      continue;
    }
    const dice = hash("md5", `commit ${commit}`, "buffer");
    for (const file of [dice.readUInt32BE(0) % files, dice.readUInt32BE(4) % files]) {
      contents[file]?.splice(dice.readUInt8(8) % LINES, 1, lineOf(`${file}@${commit}`));
      yield change(file);
    }
    const [kind, name] = commit % 60 ? ["heads", "topic-"] : ["tags", "v"];
    if (commit % (commits / refs) === 0)
      yield `reset refs/${kind}/${name}${commit}\nfrom refs/heads/main\n\n`;
  }
}

export async function importHistory(repo: string, size: Size): Promise<void> {
  const git = spawn("git", ["-C", repo, "fast-import", "--quiet"], {
    stdio: ["pipe", "inherit", "inherit"],
  });
  const [[code]] = await Promise.all([once(git, "exit"), pipeline(stream(size), git.stdin)]);
  if (code !== 0) throw new Error("git fast-import failed");
}
