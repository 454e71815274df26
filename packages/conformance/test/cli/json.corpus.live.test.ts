import { decodeText } from '@psdata/text';
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { converted, run } from '../../../../apps/cli/test/run.js';
import { corpusFiles, fingerprint } from '../../src/corpus.js';
import { canonical } from '../../src/description.js';
import { expectExcused } from '../../src/excused.js';
import { judge } from '../../src/judge.js';

/** PowerShell 7 reads Windows-1252 as damaged UTF-8, so it is given such a file as text. */
function question(file) {
  const bytes = readFileSync(file);
  const isLegacy = !isUtf8(bytes) && !bytes.includes(0);
  return isLegacy
    ? { ask: 'restricted', text: decodeText(bytes).text }
    : { ask: 'restricted', file };
}

/** JSON has no dates, no widths of integers and no keys but strings. All else must stay. */
function asJsonHoldsIt(description) {
  if (description === null) return null;
  const { type, text, items, entries } = description;
  if (items) return { type, items: items.map(asJsonHoldsIt) };
  if (entries) {
    const entry = ([key, value]) => [
      { type: 'System.String', text: key.text },
      asJsonHoldsIt(value),
    ];
    return canonical({ type, entries: entries.map(entry) });
  }
  if (type === 'System.DateTime') return { type: 'System.String', text };
  return type === 'System.Int64' && Math.abs(text) < 2 ** 31
    ? { type: 'System.Int32', text }
    : description;
}

test('every file that is data converts to JSON and back, and PowerShell finds it equal', async () => {
  const files = corpusFiles('.psd1');
  const originals = await judge(files.map(question));
  const cases = [];
  const refused = [];
  for (const [index, file] of files.entries()) {
    if (originals[index].error) continue;
    const { code, stdout, stderr } = await run(['convert', file]);
    if (code !== 0) {
      const reason = /The variable \$(env:|EnabledExperimentalFeatures)/.test(stderr)
        ? 'Its value depends on a variable of the machine'
        : undefined;
      refused.push({ name: fingerprint(file), stderr, reason });
      continue;
    }
    cases.push({
      file,
      original: originals[index].value,
      text: await converted('json', 'psd1', stdout),
    });
  }
  expectExcused('corpus-json', refused, { present: files.map(fingerprint) });
  expect(cases.length).toBeGreaterThan(0);

  const results = await judge(cases.map(({ text }) => ({ ask: 'restricted', text })));
  for (const [index, { file, original }] of cases.entries()) {
    expect.soft(results[index], file).toEqual({ value: asJsonHoldsIt(original) });
  }
});
