# Lint, format and types.
when:
  - event: [push, pull_request]
    branch: "**"

dependencies:
  nixpkgs: [nodejs_24, pnpm, gnused]

timeout: 20m
observes: [knot, spindle, appview, cli, plc, libraries, local network, docs]

steps:
  - name: Install
    command: pnpm install --frozen-lockfile && node lexicons/src/generate.ts
  - name: Check
    processes: [lint, format, types]
    resume: true
    command: |
      declare -A commands=([lint]="oxlint --deny-warnings" [format]="oxfmt --check" [types]=tsc)
      for name in $(cat "$SKEIN_REMAINING"); do
        if pnpm exec ${commands[$name]}; then result=passed; else result=failed; code=1; fi
        echo "$result $name" >> "$SKEIN_CHECKPOINT"
      done
      exit ${code:-0}
