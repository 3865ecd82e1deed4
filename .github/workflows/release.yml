# Builds what a release ships, and publishes nothing. CONTRIBUTING.md has the steps of a release.
# This workflow has been linted with actionlint, but it has not been run.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

env:
  RUSTUP_TOOLCHAIN: "1.95.0"

defaults:
  run:
    shell: bash

jobs:
  command:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-latest, target: x86_64-unknown-linux-musl }
          - { runner: ubuntu-24.04-arm, target: aarch64-unknown-linux-musl }
          - { runner: macos-latest, target: aarch64-apple-darwin }
          - { runner: macos-latest, target: x86_64-apple-darwin }
          - { runner: windows-latest, target: x86_64-pc-windows-msvc, suffix: .exe }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 40
    env:
      TARGET: ${{ matrix.target }}
      PROGRAM: identable${{ matrix.suffix }}
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --target "$TARGET"
      - run: cargo build --release --locked --package identable-cli --target "$TARGET"
      - name: Pack the command with its licences
        run: |
          mkdir "identable-$TARGET"
          cp "target/$TARGET/release/$PROGRAM" README.md LICENSE-* "identable-$TARGET"
          tar -czf "identable-$TARGET.tar.gz" "identable-$TARGET"
      - uses: actions/upload-artifact@v4
        with:
          name: command-${{ matrix.target }}
          path: identable-*.tar.gz
          if-no-files-found: error

  wheels:
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, macos-15-intel, windows-latest]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    env:
      # The wheel from 3.10 has the module, for every later Python. The wheel from 3.9 has only the command.
      CIBW_BUILD: cp39-* cp310-*
      CIBW_SKIP: "*-musllinux_*"
      CIBW_ARCHS: native
      # Linux wheels are built in a container, which has no Rust.
      CIBW_BEFORE_ALL_LINUX: curl --proto =https -sSf https://sh.rustup.rs | sh -s -- -y --profile minimal --default-toolchain 1.95.0
      CIBW_ENVIRONMENT_LINUX: PATH=$HOME/.cargo/bin:$PATH
      CIBW_ENVIRONMENT_MACOS: MACOSX_DEPLOYMENT_TARGET=11.0
      CIBW_TEST_COMMAND: identable check --profile username --unicode 18.0 anna
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: pip install 'cibuildwheel>=3,<4' && cibuildwheel --output-dir wheels
      - uses: actions/upload-artifact@v4
        with:
          name: wheels-${{ matrix.runner }}
          path: wheels/*.whl
          if-no-files-found: error

  npm:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - run: cargo xtask npm
      - uses: actions/upload-artifact@v4
        with:
          name: npm
          path: target/npm/*.tgz
          if-no-files-found: error
