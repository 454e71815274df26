import { cast } from '@psdata/model';
import { leaf, map, nodeOf, SECURE_STRING, stringLeaf } from '@psdata/model/internal';
import { CUSTOM_OBJECT, OBJECT } from '@psdata/rules/internal';
import { expect, test } from 'vitest';
import { stringify } from './stringify.js';

const write = (value, options = {}) =>
  stringify(value, { dialect: 'metadata', expandDepth: 0, ...options });
const fault = (code) => expect.objectContaining({ code });

const secret = (content) => ({
  ...leaf(SECURE_STRING, SECURE_STRING),
  extra: { secret: () => content },
});
const CREDENTIAL = nodeOf({
  ...map(
    ['UserName', 'Password'].map(stringLeaf),
    [stringLeaf('kim'), secret('6100')],
    CUSTOM_OBJECT,
  ),
  extra: { typeNames: ['System.Management.Automation.PSCredential', OBJECT] },
});

test.each([
  [new Date('2030-04-05'), "(DateTime '2030-04-05T00:00:00.0000000Z')"],
  [cast('ConsoleColor', 12), '(ConsoleColor Red)'],
  [cast('scriptblock', "'a'"), "(ScriptBlock '''a''')"],
  [cast('pscustomobject', { PSTypeName: 'K', a: 1 }), "(PSObject @{ a = 1 } -TypeName 'K')"],
  [[null, cast('version', '1.0'), cast('ordered', {})], "@($null, '1.0', @{})"],
  [CREDENTIAL, "(PSCredential 'kim' '6100')"],
  [CREDENTIAL.toJS(), "@{ UserName = 'kim'; Password = (ConvertTo-SecureString '6100') }"],
])('the dialect writes %j', (value, expected) => {
  expect(write(value)).toBe(expected);
});

test('a replacer can hide the password of a credential', () => {
  for (const replacer of [['UserName'], (key, value) => (key === 'Password' ? '*' : value)])
    expect(write(CREDENTIAL, { replacer })).toMatch(/^\(PSObject @\{ UserName = 'kim'[^\d]*$/);
  const replacer = (_, value) => value;
  expect(write(CREDENTIAL, { replacer })).toBe("(PSCredential 'kim' '6100')");
});

test('a CRLF in a string is escaped, since the module would drop its CR', () => {
  expect(write('a\r\nb', { expandDepth: 1, newline: '\r\n' })).toBe('"a`r`nb"');
});

test('what the module could not load is refused', () => {
  expect(() => write(nodeOf(secret('')))).toThrow(fault('UNSUPPORTED_VALUE'));
  expect(() => write(cast('scriptblock', '}'))).toThrow(fault('INVALID_SCRIPT_BLOCK'));
  for (const options of [{ languageMode: 'full' }, { explicit: true }, { dialect: 'Metadata' }])
    expect(() => write(1, options)).toThrow(fault('INVALID_OPTION'));
});
