import { execFile, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { findPowerShell } from '../../../../packages/conformance/src/powershell.js';
import { packageFolders, REPOSITORY } from '../pages.js';

/** The scripts in `bin` need a Unix system. On Windows, `bash` may also be that of another system. */
const isUnix = process.platform !== 'win32';

export const hasBash =
  Boolean(process.env.PSDATA_REQUIRE_SHELLS) ||
  (isUnix && spawnSync('bash', ['-c', 'true']).status === 0);

const found = process.env.PSDATA_LIVE_SKIPPED ? undefined : findPowerShell();
export const powerShell = isUnix || found?.command[0] === 'pwsh' ? found : undefined;

export const shellWord = (word: string) => `'${word.replaceAll("'", "'\\''")}'`;

/** Builds the public entry points from source, so that a stale `dist` cannot pass an example. */
async function installLibraries(root: string) {
  const entryPoints: Record<string, string> = {};
  for (const folder of packageFolders()) {
    const manifest = JSON.parse(readFileSync(join(REPOSITORY, folder, 'package.json'), 'utf8'));
    if (manifest.private || !manifest.name.startsWith('@psdata/')) continue;
    const exports: Record<string, string> = {};
    for (const subpath of Object.keys(manifest.exports)) {
      const source = manifest.exports[subpath]['@psdata/source'];
      if (!source || subpath.startsWith('./internal')) continue;
      const name = subpath.slice(2) || 'index';
      entryPoints[`${manifest.name}/${name}`] = join(REPOSITORY, folder, source);
      exports[subpath] = `./${name}.mjs`;
    }
    const installed = join(root, 'node_modules', manifest.name);
    mkdirSync(installed, { recursive: true });
    writeFileSync(join(installed, 'package.json'), JSON.stringify({ exports }));
  }
  await build({
    entryPoints,
    outdir: join(root, 'node_modules'),
    outExtension: { '.js': '.mjs' },
    bundle: true,
    // The packages must share one PSDataError and one kind of node.
    splitting: true,
    format: 'esm',
    platform: 'node',
    conditions: ['@psdata/source', 'module'],
    // The yaml package is CommonJS, and requires Node's modules.
    banner: {
      js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);",
    },
    logLevel: 'silent',
  });
}

function installCommand(root: string, name: string, words: readonly string[]) {
  mkdirSync(join(root, 'bin'), { recursive: true });
  const script = `#!/bin/sh\nexec ${words.map(shellWord).join(' ')} "$@"\n`;
  writeFileSync(join(root, 'bin', name), script, { mode: 0o755 });
}

/** Gives the folders under `root` the libraries, and puts `psdata` and `pwsh` in `root/bin`. */
export async function install(root: string) {
  const buildScript = join(REPOSITORY, 'apps/cli/scripts/build.js');
  await Promise.all([
    installLibraries(root),
    promisify(execFile)(process.execPath, [buildScript, join(root, 'cli')]),
  ]);
  // The bundle reads its PowerShell files from beside itself.
  cpSync(join(REPOSITORY, 'packages/run/src/host'), join(root, 'node_modules/@psdata/run/host'), {
    recursive: true,
  });
  // The example of a schema imports it.
  const zod = realpathSync(join(REPOSITORY, 'packages/reader/node_modules/zod'));
  symlinkSync(zod, join(root, 'node_modules/zod'), 'junction');
  installCommand(root, 'psdata', [process.execPath, join(root, 'cli/psdata.js')]);
  if (powerShell && powerShell.command[0] !== 'pwsh') {
    installCommand(root, 'pwsh', powerShell.command);
  }
}
