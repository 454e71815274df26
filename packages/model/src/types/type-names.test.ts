import { describe, expect, it } from 'vitest';
import { TYPE_INFOS } from './registry.js';
import {
  elementType,
  genericParts,
  isKnownType,
  resolveType,
  shortTypeName,
  typeAllowedIn,
} from './type-names.js';

const LIST = 'System.Collections.Generic.List';
const DICTIONARY = 'System.Collections.Generic.Dictionary';

describe('resolveType', () => {
  it.each([
    ['INT', 'System.Int32'],
    [' system.int32 [ ] ', 'System.Int32[]'],
    ['Net.IPAddress', 'System.Net.IPAddress'],
    ['dayofweek', 'System.DayOfWeek'],
    ['Collections.Generic.List`1[[int]]', `${LIST}[System.Int32]`],
    [
      'Collections.Generic.Dictionary[string, int[]][]',
      `${DICTIONARY}[System.String,System.Int32[]][]`,
    ],
    ['pscustomobject[]', 'System.Management.Automation.PSObject[]'],
    ['My.Outer+Inner', 'My.Outer+Inner'],
    ['constructor', 'constructor'],
  ])('resolves %s', (written, type) => {
    expect(resolveType(written)).toBe(type);
  });

  it.each([
    ...[
      '',
      '[int]',
      'int]',
      'int[',
      'a b',
      'a.',
      '1a',
      'a\n',
      'a;b',
      'a]$(b)[c',
      'a[b],[c]',
      'a[b][c]',
      "a['b']",
    ],
    ...[
      'null',
      'unresolved',
      'int[int]',
      'Collections.Generic.List',
      'Collections.Generic.List[int,int]',
    ],
  ])('refuses %j', (written) => {
    expect(resolveType(written)).toBeUndefined();
  });

  it('refuses a name nested deeply enough to overflow the stack', () => {
    expect(resolveType(`int${'[]'.repeat(100_000)}`)).toBeUndefined();
  });
});

describe('shortTypeName', () => {
  it.each([...TYPE_INFOS.keys()])(
    'gives a name that resolves to %s, alone and in an array',
    (type) => {
      expect(resolveType(shortTypeName(type))).toBe(type);
      expect(resolveType(shortTypeName(`${type}[]`))).toBe(`${type}[]`);
    },
  );

  it('avoids the accelerators that 5.1 lacks, and leaves an unknown name alone', () => {
    expect(shortTypeName(`${LIST}[System.UInt32]`)).toBe('Collections.Generic.List[uint32]');
    expect(shortTypeName('System.Collections.Specialized.OrderedDictionary[]')).toBe(
      'Collections.Specialized.OrderedDictionary[]',
    );
    expect(shortTypeName('System.IO.FileAccess')).toBe('System.IO.FileAccess');
  });
});

it('takes array and generic types apart', () => {
  const type = `${DICTIONARY}[A,${DICTIONARY}[B,C[]]]`;
  expect(genericParts(type)).toEqual({
    name: DICTIONARY,
    arguments: ['A', `${DICTIONARY}[B,C[]]`],
  });
  expect(elementType(type)).toBeUndefined();
  expect(genericParts(`${type}[]`)).toBeUndefined();
  expect(elementType(`${type}[]`)).toBe(type);
});

it('knows a type only if it knows every part', () => {
  expect(isKnownType(`${LIST}[System.Guid][]`)).toBe(true);
  expect(isKnownType(`${LIST}[My.Enum]`)).toBe(false);
  expect(isKnownType('toString')).toBe(false);
});

it.each([
  ['System.DayOfWeek[]', true, true],
  ['System.Int32[][]', false, true],
  ['System.Nullable[System.Int32]', false, true],
  ['System.DateTimeOffset', false, false],
  ['My.Enum', false, false],
])(
  '%s is allowed in restricted mode: %s, in constrained mode: %s',
  (type, restricted, constrained) => {
    expect(typeAllowedIn(type, 'restricted')).toBe(restricted);
    expect(typeAllowedIn(type, 'constrained')).toBe(constrained);
    expect(typeAllowedIn(type, 'full')).toBe(true);
  },
);
