when:
  - event: push
    tag: "v*"

# It waits for the build, and finds that workflow's artifacts in its workspace.
needs: [build.yml]

clone:
  skip: true

dependencies:
  nixpkgs: [curl]

steps:
  - name: Try the build
    command: test "$(dist/tally -version)" = "tally $TANGLED_REF_NAME"

  # Give it somewhere to upload to with `skein secret set RELEASE_URL`.
  - name: Upload
    command: |
      if [ -z "$RELEASE_URL" ]; then
        echo "There is no secret named RELEASE_URL, so nothing is uploaded."
      else
        curl --fail --silent --show-error --upload-file dist/tally "$RELEASE_URL/tally-$TANGLED_REF_NAME"
      fi
