import { chmod, symlink, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { TestRepo } from "./forge.ts";

export const ODD_BRANCH = "fix/#130-login";
export const ODD_FILES = [
  "-dash.txt",
  'say "hi" #1 100%.txt',
  "a*.txt",
  "naïve 文書/ü?.txt",
  ":(top)x",
  "tab\tand\nline",
];
export const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);
export const RUSSIAN =
  "Привет, это обычный текст на русском языке, который нужно прочитать без ошибок.\n";

const README = `# Sums

Adds things up. See [the docs](docs) and [how to use it](#use). ![logo](logo.png)

## Use

- [x] Add
- [ ] Subtract

\`\`\`ts
const total = sum([1, 2]); // three
\`\`\`
`;

const source = (start: string) =>
  `// Adds numbers.\nexport function sum(numbers: number[]): number {\n  let total = ${start};\n` +
  `  for (const number of numbers) total += number;\n  return total;\n}\n`;

/** Pushes a short history that has a rename, odd names, and one of each kind of file. */
export async function pushStory(repo: TestRepo) {
  const write = (path: string, bytes: Buffer) => writeFile(join(repo.folder, path), bytes);
  await write("logo.png", PNG);
  await write("data.bin", Buffer.from([0, 1, 2, 0, 0, 255, 7, 9]));
  await write("wide.txt", Buffer.from("\ufeffWide ✓\r\n", "utf16le"));
  await write("latin.txt", Buffer.from("café\n", "latin1"));
  await write(
    "russian.txt",
    Buffer.from(
      [...RUSSIAN]
        .map((letter) => letter.charCodeAt(0))
        .map((code) => (code > 127 ? code - 0x350 : code)),
    ),
  );
  await write("run", Buffer.from("#!/bin/sh\necho hi"));
  await chmod(join(repo.folder, "run"), 0o755);
  await symlink("docs/guide.md", join(repo.folder, "link"));
  const first = await repo.commit(
    {
      "README.md": README,
      "docs/guide.md": "# Guide\n",
      "post.md": "---\ntitle: Hello\n---\nText\n",
      "add.ts": source("1"),
      "page.html": "<script>document.title = 'ran'</script>\n",
      "mark.svg": `<svg xmlns="http://www.w3.org/2000/svg"><script>document.documentElement.id = "ran"</script></svg>`,
      ...Object.fromEntries(ODD_FILES.map((name) => [name, `needle in ${JSON.stringify(name)}\n`])),
    },
    "Start",
  );
  const fix = await repo.commit({ "add.ts": source("0") }, "Count from zero\n\nOne was too many.");
  await repo.git("mv", "add.ts", "sum.ts");
  const rename = await repo.commit({}, "Rename to sum");
  await repo.git("tag", "--annotate", "--message", "The **first** release", "v1/#1");
  await repo.git("tag", "light", first);

  await repo.git("switch", "--create", ODD_BRANCH);
  await repo.commit({ "login.ts": "export const user = 1;\n" }, "Add login");
  const tip = await repo.commit({ "login.ts": "export const user = 2;\n" }, "Fix login 🎉");
  await repo.git("switch", "main");
  await repo.git("push", "--tags", "origin", "main", ODD_BRANCH);
  return { first, fix, rename, tip };
}
