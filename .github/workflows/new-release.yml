name: New Unicode release

on:
  schedule:
    - cron: "17 6 * * 1"
  workflow_dispatch:

permissions:
  contents: read
  issues: write

jobs:
  look:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: cargo xtask regenerate latest 2>&1 | tee "$RUNNER_TEMP/summary"
        shell: bash
      - name: Open an issue, once, if that added a release
        env:
          GH_TOKEN: ${{ github.token }}
        shell: bash
        run: |
          crate=$(git status --porcelain crates/tables | sed -n 's#^?? crates/tables/\([^/]*\)/$#\1#p')
          [ -n "$crate" ] || exit 0
          title="Add $crate"
          [ -z "$(gh issue list --state all --search "\"$title\" in:title")" ] || exit 0
          { echo 'Follow docs/adding-a-release.md.'; echo '```'; cat "$RUNNER_TEMP/summary"; echo '```'; } |
            gh issue create --title "$title" --body-file -
