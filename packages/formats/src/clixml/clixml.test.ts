import { describe, expect, test } from 'vitest';
import { asJson, converted, refusal, withWarnings } from '../../test/convert.js';
import { windowsForms } from '../../test/windows-forms.js';

const OPENING = '<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">';
const document = (body) => `${OPENING}${body}</Objs>`;
const capture = (body) => `#< CLIXML\r\n${document(body)}`;

const CYCLE = document(
  '<Obj RefId="0"><MS><S N="Name">a</S><Ref N="Parent" RefId="0" /></MS></Obj>',
);
const SECRET = document('<Obj RefId="0"><MS><SS N="Password">68006900</SS></MS></Obj>');

test('one object is itself, and any other count is a list', () => {
  expect(asJson('clixml', document('<I64>9007199254740993</I64>'))).toBe('9007199254740993');
  expect(asJson('clixml', document('<S>a</S><Nil />'))).toBe('["a",null]');
  expect(asJson('clixml', document(''))).toBe('[]');
});

test.each(['[]', '[1]', '[[1,2]]', '[1,null,[2]]', '{"b":1.10,"2":"_x0041_\\r"}'])(
  '%s comes back the same',
  (json) => {
    expect(asJson('clixml', converted('json', 'clixml', json))).toBe(json);
  },
);

test.each(windowsForms(`${document('\n  <S>Größe</S>\n')}\n`))('saved as %s', (_, bytes) => {
  expect(asJson('clixml', bytes)).toBe('"Größe"');
});

test.each([`${OPENING}<S>a`, '<html></html>', document('<I32>x</I32>')])('bad input %#', (text) => {
  expect(refusal('clixml', 'json', text)).toMatch(/^:1:\d+: /);
});

describe.each(['psd1', 'json', 'jsonl', 'yaml', 'csv', 'ini'])('to %s', (to) => {
  test('a cycle is an error with its path', () => {
    expect(refusal('clixml', to, CYCLE)).toMatch(/\(at Parent\) \[CYCLE\]/);
  });

  test('a SecureString is an error with its path', () => {
    const message = refusal('clixml', to, SECRET);
    expect(message).toMatch(/SecureString.*\(at Password\)/);
    expect(message).not.toContain('68006900');
  });

  test('references do not multiply without bound', () => {
    const level = (n) =>
      `<Obj RefId="${n + 1}"><LST><Ref RefId="${n}" /><Ref RefId="${n}" /></LST></Obj>`;
    const levels = Array.from({ length: 60 }, (_, n) => level(n)).join('');
    const text = document(`<Obj RefId="0"><LST /></Obj>${levels}`);
    expect(refusal('clixml', to, text, { maxSize: 2 ** 20 })).toMatch(/maxSize/);
  });
});

describe('a capture', () => {
  const mixed = capture('<I32>1</I32><S S="Error">no</S><S S="warning">hot</S>');

  test('gives its output, and tells of the rest', () => {
    const { text, warnings } = withWarnings('clixml', 'psd1', mixed);
    expect(text).toBe('1\n');
    expect(warnings).toMatch(/error, warning.*stream: 'all'/);
  });

  test('gives the stream that is asked for', () => {
    expect(withWarnings('clixml', 'json', mixed, { stream: 'warning' })).toMatchObject({
      text: '"hot"\n',
      warnings: '',
    });
  });

  test('without output gives every record', () => {
    expect(JSON.parse(asJson('clixml', `hello\n${capture('<S S="Error">a_x0009_b</S>')}`))).toEqual(
      [
        { Stream: 'text', Value: 'hello\n' },
        { Stream: 'error', Value: 'a\tb' },
      ],
    );
  });

  test('that is cut off gives its complete records, with a warning', () => {
    const cut = Buffer.from(`#< CLIXML\n${OPENING}<S>é</S><S>é`).subarray(0, -1);
    const { text, warnings } = withWarnings('clixml', 'json', cut);
    expect(text).toBe('"é"\n');
    expect(warnings).toMatch(/^.*ends before.*$/);
  });
});
