import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formats, read, write, type FormatName } from '../index.js';

const WITHOUT_ESCAPES: FormatName[] = ['csv', 'ini'];
const NAMES = Object.keys(formats) as FormatName[];

test.each([
  ['json', '"\\u00fc\\ud83d\\udd25"'],
  ['jsonl', '"\\u00fc\\ud83d\\udd25"'],
  ['yaml', '"\\u00fc\\U0001f525"'],
  ['toml', '"\\u00fc\\U0001f525"'],
  ['clixml', '>&#xFC;_xD83D__xDD25_<'],
  ['objects-xml', '>&#xFC;&#x1F525;<'],
] as const)('%s has its own escapes', (format, spelling) => {
  expect(write({ a: 'ü🔥' }, { format, ascii: true })).toContain(spelling);
});

const text = fc.string({
  unit: fc.constantFrom(...Array.from('aü🔥’“\u00a0\u2028\ufeff \n\\\'"`$&<#:{')),
  maxLength: 6,
});

test.each(NAMES.filter((name) => !WITHOUT_ESCAPES.includes(name)))(
  '%s in ASCII reads back the same',
  (format) => {
    for (const [key, value] of fc.sample(fc.tuple(text, text), { seed: 15, numRuns: 200 })) {
      const data = { a: { [key]: [value, 'é'] } };
      const written = write(data, { format, ascii: true });
      expect(written).toMatch(/^[\0-\x7f]*$/);
      expect(read(written, { format }), written).toEqual(format === 'jsonl' ? [data] : data);
    }
  },
);

test.each(WITHOUT_ESCAPES)('%s takes ASCII, and refuses the rest by its path', (format) => {
  const options = { format, ascii: true };
  expect(write({ a: 'b' }, options)).toBe(write({ a: 'b' }, { format }));
  for (const [data, path] of [
    [{ a: 'ü' }, 'a'],
    [{ ü: 'a' }, 'ü'],
  ]) {
    const fault = expect.objectContaining({ code: 'UNSUPPORTED_VALUE', path });
    expect(() => write(data, options)).toThrow(fault);
  }
});

test('a delimiter must be ASCII too', () => {
  expect(() => write({ a: 1 }, { format: 'csv', ascii: true, delimiter: '§' })).toThrow(
    expect.objectContaining({ code: 'INVALID_OPTION' }),
  );
});
