import fc from 'fast-check';
import { expect, test } from 'vitest';
import { document, failureOf, OPEN } from '../../test/documents.js';
import { cast, parse, parseNodes, stringify } from '../index.js';

test('the layout is that of Export-Clixml', () => {
  expect(stringify([[]]).split('\n')).toEqual([
    OPEN,
    '  <Obj RefId="0">',
    '    <TN RefId="0">',
    '      <T>System.Object[]</T>',
    '      <T>System.Array</T>',
    '      <T>System.Object</T>',
    '    </TN>',
    '    <LST>',
    '      <Obj RefId="1">',
    '        <TNRef RefId="0" />',
    '        <LST />',
    '      </Obj>',
    '    </LST>',
    '  </Obj>',
    '</Objs>',
  ]);
});

test('a list is one object unless it is enumerated', () => {
  expect(parse(stringify([1, 2]))).toEqual([[1, 2]]);
  expect(parse(stringify([1, 2], { enumerate: true }))).toEqual([1, 2]);
  expect(parse(stringify([], { enumerate: true }))).toEqual([]);
  expect(parse(stringify('a', { enumerate: true }))).toEqual(['a']);
});

test('any text comes back as it was, as a value, a key and a name', () => {
  const unit = fc.oneof(
    fc.constantFrom('_', 'x', 'X', '0041', '"', '&', '<', ' ', '\r'),
    fc.nat(0xffff).map((code) => String.fromCharCode(code)),
  );
  const roundTrip = fc.property(fc.string({ unit, minLength: 1 }), (text) => {
    const table = new Map([[text, text]]);
    expect(parse(stringify([table, cast('pscustomobject', table)]), { mapAs: 'map' })).toEqual([
      [table, table],
    ]);
  });
  fc.assert(roundTrip, { seed: 1, numRuns: 300 });
});

test('many bytes come back as they were', () => {
  const bytes = Uint8Array.from({ length: 30_001 }, (_, index) => index * 7);
  expect(parse(stringify(bytes))).toEqual([bytes]);
});

test('a script block is written as one', () => {
  expect(stringify(cast('scriptblock', '1 -lt 2'))).toContain('<SBK>1 -lt 2</SBK>');
  expect(stringify(parseNodes(document('<SBK>1</SBK>'))[0])).toContain('<SBK>1</SBK>');
});

test('what has no form is an error that names its path', () => {
  const loop: unknown[] = [];
  loop.push(loop);
  const faults = [{ a: () => 1 }, { a: loop }, { a: { b: 1, B: 2 } }].map((value) =>
    failureOf(() => stringify([value], { enumerate: true })),
  );
  expect(faults.map(({ code, path }) => `${code} ${path}`)).toEqual([
    'UNSUPPORTED_VALUE [0].a',
    'CYCLE [0].a[0]',
    'DUPLICATE_KEY [0].a',
  ]);
});
