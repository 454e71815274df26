name: CI

on:
  pull_request:
  # The release workflow calls this one for every push to main.
  workflow_call:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - uses: mamba-org/setup-micromamba@v3
      - run: bash .ci/run

  windows:
    runs-on: windows-latest
    timeout-minutes: 60
    defaults:
      run:
        # From pwsh, Windows PowerShell would inherit the module path of PowerShell 7.
        shell: cmd
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npx --yes pnpm@10 test
      - run: npx --yes pnpm@10 test:windows
      - run: npx --yes pnpm@10 test:install
      - name: Compare with Windows PowerShell 5.1
        if: ${{ !cancelled() }}
        run: npx --yes pnpm@10 test:all any-powershell
        env:
          PSDATA_JUDGE: powershell

  macos:
    runs-on: macos-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npx --yes pnpm@10 test
      - run: npx --yes pnpm@10 test:install
      - name: Compare with PowerShell 7
        run: npx --yes pnpm@10 test:all any-powershell
        env:
          PSDATA_JUDGE: pwsh
