name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  # With changesets waiting, this opens a pull request that raises the versions. With none, it publishes.
  release:
    needs: ci
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    permissions:
      contents: write
      pull-requests: write
      # npm takes this workflow's identity in place of a token.
      id-token: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          # Trusted publishing needs npm 11.5.1 or newer, which comes with this Node.
          node-version: 24
          # A release is built from nothing that an earlier run left.
          package-manager-cache: false
      - run: npx --yes pnpm@10 install --frozen-lockfile
      # Version 2 of this action needs Changesets 3, which does not run on Node 20.
      - uses: changesets/action@v1
        with:
          version: npx --yes pnpm@10 release:version
          publish: npx --yes pnpm@10 release
          title: Raise the versions for a release
          commit: Raise the versions for a release
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_CONFIG_PROVENANCE: true
