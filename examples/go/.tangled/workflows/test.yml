when:
  - event: push
    branch: "**"
    tag: "v*"
  - event: pull_request
    branch: "**"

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
