export const DEMO_FILES: Record<string, string> = {
  "README.md": `# hello

A small repository to try Skein with. Each push runs the workflow in
\`.tangled/workflows/test.yml\`, with a container for each step.

## Things to try

- Push a commit, and open the link that git prints.
- Change the greeting in \`greet.sh\`, and watch the test fail.
- Push with \`-o verbose-ci\` to see why a workflow did or did not run.
`,
  "greet.sh": `#!/usr/bin/env bash
echo "Hello, \${1:-world}!"
`,
  ".tangled/workflows/test.yml": `when:
  - event: push
    branch: ["**"]

environment:
  NAME: Skein

steps:
  - name: Build
    command: |
      mkdir -p out
      bash greet.sh "$NAME" | tee out/greeting.txt

  - name: Test
    command: |
      echo "Checking what the last step left in $PWD"
      test "$(cat out/greeting.txt)" = "Hello, $NAME!" && echo "The greeting is right."
`,
};
