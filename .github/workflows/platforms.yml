# The README's two commands on each kind of real machine, and all of .ci/run on the system that it is written for.
name: platforms

on: [push, pull_request]

permissions:
  contents: read

jobs:
  readme:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, ubuntu-24.04-arm, macos-latest, windows-latest]
        go: ["1.24", stable]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    env:
      GOTOOLCHAIN: local
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-go@v6
        with:
          go-version: ${{ matrix.go }}
      - run: go run ./cmd/cheapsine
      - run: go test ./...

  everything:
    runs-on: ubuntu-24.04
    timeout-minutes: 75
    container:
      image: golang:1.26-bookworm # Debian 12, with the Go of tools/go.mod
      # --init reaps what Wine and Chromium leave behind, and Chromium needs the shared memory.
      # The memory sanitizer may turn address randomization off, which the default seccomp profile forbids.
      options: --init --shm-size=1g --security-opt seccomp=unconfined
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # The checkout belongs to the host's user, and the container runs as root.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/run
