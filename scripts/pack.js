// `pnpm tarballs` packs every public package into packed/, for `npm install` without a registry.
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { localTarball, packAll, REPOSITORY } from './workspace.js';

const folder = join(REPOSITORY, 'packed');
rmSync(folder, { recursive: true, force: true });
for (const [name, tarball] of packAll(folder, { PSDATA_LINK_TARBALLS: '1' })) {
  renameSync(tarball, localTarball(name));
}

console.log(`The packages are in ${folder}. To install one, run this in your project:

  npm install "${localTarball('@psdata/reader')}"
`);
