// `engines` must not admit a Node that a tool or a library refuses.
import { deepStrictEqual } from 'node:assert';
import { join } from 'node:path';
import { test } from 'node:test';
import semver from 'semver';
import { allPackages, publicPackages, readManifest, REPOSITORY } from '../workspace.js';

/** Those of a package's dependencies that refuse some Node in the range. */
function refusing(range, folder, dependencies = {}) {
  return Object.keys(dependencies).flatMap((name) => {
    const needed = readManifest(join(folder, 'node_modules', name)).engines?.node ?? '*';
    return semver.subset(range, needed) ? [] : `${name} needs Node ${needed}`;
  });
}

await test('every tool runs on each Node that the repository admits', () => {
  const root = { folder: REPOSITORY, manifest: readManifest(REPOSITORY) };
  const found = [root, ...allPackages()].flatMap(({ folder, manifest }) =>
    refusing(root.manifest.engines.node, folder, {
      ...manifest.dependencies,
      ...manifest.devDependencies,
    }),
  );
  deepStrictEqual(found, []);
});

await test('the dependencies of a package run on each Node that it admits', () => {
  const found = publicPackages().flatMap(({ folder, manifest }) =>
    refusing(manifest.engines.node, folder, manifest.dependencies),
  );
  deepStrictEqual(found, []);
});
