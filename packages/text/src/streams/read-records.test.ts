import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, encodeText, errorAt, LineMap, type Warning } from '../index.js';
import { readRecords } from './read-records.js';

/** Words that end in a full stop. One that holds `!` is a fault there. */
function readSentences({ text, isEnd }, emit) {
  let used = 0;
  for (let end; (end = text.indexOf('.', used) + 1 || (isEnd && text.length)) > used; used = end) {
    const sentence = text.slice(used, end);
    if (sentence.includes('!'))
      throw errorAt(text, text.indexOf('!', used), 'INVALID_INPUT', 'No.');
    emit(sentence);
  }
  return used;
}

async function outcome(source, options = {}) {
  const [records, warnings]: [string[], Warning[]] = [[], []];
  const onWarning = (warning) => void warnings.push(warning);
  try {
    for await (const batch of readRecords<string>(source, readSentences, { ...options, onWarning }))
      records.push(...batch);
    return { text: records.join(''), records, warnings };
  } catch (error) {
    return { text: records.join(''), records, warnings, error };
  }
}

const inPieces = (input, size) =>
  Array.from({ length: Math.ceil(input.length / size) }, (_, index) =>
    input.slice(index * size, (index + 1) * size),
  );

test.each([
  ['utf-8', true, 'é日😀'],
  ['utf-8', false, 'é日😀'],
  ['utf-16le', true, 'é上😀'],
  ['utf-16le', false, 'é上😀'],
  ['utf-16be', false, 'é上😀'],
  ['utf-32le', true, 'é😀'],
  ['utf-32be', false, 'é😀'],
])('%s is detected in pieces of any size (BOM: %s)', async (encoding, bom, word) => {
  const text = `Kiln ${word}.\r\n`.repeat(60);
  for (const size of [1, 2, 3, 7, 257]) {
    const pieces = inPieces(encodeText(text, { encoding, bom }), size);
    expect(await outcome(pieces)).toMatchObject({ text, warnings: [] });
  }
});

test.each([
  ['shift_jis', [0x95, 0x5c, 0x83, 0x5c], '表ソ'],
  ['gb18030', [0x81, 0x30, 0x81, 0x30], '\x80'],
  ['iso-2022-jp', [0x1b, 0x24, 0x42, 0x49, 0x3d, 0x1b, 0x28, 0x42], '表'],
])('a character of %s is never cut', async (encoding, bytes, word) => {
  const input = Uint8Array.from(Array.from({ length: 100 }, () => [...bytes, 0x2e, 0x20]).flat());
  for (const size of [1, 5])
    expect((await outcome(inPieces(input, size), { encoding })).text).toBe(`${word}. `.repeat(100));
});

test('text that stays ASCII for long can still turn out to be Windows-1252', async () => {
  const bytes = encodeText(`${'Kiln. '.repeat(500)}Café. Thé`, { encoding: '1252' });
  for (const size of [1, 100]) {
    const { text, warnings } = await outcome(inPieces(bytes, size));
    expect(text).toBe(decodeText(bytes).text);
    expect(warnings).toMatchObject([{ code: 'ENCODING_GUESSED' }]);
  }
});

test('bad bytes after UTF-8 are an error at their place, not another encoding', async () => {
  const pieces = [Buffer.from('Café.\n'.repeat(100)), Buffer.from('a\nbc\xe9 d', 'latin1')];
  expect((await outcome(pieces)).error).toMatchObject({
    code: 'INVALID_ENCODING',
    line: 102,
    column: 3,
    offset: 604,
  });
});

test('a fault has the place that it has in the whole text, and comes after the good records', async () => {
  const good = fc.string({ unit: fc.constantFrom('a', '.', '\r', '\n', '\r\n'), maxLength: 40 });
  const property = fc.asyncProperty(good, fc.integer({ min: 1, max: 9 }), async (before, size) => {
    const whole = `${before}!.`;
    const { text, error } = await outcome(inPieces(whole, size));
    const position = new LineMap(whole).positionAt(before.length);
    expect(error).toMatchObject({ ...position, offset: before.length });
    expect(error).toHaveProperty('frame', expect.stringMatching(`^${position.line} \\|`));
    expect(text).toBe(before.slice(0, before.lastIndexOf('.') + 1));
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test('maxSize bounds one record, whatever the size of the pieces', async () => {
  const text = `${'abcd.'.repeat(100)}\nabcdefghijk.a.`;
  for (const size of [1, 7, 1000]) {
    const { records, error } = await outcome(inPieces(text, size), { maxSize: 10 });
    expect(records).toHaveLength(100);
    expect(error).toMatchObject({ code: 'MAX_SIZE', offset: 500 });
    expect((await outcome(inPieces(text, size), { maxSize: 13 })).text).toBe(text);
  }
});

test('a long record is not searched again for every piece', async () => {
  let searched = 0;
  const read = (window, emit) => ((searched += window.text.length), readSentences(window, emit));
  const text = 'a'.repeat(8_000_000);
  expect((await readRecords(text, read, {}).next()).value).toEqual([text]);
  expect(searched).toBeLessThan(4 * text.length);
});

test('a source may use its buffer again', async () => {
  function* reusing() {
    const buffer = new Uint8Array(3);
    for (const piece of inPieces(Buffer.from('é日.'.repeat(100)), 3)) {
      buffer.set(piece);
      yield buffer;
    }
  }
  expect((await outcome(reusing)).text).toBe('é日.'.repeat(100));
});

test.each([[5], [null], [[5]], [['a', new Uint8Array(1)]]])('%j is no source', async (source) => {
  expect((await outcome(source)).error).toMatchObject({ code: 'INVALID_OPTION' });
});
