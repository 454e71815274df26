// Looks at each package as it would be published.
import { deepStrictEqual, doesNotMatch, ok, strictEqual } from 'node:assert';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { packAll, publicPackages, readManifest, REPOSITORY } from '../workspace.js';
import { Project } from './project.js';

const tool = (name) => join(REPOSITORY, 'node_modules/.bin', name);

const scratch = mkdtempSync(join(tmpdir(), 'psdata-packed-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
const tarballs = packAll(scratch, {
  GITHUB_SERVER_URL: 'https://example.com',
  GITHUB_REPOSITORY: 'owner/name',
});

function filesWithoutSource(dist, source) {
  return readdirSync(dist, { recursive: true }).filter(
    (file) =>
      file.includes('.test.') || !existsSync(join(source, file.replace(/\.(js|d\.ts)$/, '.ts'))),
  );
}

for (const { folder, manifest } of publicPackages()) {
  await test(`${manifest.name} is fit to publish`, async (context) => {
    const project = new Project(context);
    const tarball = tarballs.get(manifest.name);
    await project.run('tar', '-xzf', tarball);
    const unpacked = join(project.folder, 'package');
    const textOf = (parent, name) => readFileSync(join(parent, name), 'utf8');

    deepStrictEqual(readdirSync(unpacked).sort(), ['LICENSE', 'README.md', 'dist', 'package.json']);
    strictEqual(textOf(unpacked, 'LICENSE'), textOf(REPOSITORY, 'LICENSE'));
    doesNotMatch(textOf(unpacked, 'package.json'), /@psdata\/source|workspace:/);

    const { version, dependencies = {}, engines, repository, sideEffects } = readManifest(unpacked);
    strictEqual(sideEffects, false);
    ok(engines.node);
    strictEqual(repository.url, 'git+https://example.com/owner/name.git');
    strictEqual(join(REPOSITORY, repository.directory), folder);
    // Siblings use each other's /internal, which may change in any release.
    for (const [name, range] of Object.entries(dependencies)) {
      if (name.startsWith('@psdata/')) strictEqual(range, version, `${name} is not exact.`);
    }

    await project.run(tool('publint'), 'run', '--strict', tarball);
    if (!manifest.exports) return;
    deepStrictEqual(filesWithoutSource(join(unpacked, 'dist'), join(folder, 'src')), []);
    // The packages are ES modules, which Node 20.19 and newer can require. libraries.test.js tries it.
    const rules = ['--ignore-rules', 'cjs-resolves-to-esm'];
    await project.run(tool('attw'), tarball, '--no-definitely-typed', ...rules);
  });
}
