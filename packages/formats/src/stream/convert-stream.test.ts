import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { document, inPieces, outcomeOf } from '../../../clixml/test/documents.js';
import { convert, convertStream, write, type Warning } from '../index.js';

async function streamed(source, options) {
  const warnings: Warning[] = [];
  const onWarning = (warning) => void warnings.push(warning);
  const { objects, error } = await outcomeOf(convertStream(source, { onWarning, ...options }));
  return { text: objects.join(''), warnings, error };
}

function whole(input, options) {
  const warnings: Warning[] = [];
  const text = convert(input, { ...options, onWarning: (warning) => warnings.push(warning) });
  return { text, warnings };
}

const cell = fc.oneof(
  fc.string({ unit: fc.constantFrom(...Array.from('a =",\né😀')), maxLength: 5 }),
  fc.integer(),
  fc.constant(null),
);
const records = fc.array(fc.dictionary(fc.constantFrom('a', 'b', 'c d'), cell, { minKeys: 1 }), {
  maxLength: 4,
});
const options = fc.record(
  {
    asList: fc.constant(true),
    select: fc.constant(['A', 'z']),
    ascii: fc.constant(false),
    expandDepth: fc.integer({ min: -1, max: 2 }),
    indent: fc.constant(3),
    newline: fc.constant('\r\n'),
  },
  { requiredKeys: [] },
);

describe.each(['clixml', 'jsonl', 'csv', 'json'])('from %s', (from) => {
  test.each(['clixml', 'jsonl', 'csv', 'json', 'yaml', 'psd1'])(
    'to %s is as convert',
    async (to) => {
      const size = fc.integer({ min: 1, max: 200 });
      const property = fc.asyncProperty(records, options, size, async (data, given, size) => {
        const input = Buffer.from(write(data, { format: from, asList: given.asList }));
        const all = { ...given, from, to };
        const pieces = inPieces(input, size);
        expect(await streamed(size % 2 ? pieces : () => pieces, all)).toEqual(whole(input, all));
      });
      await fc.assert(property, { seed: 1, numRuns: 40 });
    },
  );
});

test.each([
  ['one list', document('<Obj><LST><I32>1</I32><I32>2</I32></LST></Obj>'), {}, '1\n2\n'],
  ['a capture', `#< CLIXML\n${document('<I32>1</I32><I32>2</I32>')}`, {}, '1\n2\n'],
  [
    'what ConvertTo-Xml writes',
    '<Objects><Object>a</Object></Objects>',
    { file: 'a.xml' },
    '"a"\n',
  ],
  ['JSON Lines', '[1]\n[2]\n', {}, '[1]\n[2]\n'],
  ['CSV', 'a;b\n1;2\n', {}, '{"a":"1","b":"2"}\n'],
  ['psd1', '@{ a = 1 }', {}, '{"a":1}\n'],
])('tells the format of %s', async (_, input, given, text) => {
  expect(await streamed(inPieces(input, 3), { ...given, to: 'jsonl' })).toMatchObject({ text });
});

test('references and cycles survive from CLIXML to CLIXML', async () => {
  const xml = document(
    '<Obj RefId="0"><MS><Ref N="Self" RefId="0" /></MS></Obj><Obj RefId="1"><LST /></Obj><Ref RefId="1" />',
  );
  const given = { from: 'clixml', to: 'clixml' };
  expect(await streamed(inPieces(xml, 9), given)).toEqual(whole(xml, given));
});

test('maxSize bounds a record where both formats allow it, and else the input', async () => {
  const input = '{"a":1}\n'.repeat(100);
  const limited = { from: 'jsonl', maxSize: 50, file: 'a.jsonl' };
  expect(await streamed(input, { ...limited, to: 'jsonl' })).toEqual({ text: input, warnings: [] });
  expect((await streamed(input, { ...limited, to: 'toml' })).error).toMatchObject({
    code: 'MAX_SIZE',
    file: 'a.jsonl',
  });
  const long = `${input}"${'a'.repeat(50)}"\n`;
  expect(await streamed(long, { ...limited, to: 'jsonl' })).toMatchObject({
    text: input,
    error: { code: 'MAX_SIZE', file: 'a.jsonl', line: 101, column: 1 },
  });
});

