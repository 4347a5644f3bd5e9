# The end-to-end tests need a container engine, which a step does not have.
when:
  - event: [push, pull_request]
    branch: "**"

dependencies:
  nixpkgs: [nodejs_24, pnpm, gnused, openssh, util-linux]

timeout: 20m
observes: [knot, spindle, appview, cli, plc, libraries]
artifacts: unit.xml

steps:
  - name: Install and build
    command: pnpm install --frozen-lockfile && node lexicons/src/generate.ts && pnpm exec tsdown --log-level warn
  - name: Unit tests
    command: pnpm exec vitest run --project unit --project integration --reporter default --reporter junit --outputFile unit.xml
    reports: unit.xml
