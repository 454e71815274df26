import * as clixml from '@psdata/clixml';
import * as editor from '@psdata/editor';
import { cast, PSDataError, select, toNode } from '@psdata/model';
import * as reader from '@psdata/reader';
import { readDataFile } from '@psdata/reader/node';
import * as writer from '@psdata/writer';
import { expect, test } from 'vitest';
import { codeOf, errorOf } from './outcomes.js';
import { latin1 } from './samples.js';
import { scratchFile } from './scratch.js';

test.each([
  ['UNEXPECTED_TOKEN', '@{ a = 1 } }'],
  ['UNCLOSED', "@{ a = 'b"],
  ['INVALID_KEY', '@{ Font-Size = 1 }'],
  ['INVALID_NUMBER', '300y'],
  ['INVALID_STRING', '"`u{zz}"'],
  ['INVALID_COMMENT', '#Requires care\n1'],
  ['TRAILING_COMMA', '@(1, 2,)'],
  ['COMMA_BETWEEN_ENTRIES', '@{ a = 1, b = 2 }'],
  ['BARE_WORD', '@{ a = yes }'],
  ['JSON_INPUT', '{"a": 1}'],
  ['INVALID_ENCODING', latin1("\xef\xbb\xbf'\xff'")],
  ['COMMAND_NOT_RUN', '@{ a = Get-Date }'],
  ['NOT_DATA', 'while ($true) { 1 }'],
  ['UNKNOWN_VARIABLE', '$cone'],
  ['INVALID_OPERATION', '1 / 0'],
  ['INVALID_STRING_DATA', "ConvertFrom-StringData 'no sign'"],
  ['DUPLICATE_KEY', '@{ a = 1; A = 2 }'],
  ['INVALID_CAST', "[int]'x'"],
])('the reader throws %s', (code, input) => {
  expect(codeOf(() => reader.parse(input))).toBe(code);
});

const cyclic: unknown[] = [];
cyclic.push(cyclic);
const table = () => editor.parseDocument('@{ a = @{} }');

// LANGUAGE_MODE, MAX_DEPTH and MAX_SIZE are tested with their options, INVALID_INPUT with the command.
test.each<[string, () => unknown]>([
  ['INVALID_CAST', () => cast('byte', 256)],
  ['INVALID_TYPE', () => cast('int]; 1', 1)],
  ['UNSUPPORTED_VALUE', () => writer.stringify({ a: Symbol() })],
  ['DUPLICATE_KEY', () => writer.stringify({ a: 1, A: 2 })],
  ['CYCLE', () => writer.stringify(cyclic)],
  ['CYCLE', () => clixml.stringify(cyclic)],
  ['INVALID_COMMAND', () => writer.commandLine('Get-Kiln', { 'a b': 1 })],
  ['INVALID_COMMAND', () => writer.encodeCommand('')],
  ['INVALID_TEMPLATE', () => writer.ps`"${1}"`],
  [
    'INVALID_SCRIPT_BLOCK',
    () => writer.stringify(cast('scriptblock', '1 }; {'), { languageMode: 'full' }),
  ],
  ['INVALID_PATH', () => select(toNode([]), 'a[')],
  ['NO_MATCH', () => table().get('b')],
  ['NO_MATCH', () => table().delete('b')],
  ['NO_MATCH', () => editor.bumpVersion(table(), 'patch')],
  ['INVALID_EDIT', () => table().append('a', 1)],
  ['INVALID_CLIXML', () => clixml.parse('<Objs><I32>x</I32></Objs>')],
  ['INVALID_OPTION', () => reader.parse('1', { maxDepth: -1 })],
  ['INVALID_OPTION', () => writer.stringify(1, { explicit: true })],
])('%s is thrown by %s', (code, call) => expect(codeOf(call)).toBe(code));

test('every package exports the one error class', () => {
  for (const library of [clixml, editor, reader, writer]) {
    expect(library.PSDataError).toBe(PSDataError);
  }
});

test('a fault in a file has its place', () => {
  const file = scratchFile('a.psd1', '@{\n  Font-Size = 1\n}');
  const error = errorOf(() => readDataFile(file));
  expect(error).toMatchObject({ name: 'PSDataError', file, line: 2, column: 3, offset: 5 });
  expect(error?.frame).toContain('Font-Size = 1');
  expect(error?.reason).toMatch(/./);
  expect(error?.message).toContain(error?.reason);
});

test('a fault in a value has its path', () => {
  expect(errorOf(() => writer.stringify({ a: [Symbol()] }))?.path).toBe('a[0]');
  expect(errorOf(() => writer.stringify(Symbol()))?.path).toBe('');
});

test('a program can make a PSDataError of its own', () => {
  const place = { file: 'a.psd1', line: 1, column: 2, offset: 3, frame: 'a', path: 'b' };
  const error = new PSDataError('NO_MATCH', 'Not here.', place);
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({ ...place, code: 'NO_MATCH', reason: 'Not here.' });
  expect(new PSDataError('CYCLE', 'Round.').message).toContain('Round.');
});

test('a warning has a code and a message', () => {
  const warnings: reader.Warning[] = [];
  reader.parse(latin1("'é'"), { onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toContainEqual(
    expect.objectContaining({ code: 'ENCODING_GUESSED', message: expect.stringMatching(/./) }),
  );
});
