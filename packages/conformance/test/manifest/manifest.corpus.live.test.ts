import { listDependencies, PSDataError, setDependency } from '@psdata/manifest';
import { readManifest } from '@psdata/manifest/node';
import { decodeText } from '@psdata/text';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve, sep } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { corpusFiles } from '../../src/corpus.js';
import { untyped } from '../../src/description.js';
import { judge } from '../../src/judge.js';
import { factsOf, GET_LOADED } from './loaded.js';

function unlessRefused<T>(work: () => T): T | 'refused' {
  try {
    return work();
  } catch (error) {
    if (error instanceof PSDataError) return 'refused';
    throw error;
  }
}

/** A copy of a file in a folder of its own, among empty files in the place of those that it names. */
function withStandIns(file: string, scratch: string): string {
  const folder = mkdtempSync(join(scratch, 'module-'));
  const copy = join(folder, 'Kiln.psd1');
  // With a BOM, PowerShell and psdata decode it alike.
  writeFileSync(copy, `\uFEFF${decodeText(readFileSync(file)).text}`);
  const manifest = unlessRefused(() => readManifest(copy));
  if (manifest === 'refused') return copy;
  const { ScriptsToProcess, TypesToProcess, FormatsToProcess } = manifest;
  for (const name of [...ScriptsToProcess, ...TypesToProcess, ...FormatsToProcess]) {
    const path = resolve(folder, name.replaceAll('\\', '/'));
    if (!path.startsWith(scratch + sep)) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, '');
  }
  return copy;
}

test("real manifests hold what PowerShell's loader finds in them", async () => {
  const scratch = mkdtempSync(join(tmpdir(), 'psdata-manifests-'));
  onTestFinished(() => rmSync(scratch, { recursive: true }));
  // The loader refuses a nested module on a drive that this machine lacks.
  const originals = corpusFiles('.psd1').filter(
    (file) => !/NestedModules = '[A-Z]:/.test(readFileSync(file, 'utf8')),
  );
  const files = originals.map((file) => withStandIns(file, scratch));
  const text = `${GET_LOADED}\nforeach ($file in $args) { Get-Loaded $file }`;
  const [answer] = await judge([{ ask: 'script', text, args: files }]);
  const loaded = untyped(answer?.value) as unknown[];
  files.forEach((file, index) => {
    expect
      .soft(
        unlessRefused(() => factsOf(readManifest(file))),
        originals[index],
      )
      .toEqual(loaded[index]);
  });
  expect(loaded.some((facts) => facts !== 'refused')).toBe(true);
});

test('setting each real dependency changes it and no other', () => {
  let count = 0;
  for (const file of corpusFiles('.psd1', '.ps1', '.psm1')) {
    const bytes = readFileSync(file);
    const before = unlessRefused(() => listDependencies(bytes, { file }));
    if (before === 'refused') continue;
    for (const { name } of before.filter(({ isExternal }) => !isExternal)) {
      const after = listDependencies(setDependency(bytes, name, '0.0.1', { file }), { file });
      expect(after, file).toEqual(
        before.map((found) =>
          found.name === name
            ? expect.toSatisfy((now) => Object.values(now).includes('0.0.1'))
            : { ...found, range: expect.anything() },
        ),
      );
      count++;
    }
  }
  expect(count).toBeGreaterThan(0);
});
