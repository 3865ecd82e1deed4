# `--hook` keeps a file that is called `--help` from switching the check off. There is no `types: [text]`,
# which would pass over UTF-16: the command tells binary files itself. It also uses every core.
- id: identable-scan
  name: identable scan
  description: Find source code that reads one way and runs another. Builds the command, which takes Rust.
  language: python
  entry: identable scan --force-exclude --hook
  require_serial: true

- id: identable-scan-system
  name: identable scan
  description: The same, with the `identable` that is already installed.
  language: system
  entry: identable scan --force-exclude --hook
  require_serial: true
