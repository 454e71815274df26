packages:
  - packages/*
  - apps/*

# Lets `npx --yes pnpm@10 <script>` work on a fresh clone, and keeps that install out of its output.
verifyDepsBeforeRun: install
useStderr: true

updateNotifier: false

# esbuild runs from its platform package and needs no install script.
ignoredBuiltDependencies:
  - esbuild
  # vsce needs these two only to sign and publish.
  - '@vscode/vsce-sign'
  - keytar
