import { expect, test } from 'vitest';
import { parse, parseNode } from './index.js';

const refusedAs = (code) => expect.objectContaining({ name: 'PSDataError', code });
const MANY = 50_000;

test.each([
  ['@{a=', '}'],
  ['@(,', ')'],
  ['(,', ')'],
  ['[object[]]@(1,', ')'],
  ['[pscustomobject]@{a=[object[]]@(', ')}', 2],
])('256 levels of %s load, and 257 do not', (open, close, levels = 1) => {
  const nested = (depth) => `${open.repeat(depth / levels)}1${close.repeat(depth / levels)}`;
  expect(parse(nested(256))).toBeTypeOf('object');
  expect(() => parse(`,(${nested(256)})`)).toThrow(refusedAs('MAX_DEPTH'));
});

test.each([
  '@{a=',
  '@(',
  '(',
  '$(',
  ',',
  'if(1){',
  '"$(',
  '1 ? 1 : ',
  '$a=',
  '$a[',
  '[int]::a(',
  'a (',
])('a long run of %s is refused', (open) => {
  for (const maxDepth of [256, MANY / 2]) {
    expect(() => parse(`${open.repeat(MANY)}1`, { maxDepth })).toThrow(refusedAs('MAX_DEPTH'));
  }
});

test.each([
  ['sums', `0${'+1'.repeat(MANY)}`, MANY],
  ['joined strings', `''${"+'a'".repeat(MANY)}`, 'a'.repeat(MANY)],
  ['joined lists', `(@()${'+@(1)'.repeat(MANY)})[${MANY - 1}]`, 1],
  ['conditions', `1${' -and 1'.repeat(MANY)}`, true],
  ['casts', `${'[int][string]'.repeat(MANY)}1`, 1],
  ['negations', `${'! '.repeat(MANY)}1`, true],
  ['indexes', `'a'${'[0]'.repeat(MANY)}`, 'a'],
  ['elseif', `if(0){}${'elseif(0){}'.repeat(MANY)}else{1}`, 1],
])('a long chain of %s is evaluated', (_, text, value) => {
  expect(parse(text)).toBe(value);
});

test.each([
  "'a' * 2000000000",
  '@(1) * 2000000000',
  '1..2000000000',
  "@{ ('ß' * 30000000) = 1 }",
  '(,((,(@(1) * 1000)) * 1000)) * 1000',
  `$a = 'aaaa'${'; $a = "$a$a"'.repeat(40)}; $a`,
  `$a = 1, 1${'; $a = $a, $a'.repeat(40)}; $a`,
])('growth past maxSize is refused: %#', (text) => {
  expect(() => parseNode(text)).toThrow(refusedAs('MAX_SIZE'));
});

test('nesting built through variables is refused', () => {
  expect(() => parse(`$a = 1${'; $a = ,$a'.repeat(300)}; 1`)).toThrow(refusedAs('MAX_DEPTH'));
});

test('maxSize bounds the input', () => {
  expect(parse("'abc'", { maxSize: 5 })).toBe('abc');
  expect(() => parse("'abcd'", { maxSize: 5 })).toThrow(refusedAs('MAX_SIZE'));
});

test('maxDepth can be raised to 500, and no further', () => {
  const nested = (depth) => `${'@{a='.repeat(depth)}1${'}'.repeat(depth)}`;
  expect(parse(nested(500), { maxDepth: Infinity })).toBeTypeOf('object');
  expect(() => parse(nested(501), { maxDepth: Infinity })).toThrow(/deeper than 500 levels/);
});
