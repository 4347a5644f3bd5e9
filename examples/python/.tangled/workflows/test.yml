when:
  - event: [push, pull_request]
    branch: "**"

# Each value makes a workflow of its own. For versions of Python, add
# `PYTHON: [python312, python313]` here, and write `$PYTHON` for `python3` in the packages.
matrix:
  variables:
    TZ: [UTC, America/New_York, Australia/Lord_Howe]

dependencies:
  nixpkgs: [python3, tzdata]

environment:
  TZDIR: /share/zoneinfo

steps:
  - name: Test
    command: python3 -m unittest discover --start-directory tests --verbose
