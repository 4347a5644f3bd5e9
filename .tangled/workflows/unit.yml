# The end-to-end tests need a container engine, which a step does not have.
when:
  - event: [push, pull_request]
    branch: "**"

dependencies:
  nixpkgs: [nodejs_24, pnpm, gnused, openssh, util-linux]

timeout: 20m
observes: [spindle, appview, cli, plc, libraries]
artifacts: unit.xml

# Tests read the generated pages of the manual, and no others.
reuse:
  inputs: ["*.{json,yaml,ts}", knot, devnet, e2e, docs/workflow.schema.json, docs/cli-reference.md]

steps:
  - name: Install
    command: pnpm install --frozen-lockfile && node lexicons/src/generate.ts
  - name: Unit tests
    command: pnpm exec vitest run --project unit --reporter default --reporter junit --outputFile unit.xml
    reports: unit.xml
