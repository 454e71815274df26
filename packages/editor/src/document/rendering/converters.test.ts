import { cast } from '@psdata/model';
import { parseNode } from '@psdata/reader';
import { expect, test } from 'vitest';
import { format } from '../../format/format.js';
import { parseDocument } from '../document.js';

function edited(value, edit) {
  const warnings = [];
  const document = parseDocument(`@{ a = ${value} }`, { onWarning: (each) => warnings.push(each) });
  edit(document);
  expect(warnings).toEqual([]);
  return document.toString().slice('@{ a = '.length, -' }'.length);
}

const DATE = new Date('2030-04-05T06:00Z');
const WRITTEN = "DateTime '2030-04-05T06:00:00.0000000Z'";

test.each([
  ["(DateTime '2000-01-01')", DATE, `(${WRITTEN})`],
  ["DateTime '2000-01-01'", DATE, WRITTEN],
  ["(Split-Path 'a/b')", DATE, `(${WRITTEN})`],
  ['(datetime "2000-01-01")', '2001-02-03', '(datetime "2001-02-03")'],
  ["(DateTime '2000-01-01')", 'never', "'never'"],
  ["(DateTime '2000-01-01')", 5, '5'],
  ["(DateTime '2000-01-01')", cast('byte', 5), '[byte]5'],
  ['ConsoleColor Red', 'Blue', 'ConsoleColor Blue'],
  ["(ScriptBlock 'a')", "'b'", "(ScriptBlock '''b''')"],
  ['(ConvertTo-SecureString 6100)', 'abcd', "'abcd'"],
  [
    '(PSObject @{ b = 1 } -TypeName K)',
    { c: DATE },
    `(PSObject @{ c = (${WRITTEN}) } -TypeName K)`,
  ],
  ['(PSObject @{ b = 1 } -TypeName K)', cast('pscustomobject', { c: 2 }), '(PSObject @{ c = 2 })'],
  ['(PSObject @{ b = 1 })', [1], '@(1)'],
])('%s is set to %j', (old, value, expected) => {
  expect(edited(old, (document) => document.set('a', value))).toBe(expected);
});

test('an object is edited in place', () => {
  const text = edited("PSObject @{ b = 1; c = 2; d = RgbColor '#f00' } -TypeName K", (document) => {
    document.set('a.b', DATE);
    document.delete('a.c');
    document.set('a.e', 3);
  });
  expect(text).toBe(`PSObject @{ b = (${WRITTEN}); d = RgbColor '#f00'; e = 3 } -TypeName K`);
});

test.each([
  ['@((ConsoleColor Red))', `@((ConsoleColor Red), (${WRITTEN}))`],
  ['@(PSObject @{})', `@(PSObject @{}; (${WRITTEN}))`],
  ['(ConsoleColor Red)', `(ConsoleColor Red), (${WRITTEN})`],
])('an item is appended to %s', (old, expected) => {
  expect(edited(old, (document) => document.append('a', DATE))).toBe(expected);
});

test('a credential gets another user, and keeps its password', () => {
  const rename = (document) => document.set('a', { ...document.get('a'), UserName: 'lee' });
  expect(edited('(PSCredential kim 6100)', rename)).toBe("(PSCredential 'lee' '6100')");
});

test('a credential is merged as a whole', () => {
  const layer = parseNode('@{ a = PSCredential lee 6200 }');
  const text = edited('(PSCredential kim 6100)', (document) => document.merge(layer));
  expect(text).toBe("(PSCredential 'lee' '6200')");
});

test('a merge tells two secrets apart', () => {
  const layer = parseNode('@{ a = ConvertTo-SecureString 6200 }');
  const text = edited('ConvertTo-SecureString 6100', (document) => document.merge(layer));
  expect(text).toBe("ConvertTo-SecureString '6200'");
});

test('a merge keeps the spelling of a value only if the module loads it', () => {
  const layer = parseDocument("@{ a = [datetimeoffset]'2030-04-05T00:00Z'; b = 0x10 }");
  expect(edited('ConsoleColor Red', (document) => document.merge(layer))).toBe(
    "DateTimeOffset '2030-04-05T00:00:00.0000000+00:00'; b = 0x10",
  );
});

test('a type that the module would refuse is not written', () => {
  const set = (document) => document.set('b', new URL('https://example.com'));
  const fault = expect.objectContaining({ code: 'INVALID_EDIT' });
  expect(() => edited('ConsoleColor Red', set)).toThrow(fault);
});

test('format keeps converters, and lays out the table of an object', () => {
  const text = "@{\na=(PSObject @{\nb=ConsoleColor Red\n} -TypeName 'K','L')\n}";
  expect(format(text)).toBe(
    "@{\n    a = (PSObject @{\n        b = ConsoleColor Red\n    } -TypeName 'K', 'L')\n}",
  );
});
