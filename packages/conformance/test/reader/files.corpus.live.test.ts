import { decodeText } from '@psdata/text';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { corpusFiles, fingerprint } from '../../src/corpus.js';
import { expectExcused } from '../../src/excused.js';
import { judge } from '../../src/judge.js';
import { ourAnswer, outcome } from './compare.js';

test('every real file has the value that PowerShell gives it, or PowerShell has none either', async () => {
  const files = corpusFiles('.psd1');
  // PowerShell 7 would read a Windows-1252 file as UTF-8, so those are given to it as text.
  const sources = files.map((file) => {
    const { text, encoding } = decodeText(readFileSync(file));
    return encoding === 'windows-1252' ? { text } : { file };
  });
  const [restricted, dataFile] = await Promise.all(
    (['restricted', 'dataFile'] as const).map((ask) =>
      judge(sources.map((source) => ({ ask, ...source }))),
    ),
  );

  const counts = {};
  const found = files.flatMap((file, index) => {
    const variables = {
      PSScriptRoot: dirname(file),
      EnabledExperimentalFeatures: [],
      env: process.env,
    };
    const ours = ourAnswer(readFileSync(file), { variables });
    const theirs = restricted?.[index]?.error ? dataFile?.[index] : restricted?.[index];
    // Import-PowerShellDataFile wraps a script block in a second one.
    const expected = JSON.stringify(outcome(theirs), (_, part) =>
      part?.type?.endsWith('.ScriptBlock') ? { ...part, text: part.text.slice(1, -1) } : part,
    );
    const verdict = ours.error ?? 'equal';
    counts[verdict] = (counts[verdict] ?? 0) + 1;
    if (JSON.stringify(outcome(ours)) === expected) return [];
    const hasCommand = ours.error === 'BARE_WORD' && restricted?.[index]?.error?.includes('Cmdlet');
    return {
      name: fingerprint(file),
      file,
      ours: ours.reason ?? 'a value',
      theirs: theirs?.error ?? 'a value',
      reason: hasCommand
        ? 'Import-PowerShellDataFile passes over a stray command before the table, and evaluation would not'
        : undefined,
    };
  });
  console.log(`${files.length} real files:`, counts);
  expect(files.length).toBeGreaterThan(0);
  expectExcused('corpus-reader', found, { present: files.map(fingerprint) });
});
