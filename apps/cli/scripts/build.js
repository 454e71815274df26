// Bundles the command into a folder (dist by default) that needs nothing else to run.
import { copyFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { licenceNotices } from './licences.js';
import { copyModule } from './powershell-module.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const outdir = resolve(process.argv[2] ?? join(ROOT, 'dist'));

const { metafile } = await build({
  absWorkingDir: ROOT,
  entryPoints: { psdata: 'src/bin.ts', 'language-server': 'src/language-server.ts' },
  outdir,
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
});

copyModule(ROOT, outdir);
// The language server links each finding to its row there.
copyFileSync(join(ROOT, '../docs/reference/checks.md'), join(outdir, 'checks.md'));
writeFileSync(join(outdir, 'package.json'), '{ "type": "commonjs" }\n');
writeFileSync(
  join(outdir, 'THIRD-PARTY-NOTICES.txt'),
  licenceNotices(Object.keys(metafile.inputs).map((path) => resolve(ROOT, path))),
);
