import { parseDocument } from '@psdata/editor';
import { expect, test } from 'vitest';
import { recorded } from '../../src/recordings.js';
import { ourAnswer, outcome } from './compare.js';

const SUPPRESS = "[Diagnostics.CodeAnalysis.SuppressMessageAttribute('R', '')]";
const TEXTS = [
  ...['param()', 'PARAM <# a #>\n(\n);', `# a\n${SUPPRESS}\n# b\n${SUPPRESS}\nparam()\n`],
  ...["[Diagnostics.CodeAnalysis.SuppressMessage('R',\n '', Justification = 'it''s ]')]param()"],
  ...['[ CmdletBinding ( SupportsShouldProcess ) ][OutputType([string])] param ()'],
  ...[SUPPRESS, '[int]param()', ';param()', 'param(', '[CmdletBinding(]param()'],
  ...['[OutputType($a)]param()', '[OutputType(1,)]param()', '[CmdletBinding(A, a)]param()'],
].map((head) => `${head} @{ a = 1 }`);

const ASKS = ['dataFile', 'restricted'] as const;
const answers = await recorded(
  'reader-param-block',
  TEXTS.flatMap((text) => ASKS.map((ask) => ({ ask, text }))),
);

test.each(TEXTS)('%j is read as PowerShell reads it', (text) => {
  const [dataFile, restricted] = answers.slice(TEXTS.indexOf(text) * 2);
  expect(outcome(ourAnswer(text))).toEqual(outcome(dataFile));
  expect(outcome(ourAnswer(text, { languageMode: 'restricted' }))).toEqual(outcome(restricted));
});

test('an edit leaves the attributes alone', () => {
  const document = parseDocument(`${SUPPRESS}\nparam()\n@{ a = 1 }`);
  document.set('a', 2);
  expect(document.toString()).toBe(`${SUPPRESS}\nparam()\n@{ a = 2 }`);
});