test('a fault names its line in the input, or its record', async () => {
  const start = '1\n'.repeat(70);
  expect(
    await streamed(inPieces(`${start}{"a":1,"a":2}\n`, 5), { from: 'jsonl', to: 'json' }),
  ).toMatchObject({
    error: { line: 71, column: 8, reason: expect.stringContaining('in this line, column 2') },
  });
  const secret = document('<I32>1</I32><Obj><MS><SS N="Key">00</SS></MS></Obj>');
  expect(await streamed(secret, { to: 'jsonl' })).toMatchObject({
    text: '1\n',
    error: { path: '[1].Key', reason: expect.stringContaining("secrets: 'redact'") },
  });
});

test('the input is read only as the output is asked for, and closed after', async () => {
  let [pulled, isClosed] = [0, false];
  function* endless() {
    try {
      for (;;) yield `${++pulled}\n`;
    } finally {
      isClosed = true;
    }
  }
  for await (const text of convertStream(endless(), { from: 'jsonl', to: 'jsonl' })) {
    expect(text).toBe(`${pulled}\n`);
    if (pulled === 5) break;
  }
  expect(isClosed).toBe(true);
});

test('a stream is spooled only for a conversion of several passes', async () => {
  const spooled = async (from, to, asSource = (pieces) => pieces) => {
    let isSpooled = false;
    const spool = async (chunks) => {
      isSpooled = true;
      const { objects } = await outcomeOf(chunks);
      return () => objects;
    };
    const input = write([{ a: 1 }, { b: 2 }], { format: from });
    expect((await streamed(asSource([input]), { from, to, spool })).text).toBe(
      convert(input, { from, to }),
    );
    return isSpooled;
  };
  expect(await spooled('clixml', 'jsonl')).toBe(true);
  expect(await spooled('jsonl', 'csv')).toBe(true);
  expect(await spooled('csv', 'jsonl')).toBe(false);
  expect(await spooled('clixml', 'csv', (pieces) => () => pieces)).toBe(false);
});

test('the output can have a delimiter of its own', async () => {
  const given = { from: 'csv', to: 'csv', delimiter: ';', output: { delimiter: '|' } };
  expect((await streamed('a;b\n1;2\n', given)).text).toBe('"a"|"b"\n"1"|"2"\n');
});

test.each([{ to: 'xml' }, { to: 'json', from: 'xml' }, { to: 'json', maxSize: -1 }])(
  '%j is refused',
  async (given) => {
    expect((await streamed('1\n2\n', given)).error).toMatchObject({ code: 'INVALID_OPTION' });
  },
);

test.each(['json', 'jsonl', 'clixml'])(
  'a source of %s may use its buffer again',
  async (format) => {
    const input = Buffer.from(write([{ a: 1 }, { b: 2 }], { format }));
    function* reusing() {
      const buffer = new Uint8Array(1);
      for (const byte of input) yield buffer.fill(byte);
    }
    expect((await streamed(reusing(), { to: 'csv' })).text).toBe('"a","b"\n"1",\n,"2"\n');
  },
);

test('many references to one large object come out in pieces, up to a bound', async () => {
  const xml = document(
    `<Obj RefId="0"><S>${'a'.repeat(500_000)}</S></Obj>${'<Ref RefId="0" />'.repeat(2000)}`,
  );
  const lengths: number[] = [];
  const run = async () => {
    for await (const { length } of convertStream(xml, { to: 'jsonl', maxSize: 600_000 }))
      lengths.push(length);
  };
  await expect(run()).rejects.toMatchObject({ code: 'MAX_SIZE' });
  expect(Math.max(...lengths)).toBeLessThan(2_000_000);
  expect(lengths.length).toBeGreaterThan(10);
});
