// `pnpm vsix [FILE]` builds the extension, by default into dist/psdata.vsix.
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createVSIX } from '@vscode/vsce';
import { readManifest } from '../../../scripts/workspace.js';
import { bundle } from '../../cli/scripts/bundle.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const packagePath = resolve(process.argv[2] ?? join(ROOT, 'dist/psdata.vsix'));

const folder = mkdtempSync(join(tmpdir(), 'psdata-vsix-'));
try {
  await bundle(ROOT, folder, {
    entryPoints: { extension: 'src/extension.ts', server: '../cli/src/language-server.ts' },
    external: ['vscode'],
  });
  for (const file of ['README.md', 'LICENSE']) copyFileSync(join(ROOT, file), join(folder, file));
  const manifest = {
    ...readManifest(ROOT),
    // A release raises only the versions of public packages.
    version: readManifest(join(ROOT, '../cli')).version,
    type: 'commonjs',
    scripts: undefined,
    devDependencies: undefined,
  };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, undefined, 2));
  // All in the folder is wanted, and vsce warns unless this file says so.
  writeFileSync(join(folder, '.vscodeignore'), '');
  mkdirSync(dirname(packagePath), { recursive: true });
  await createVSIX({ cwd: folder, packagePath, dependencies: false, allowMissingRepository: true });
} finally {
  rmSync(folder, { recursive: true });
}
