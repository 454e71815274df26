import { describe, expect, it } from 'vitest';
import { valueOf } from '../nodes/brand.js';
import { toNode } from '../nodes/views.js';
import { walk } from '../nodes/walk.js';
import { cast } from './cast.js';

const leavesOf = (node) =>
  [...walk(node)].flatMap((at) => (at.kind === 'leaf' ? [[at.type, at.value]] : []));
const fault = (code, more = {}) => expect.objectContaining({ name: 'PSDataError', code, ...more });

describe('cast', () => {
  it.each([
    ['long', 5, 'System.Int64', 5],
    ['int', '1kb', 'System.Int32', 1024],
    [
      'guid',
      '{0123ABCD-89ab-cdef-0123-456789abcdef}',
      'System.Guid',
      '0123abcd-89ab-cdef-0123-456789abcdef',
    ],
    ['decimal', '1.10', 'System.Decimal', '1.10'],
    [
      'decimal',
      '0.1234567890123456789012345678',
      'System.Decimal',
      '0.1234567890123456789012345678',
    ],
    ['bigint', `1${'0'.repeat(39)}1`, 'System.Numerics.BigInteger', 10n ** 40n + 1n],
    [
      'datetime',
      new Date('2030-01-02T03:04:05.678Z'),
      'System.DateTime',
      '2030-01-02T03:04:05.6780000Z',
    ],
    ['datetimeoffset', new Date(0), 'System.DateTimeOffset', '1970-01-01T00:00:00.0000000+00:00'],
    ['uri', new URL('https://example.com/a'), 'System.Uri', 'https://example.com/a'],
    ['scriptblock', 'Get-Date', 'System.Management.Automation.ScriptBlock', 'Get-Date'],
    ['My.Enum', 'Member', 'My.Enum', 'Member'],
    ['version', null, 'null', null],
  ])('makes a %s of %o', (written, input, type, value) => {
    expect(cast(written, input)).toMatchObject({ kind: 'leaf', type, value });
  });

  it('casts each item of a list, and wraps a lone one', () => {
    expect(cast('string[]', [])).toMatchObject({ type: 'System.String[]', children: [] });
    expect(leavesOf(cast('decimal[]', ['1.10', 2]))).toEqual([
      ['System.Decimal', '1.10'],
      ['System.Decimal', '2'],
    ]);
    expect(cast('scriptblock[]', 'Get-Date').toJS()).toEqual(['Get-Date']);
    expect(cast('Collections.Generic.List[bool]', new Set([0, 'a'])).toJS()).toEqual([false, true]);
    expect(cast('char[]', 'ab').toJS()).toEqual(['a', 'b']);
  });

  it('keeps the order of an ordered table', () => {
    const node = cast('ordered', { b: 1, a: 2 });
    expect(node.type).toBe('System.Collections.Specialized.OrderedDictionary');
    expect(Object.keys(node.toJS() ?? {})).toEqual(['b', 'a']);
  });

  it('fills a generic dictionary from an object or a Map', () => {
    const type = 'Collections.Generic.Dictionary[int,string]';
    const expected = new Map([[1, '2']]);
    expect(cast(type, { 1: 2 }).toJS({ mapAs: 'map' })).toEqual(expected);
    expect(cast(type, new Map([[1, 2]])).toJS({ mapAs: 'map' })).toEqual(expected);
    expect(() => cast(type, { 1: 'a', '01': 'b' })).toThrow(fault('DUPLICATE_KEY'));
  });

  it('takes PSTypeName for the name of a custom object', () => {
    const node = cast('pscustomobject', { PSTypeName: 'Kiln', Size: 1 });
    expect(node.toJS()).toEqual({ Size: 1 });
    expect(valueOf(node).extra?.typeNames?.[0]).toBe('Kiln');
  });

  it('stands inside a plain value, and takes a node', () => {
    expect(leavesOf(toNode({ a: [cast('byte', cast('long', 1))] }))).toEqual([['System.Byte', 1]]);
  });

  it.each([
    ['byte', 256, ''],
    ['int[][]', [[1], [2, 'x']], '[1][1]'],
    ['Collections.Generic.Dictionary[string,guid]', { 'a-b': 'x' }, "'a-b'"],
    ['pscustomobject', { PSObject: 1 }, ''],
    ['ordered', [1], ''],
    ['decimal', '1e40', ''],
  ])('names the path at which a cast to %s fails', (type, input, path) => {
    expect(() => cast(type, input)).toThrow(fault('INVALID_CAST', { path }));
  });

  it('says which form to write', () => {
    expect(() => cast('datetime', 'March 5')).toThrow(
      /'March 5' to \[datetime\].*'2030-01-31T18:45:00'/,
    );
    expect(() => cast('DayOfWeek', 'S')).toThrow(/one of Sunday, Monday/);
  });

  it.each(['[int]', 'int]; Remove-Item x; [int', '', 'void', undefined])(
    'refuses the type %j',
    (type) => {
      expect(() => cast(type as string, 1)).toThrow(fault('INVALID_TYPE'));
    },
  );
});
