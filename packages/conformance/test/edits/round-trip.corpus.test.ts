import { parseDocument } from '@psdata/editor';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpusFiles, fingerprint } from '../../src/corpus.js';
import { expectExcused, reasonFor } from '../../src/excused.js';
import { ourAnswer } from '../reader/compare.js';

/** By the code of our error. The reader's test of real files holds these against PowerShell. */
const UNREADABLE = {
  'It has a syntax error': [/^(UNEXPECTED_TOKEN|UNCLOSED)$/],
  'It has a bare word or a command': [/^(BARE_WORD|COMMAND_NOT_RUN)$/],
};

test('every file that the reader takes is loaded and saved without a changed byte', () => {
  const files = corpusFiles('.psd1');
  const refused = [];
  const readable = files.filter((file) => {
    const { error } = ourAnswer(readFileSync(file), { unresolved: 'keep' });
    if (error)
      refused.push({ name: fingerprint(file), file, error, reason: reasonFor(UNREADABLE, error) });
    return !error;
  });
  expectExcused('corpus-round-trip', refused, { present: files.map(fingerprint) });
  expect(readable).not.toHaveLength(0);
  const changed = readable.filter((file) => {
    const bytes = readFileSync(file);
    return !bytes.equals(parseDocument(bytes).toBytes());
  });
  expect(changed).toEqual([]);
});
