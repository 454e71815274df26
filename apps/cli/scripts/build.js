// Bundles the command into a folder (dist by default) that needs nothing else to run.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle } from './bundle.js';
import { copyModule } from './powershell-module.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const outdir = resolve(process.argv[2] ?? join(ROOT, 'dist'));

await bundle(ROOT, outdir, {
  entryPoints: {
    psdata: 'src/bin.ts',
    main: 'src/main.ts',
    reading: 'src/reading.ts',
    'language-server': 'src/language-server.ts',
  },
});
copyModule(ROOT, outdir);
writeFileSync(join(outdir, 'package.json'), '{ "type": "commonjs" }\n');
