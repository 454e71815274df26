import { format, type FormatOptions } from '@psdata/editor';
import { parseScript } from '@psdata/syntax/internal';
import { decodeText } from '@psdata/text';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpusFiles } from '../../src/corpus.js';
import { judge } from '../../src/judge.js';
import { keptTokens } from './tokens.js';

const STYLES: FormatOptions[] = [
  {},
  { indent: 'keep', align: 'keep' },
  { indent: '\t', align: true, quoteKeys: 'always', newline: '\r\n' },
];

function canFormat(text: string): boolean {
  try {
    parseScript(text);
    return true;
  } catch {
    return false;
  }
}

test("formatting real files keeps PowerShell's value and every token and comment", async () => {
  const all = corpusFiles('.psd1').map((file) => ({
    file,
    text: decodeText(readFileSync(file)).text,
  }));
  const files = all.filter(({ text }) => canFormat(text));
  const refused = all.filter((file) => !files.includes(file));
  const reasons = await judge(refused.map(({ file }) => ({ ask: 'restricted', file })));
  refused.forEach(({ file }, index) => expect(reasons[index]?.error, file).toMatch(/^parse: /));
  expect(files.length).toBeGreaterThan(0);

  const versions = files.map(({ text }) => [text, ...STYLES.map((style) => format(text, style))]);
  const asks = ['tokens', 'restricted', 'dataFile'] as const;
  const answers = await judge(
    versions.flat().flatMap((text) => asks.map((ask) => ({ ask, text }))),
  );

  files.forEach(({ file }, index) => {
    const [tokens, ...values] = answers.splice(0, asks.length);
    STYLES.forEach((style, place) => {
      const [tokensAfter, ...valuesAfter] = answers.splice(0, asks.length);
      const formatted = versions[index]?.[place + 1] ?? '';
      const byName = style.quoteKeys !== undefined;
      expect(valuesAfter, file).toEqual(values);
      expect(keptTokens(tokensAfter, byName), file).toEqual(keptTokens(tokens, byName));
      expect(format(formatted, style), file).toBe(formatted);
    });
  });
});
