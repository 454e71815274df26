import { nodeOf, valueOf, type Value } from '@psdata/model/internal';
import { toNode } from '@psdata/model';
import { PSDataError } from '@psdata/text';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { CsvReadOptions } from './options.js';
import { csvReader } from './reader.js';
import { csvWriter } from './writer.js';

/** All that comes of a text which arrives in pieces of these sizes, used in turn. */
function readInPieces(whole: string, sizes: number[], options: CsvReadOptions = {}) {
  const records: unknown[] = [];
  const warnings: string[] = [];
  const read = csvReader({ ...options, onWarning: ({ message }) => warnings.push(message) });
  const emit = (record: Value) => records.push(nodeOf(record).toJS());
  let used = 0;
  let widest = 0;
  let error;
  try {
    for (let turn = 0, end = 0, isEnd = false; !isEnd; turn++) {
      end += sizes[turn % sizes.length];
      isEnd = end > whole.length;
      const text = whole.slice(used, end);
      widest = Math.max(widest, text.length);
      used += read({ text, isEnd }, emit);
      expect(whole.slice(used - 1, used + 1)).not.toBe('\r\n');
    }
    expect(used).toBe(whole.length);
  } catch (thrown) {
    if (!(thrown instanceof PSDataError)) throw thrown;
    error = { code: thrown.code, reason: thrown.reason, offset: used + thrown.offset };
  }
  return { result: { records, warnings, error }, widest };
}

const PREAMBLES = [
  '',
  '',
  '\r\n,\n',
  '#TYPE X\r\n',
  '# note\n',
  'sep=;\r\n',
  '#Date: 1\n#Fields: ',
];
const CELLS = ['', 'x', ' é🔥 ', '""', '"a,;\t"', ' "b" ', '"c\r\n#Date: 2\r""d""\n"', '#e'];
const ODD_LINES = ['', ' ', ',', '#Date: "3', '5" disk', '"f"g', '"h" "i', '"', '#Fields: z'];

const csvText = fc.constantFrom(',', ';', '\t', ' ').chain((delimiter) => {
  const cells = (maxLength: number) =>
    fc.array(fc.constantFrom(...CELLS), { maxLength }).map((row) => row.join(delimiter));
  const line = fc.oneof(
    { weight: 60, arbitrary: cells(3) },
    { weight: 1, arbitrary: cells(5) },
    { weight: 4, arbitrary: fc.constantFrom(...ODD_LINES) },
  );
  const lines = fc.array(fc.tuple(fc.constantFrom('\n', '\r\n', '\r'), line), {
    maxLength: 60,
    size: 'max',
  });
  const header = fc.constantFrom(['a', 'b', 'c'], ['"a\r\n"', '', 'c']);
  return fc
    .tuple(fc.constantFrom(...PREAMBLES), header, lines)
    .map(([preamble, names, rows]) => preamble + names.join(delimiter) + rows.flat().join(''));
});

test('wherever a text is cut, its records, warnings and error are the same', () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });
  const options = fc.constantFrom({}, {}, { delimiter: ',' }, { header: ['x', 'y', 'z'] });
  fc.assert(
    fc.property(csvText, sizes, options, (text, sizes, options) => {
      const { result } = readInPieces(text, [Infinity], options);
      expect(readInPieces(text, sizes, options).result).toEqual(result);
      expect(readInPieces(text, [1], options).result).toEqual(result);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('the reader holds on to no more than the first rows, or one row', () => {
  const { result, widest } = readInPieces(`a,b\n${'1,"2\n"\r\n'.repeat(1000)}`, [10]);
  expect(result.records).toEqual(Array(1000).fill({ a: '1', b: '2\n' }));
  expect(widest).toBeLessThan(200);
});

test('a header that is longer than the sample is waited for', () => {
  const name = 'n'.repeat(300_000);
  const { records } = readInPieces(`a;${name}\n1;2`, [65_536]).result;
  expect(records).toEqual([{ a: '1', [name]: '2' }]);
});

test('an unnamed last column starts with its first value, if that comes late', () => {
  const text = `a,,\n${'1,,\n'.repeat(50)}2,x,\n3,,y\n4,,\n`;
  const { records, warnings } = readInPieces(text, [1]).result;
  expect(records.slice(49)).toEqual([
    { a: '1' },
    { a: '2', H1: 'x' },
    { a: '3', H1: '', H2: 'y' },
    { a: '4', H1: '', H2: '' },
  ]);
  expect(warnings).toHaveLength(1);
  expect(readInPieces(text, [Infinity]).result.records[0]).toEqual({ a: '1', H1: '', H2: '' });
});

test('the writer refuses a column that its survey did not see', () => {
  const writer = csvWriter({});
  writer.survey(valueOf(toNode({ a: 1 })), [0]);
  writer.survey(valueOf(toNode({ b: 1 })), [1]);
  expect(writer.write(valueOf(toNode({ a: 1 })), [0])).toBe('"a","b"\n"1",\n');
  expect(() => writer.write(valueOf(toNode({ c: 1 })), [1])).toThrow(/input change/);
});
