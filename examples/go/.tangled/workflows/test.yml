when:
  - event: push
    branch: "**"
    tag: "v*"
  - event: pull_request
    branch: "**"

# The first run compiles the standard library too.
timeout: 10m

dependencies:
  nixpkgs: [go]

environment:
  CGO_ENABLED: 0

cache:
  key: go
  files: go.mod
  paths: ~/.cache/go-build

steps:
  - name: Test
    command: go test -v ./...
