when:
  - event: push
    branch: main
    tag: "v*"

needs: [test.yml]

dependencies:
  nixpkgs: [go]

environment:
  CGO_ENABLED: 0

# The same cache as the tests', which have compiled most of this already.
cache:
  key: go
  files: go.mod
  paths: ~/.cache/go-build

artifacts: [dist]

steps:
  - name: Build
    command: go build -ldflags "-X main.version=$TANGLED_REF_NAME" -o dist/tally
