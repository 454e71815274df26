import { cast, detailsOf, parse, parseNodes, parseStream, stringify } from '@psdata/clixml';
import { describe, expect, test } from 'vitest';
import { codeOf, warningsOf } from './outcomes.js';
import {
  CAPTURE,
  clixml,
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_SIZE,
  latin1,
  RECORD_STREAMS,
} from './samples.js';

const CODE_PAGE = latin1(clixml('<S>é</S>'));
const TABLE = clixml('<Obj><DCT><En><I32 N="Key">1</I32><B N="Value">true</B></En></DCT></Obj>');
const nestedLists = (levels) => clixml('<Obj><LST>'.repeat(levels) + '</LST></Obj>'.repeat(levels));

const MEBIBYTE = 'a'.repeat(2 ** 20);
const referencesAdding = (size) =>
  clixml(
    `<Obj RefId="0"><LST><S>${MEBIBYTE}</S></LST></Obj>` +
      '<Ref RefId="0" />'.repeat(size / MEBIBYTE.length),
  );

function outputOfCapture(input, options?) {
  const capture = Buffer.concat([Buffer.from('#< CLIXML\n'), Buffer.from(input)]);
  return parseStream(capture, options).streams.output.map(({ value }) => value);
}

describe.each([
  ['parse', parse],
  ['parseNodes', (input, options?) => parseNodes(input, options).map((node) => node.toJS())],
  ['parseStream', outputOfCapture],
])('%s', (name, read) => {
  test.each([
    [undefined, clixml('<S>a_x0009_b</S><I32>1</I32><Nil />'), ['a\tb', 1, null]],
    [undefined, TABLE, [{ 1: true }]],
    [undefined, CODE_PAGE, ['é']],
    [{ encoding: 'windows-1251' }, CODE_PAGE, ['й']],
  ])('reads with %j (%#)', (options, input, values) => {
    expect(read(input, options)).toEqual(values);
  });

  test.each([
    [{ maxDepth: 2 }, nestedLists(3), 'MAX_DEPTH'],
    [undefined, nestedLists(DEFAULT_MAX_DEPTH), undefined],
    [undefined, nestedLists(DEFAULT_MAX_DEPTH + 1), 'MAX_DEPTH'],
    [{ maxSize: 5 }, TABLE, 'MAX_SIZE'],
    [undefined, referencesAdding(DEFAULT_MAX_SIZE - 2 * MEBIBYTE.length), undefined],
    [undefined, referencesAdding(DEFAULT_MAX_SIZE + MEBIBYTE.length), 'MAX_SIZE'],
  ])('is limited with %j (%#)', (options, input, code) => {
    expect(codeOf(() => read(input, options))).toBe(code);
  });

  test('onWarning', () => {
    expect(warningsOf((options) => read(CODE_PAGE, options))).toContain('ENCODING_GUESSED');
  });

  if (name !== 'parseNodes') {
    test('mapAs', () => {
      expect(read(TABLE, { mapAs: 'object' })).toEqual([{ 1: true }]);
      expect(read(TABLE, { mapAs: 'map' })).toEqual([new Map([[1, true]])]);
    });
  }
});

test('detailsOf', () => {
  const typeNames = ['Pottery.Cone', 'System.Enum', 'System.ValueType', 'System.Object'];
  const names = typeNames.map((name) => `<T>${name}</T>`).join('');
  const nodes = parseNodes(
    clixml(
      `<Obj><TN>${names}</TN><ToString>High</ToString><I32>10</I32><MS><B N="Hot">true</B></MS></Obj>`,
    ),
  );
  expect(nodes).toMatchObject([{ kind: 'leaf', type: 'Pottery.Cone', value: 'High' }]);
  const [details] = nodes.map(detailsOf);
  expect(details).toMatchObject({ typeNames, text: 'High', underlying: 10 });
  expect(details?.properties?.toJS()).toEqual({ Hot: true });
});

describe('a capture', () => {
  test('has its records in order and by stream', () => {
    const records = [...RECORD_STREAMS, 'text'].map((stream) => {
      const text = `from ${stream}`;
      return { stream, text, value: text, node: { type: 'System.String', value: text } };
    });
    expect(parseStream(CAPTURE)).toMatchObject({
      records,
      streams: Object.fromEntries(records.map((record) => [record.stream, [record]])),
      errorText: expect.stringMatching(/^from error\s*from text\s*$/),
      complete: true,
    });
  });

  test.each([
    ['TRUNCATED', '<Objs><S S="Error">first</S><S S="Error">sec'],
    ['RECORD_SKIPPED', clixml('<S S="Error">first</S><I32>not a number</I32>')],
  ])('is not complete after %s', (code, document) => {
    const capture = `#< CLIXML\n${document}`;
    expect(warningsOf((options) => parseStream(capture, options))).toContain(code);
    expect(parseStream(capture)).toMatchObject({ complete: false, records: [{ text: 'first' }] });
  });
});

test('stringify writes a list as one object, or with enumerate as several', () => {
  const list = ['a\tb', cast('long', 5)];
  expect(parse(stringify(list))).toEqual([['a\tb', 5]]);
  expect(stringify(list, { enumerate: true })).toBe(
    clixml('\n  <S>a_x0009_b</S>\n  <I64>5</I64>\n'),
  );
});
