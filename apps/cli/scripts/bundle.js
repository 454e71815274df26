import { copyFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { licenceNotices } from './licences.js';
import { onDemand } from './on-demand.js';

const CHECKS_PAGE = new URL('../../docs/reference/checks.md', import.meta.url);

const COMMON = {
  metafile: true,
  bundle: true,
  // Some of the libraries are CommonJS and require Node's modules, which an ES module cannot do.
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  // esbuild drops its default condition `module` when others are given.
  conditions: ['@psdata/source', 'module'],
  minify: true,
  legalComments: 'none',
};

/** Bundles the command or the VS Code extension, with the files that go beside it. The options are esbuild's. */
export async function bundle(root, outdir, options) {
  const inputs = [];
  async function buildFiles(more) {
    const { metafile } = await build({ ...COMMON, absWorkingDir: root, ...more });
    inputs.push(...Object.keys(metafile.inputs));
  }
  await buildFiles({ outdir, plugins: [onDemand(outdir, buildFiles)], ...options });
  // The language server links each finding to its row there.
  copyFileSync(CHECKS_PAGE, join(outdir, 'checks.md'));
  writeFileSync(
    join(outdir, 'THIRD-PARTY-NOTICES.txt'),
    licenceNotices(inputs.map((path) => resolve(root, path))),
  );
}
