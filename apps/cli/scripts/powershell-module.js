import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Copies the module PSData beside the bundle, with the version of the package. */
export function copyModule(root, outdir) {
  const folder = join(outdir, 'PSData');
  // The module loads every script in its folders, also one that an earlier build left there.
  rmSync(folder, { recursive: true, force: true });
  cpSync(join(root, 'PSData'), folder, { recursive: true });

  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  // A module's version has only numbers.
  const [numbers] = version.split(/[-+]/);
  const manifest = join(folder, 'PSData.psd1');
  const text = readFileSync(manifest, 'utf8');
  writeFileSync(manifest, text.replace(/#.*\s*ModuleVersion = .*/, `ModuleVersion = '${numbers}'`));
}
