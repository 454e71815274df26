import { readFileSync } from 'node:fs';
import { check } from '@psdata/editor';
import { expect, test } from 'vitest';
import { corpusFiles } from '../../src/corpus.js';
import { untyped } from '../../src/description.js';
import { judge } from '../../src/judge.js';

// Errors about missing files and modules say nothing of the text, so only the others count.
const FAULTS_IN_TEXT = `
$faults = @()
try { $null = Test-ModuleManifest $args[0] -ErrorAction SilentlyContinue -ErrorVariable faults 3>$null } catch { $faults += $_ }
$machine = 'Invalid(RootModule|NestedModule|RequiredModules|RequiredAssemblies|FilePath|ModuleList|ModuleManifestPath)|NotFound'
@($faults | Where-Object { $_.FullyQualifiedErrorId -notmatch $machine -and "$_" -notmatch 'Cannot find' }).Count`;

const corpus = () => corpusFiles('.psd1').map((file) => ({ file, bytes: readFileSync(file) }));

test('as data files, exactly the real files that neither reader loads have an error or need the Metadata module', async () => {
  const files = corpus();
  const asks = ['dataFile', 'restricted'] as const;
  const answers = await judge(files.flatMap(({ file }) => asks.map((ask) => ({ ask, file }))));
  expect(files.length).toBeGreaterThan(0);
  const disagreements = files.filter(({ bytes }, index) => {
    const [dataFile, restricted] = answers
      .slice(index * 2, index * 2 + 2)
      .map(({ error }) => !error);
    const isRefused = check(bytes, { manifest: false }).some(
      ({ severity, code }) => severity === 'error' || code === 'METADATA_COMMAND',
    );
    return isRefused === (dataFile || restricted);
  });
  expect(disagreements.map(({ file }) => file)).toEqual([]);
});

test('real manifests are recognised, and rejected exactly when Test-ModuleManifest finds fault with the text', async () => {
  const files = corpus();
  const values = await judge(files.map(({ file }) => ({ ask: 'restricted', file })));
  const hasVersion = values.map(({ value }) =>
    Object.keys((value && untyped(value)) ?? {}).some((key) => /^ModuleVersion$/i.test(key)),
  );
  const manifests = files.filter((_, index) => hasVersion[index]);
  const faults = await judge(
    manifests.map(({ file }) => ({ ask: 'script', text: FAULTS_IN_TEXT, args: [file] })),
  );
  expect(manifests.length).toBeGreaterThan(0);

  manifests.forEach(({ file, bytes }, index) => {
    const found = check(bytes, { file });
    expect(found, file).toEqual(check(bytes, { file, manifest: true }));
    const rejects = found.some(
      ({ severity, code }) => severity === 'error' || code === 'MANIFEST_EDITIONS_VERSION',
    );
    expect(rejects, file).toBe(untyped(faults[index]?.value) !== '0');
  });
  for (const { file, bytes } of files.filter(
    (_, index) => values[index]?.value && !hasVersion[index],
  )) {
    expect(check(bytes, { file }), file).toEqual(check(bytes, { file, manifest: false }));
  }
});
