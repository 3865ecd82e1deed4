name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    env:
      # Clippy's lints, the byte counts and rustdoc's JSON all follow the toolchain.
      RUSTUP_TOOLCHAIN: "1.95.0"
      CHROMIUM: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --component clippy,rustfmt
      - uses: actions/cache@v4
        with:
          path: |
            data-cache/*.*.*
            data-cache/cldr-*
            data-cache/uts39-2006
          key: unicode-and-cldr-${{ hashFiles('data-cache/sources.lock') }}
      - uses: mamba-org/setup-micromamba@v2
      - run: .ci/run
      - name: Nothing was left to record
        run: git diff --exit-code

  install:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - run: sudo apt-get update && sudo apt-get install --yes gcc-mingw-w64-x86-64 wine
      - run: cargo xtask install-check
