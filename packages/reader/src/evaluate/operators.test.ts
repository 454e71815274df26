// What PowerShell cannot judge: limits, refusals and version 5.1. The values are in conformance.
import { describe, expect, it } from 'vitest';
import { parse } from '../parse.js';

const fault = (code) => expect.objectContaining({ name: 'PSDataError', code });

describe('growth', () => {
  it.each([
    "'a' * 2000000000",
    '@(1) * 2000000000',
    '1..2000000000',
    "@('a' * 100000) * 100000",
    '@(,(@(,(@(1) * 1000)) * 1000)) * 1000',
    '@(@{ a = 1..1000 }) * 100000',
    "(1..100000) -join ('a' * 100000)",
    "(,('a' * 100000))[@(0) * 100000]",
    "[char[]]('a' * 10000000)",
    "[xml]('<a>' + '<b/>' * 3000000 + '</a>')",
    '1n -shl 2000000000',
    '(1n -shl 30000) * (1n -shl 30000)',
  ])('refuses %s', (text) => {
    expect(() => parse(text)).toThrow(fault('MAX_SIZE'));
  });

  it.each(["('a' * 5000) -like ('*' + 'a' * 2000 + 'b')", "(@('a') * 2000) -eq ('b' * 2000)"])(
    'counts the work of %s against maxSize',
    (text) => {
      expect(() => parse(text, { maxSize: 1_000_000 })).toThrow(fault('MAX_SIZE'));
    },
  );

  it.each(["'a' * 2000000000", '@(1) * 2000000000', '1..2000000000'])(
    'refuses %s even with no limit',
    (text) => {
      expect(() => parse(text, { maxSize: Infinity })).toThrow(fault('MAX_SIZE'));
    },
  );

  it('repeats nothing any number of times', () => {
    expect(parse("('' * 2000000000), (@() * 2000000000)")).toEqual(['', []]);
  });

  it('pays for each piece of a long concatenation once', () => {
    const text = Array(5000).fill("'abcdefghij'").join(' + ');
    expect(parse(text, { maxSize: 200_000 })).toHaveLength(50_000);
  });
});

it.each(["'a' -match 'a'", "'a' -creplace 'a'", "'a' -split 'a'", "-split 'a'", "'{0}' -f 1"])(
  '%s is not data',
  (text) => {
    expect(() => parse(text)).toThrow(fault('NOT_DATA'));
  },
);

it.each([
  "[My.Enum]'a' -eq 'a'",
  "'x' + [My.Enum]'a'",
  "[int][My.Enum]'1'",
  "![My.Enum]'a'",
  "1 -eq [My.Enum]'a'",
  '1 -is [My.Enum]',
])('computes nothing from the unknown type in %s', (text) => {
  expect(() => parse(text)).toThrow(fault('NOT_DATA'));
});

it('names the operator and its operands', () => {
  expect(() => parse('@{} - 1')).toThrow(
    /operator - cannot be applied to \[hashtable\] and \[int\]1/,
  );
  expect(() => parse('1 / 0')).toThrow(/divides by zero/);
});

it('reads digits exactly, and no literals, when 5.1 casts text', () => {
  const version = '5.1';
  expect(parse("[decimal]'0.12345678901234567890'", { version })).toBe('0.12345678901234567890');
  expect(() => parse("[int]'1kb'", { version })).toThrow(fault('INVALID_CAST'));
  expect(() => parse("'a'..'c'", { version })).toThrow(fault('INVALID_OPERATION'));
});
