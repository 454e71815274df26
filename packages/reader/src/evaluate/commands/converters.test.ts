import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { parse, parseNode } from '../../parse.js';

const fault = (code, words = '') =>
  expect.objectContaining({ code, line: 1, message: expect.stringContaining(words) });

test('converters give plain values, and their parts have ranges', () => {
  const text = "@{ Kiln = (PSObject @{ At = (DateTimeOffset '2000-01-01T02:00+02:00') }) }";
  expect(parse(text)).toEqual({ Kiln: { At: new Date('2000-01-01T00:00Z') } });
  const { start, end } = parseNode(text).get('Kiln').get('At').range;
  expect(text.slice(start, end)).toBe("(DateTimeOffset '2000-01-01T02:00+02:00')");
});

test.each([
  ['Guid', 'BARE_WORD', "write 'Guid'"],
  ['Guid of the kiln', 'BARE_WORD', "write 'Guid of the kiln'"],
  ["(Uri 'a:b')", 'COMMAND_NOT_RUN', 'leave it as it is'],
  ["(ConvertFrom-Metadata 'a' -As Kiln)", 'COMMAND_NOT_RUN', 'leave it as it is'],
  ['RgbColor Red', 'BARE_WORD', 'leave it as it is'],
  ["DateTime '2000-01-01' '12:00'", 'NOT_DATA', 'one value'],
  ["1 | Guid 'a'", 'NOT_DATA', 'one value'],
  ['PSObject @{} A B', 'NOT_DATA', 'a table and its type names'],
  ["ConvertTo-SecureString '6100' -Key 1", 'NOT_DATA', '-Key'],
  ["Split-Path 'a/b' -Resolve", 'NOT_DATA', '-Resolve'],
  ["Split-Path 'a/b' -Leaf:$false", 'NOT_DATA', '-Leaf'],
  ["Split-Path 'a/..' -Leaf", 'NOT_DATA', 'depends on the machine'],
  ["Split-Path 'HKLM:\\a'", 'NOT_DATA', 'depends on the machine'],
])('%s is refused', (value, code, words) => {
  expect(() => parse(`@{ a = ${value} }`)).toThrow(fault(code, words));
});

test('the language of manifests has no converters', () => {
  const read = () => parse('@{ a = ConsoleColor Red }', { languageMode: 'restricted' });
  expect(read).toThrow(fault('COMMAND_NOT_RUN', 'not allowed'));
});

test('only the unknown converter inside an object is kept as text', () => {
  const text = "PSObject @{ Red = RgbColor '#f00'; Cone = 6 } -TypeName Theme";
  expect(parse(text, { unresolved: 'keep' })).toEqual({ Red: "RgbColor '#f00'", Cone: 6 });
});

test('a path on a drive, and any path in 5.1, has backslashes', () => {
  expect(parse("Split-Path 'C:/a/b/c'")).toBe('C:\\a\\b');
  expect(parse("Split-Path 'a/b/c'", { version: '5.1' })).toBe('a\\b');
});

test('a password shows neither in a plain value nor in a node', () => {
  const text = "@{ a = PSCredential kim '6d006100'; b = ConvertTo-SecureString ma -AsPlainText }";
  expect(parse(text).a.UserName).toBe('kim');
  for (const value of [parse(text), parseNode(text)])
    expect(inspect(value, { depth: 9, showHidden: true })).not.toMatch(/6d006100|'ma'/);
});
