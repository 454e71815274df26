import { expect, test } from 'vitest';
import { asJson, converted, refusal } from '../../test/convert.js';
import { windowsForms } from '../../test/windows-forms.js';

test.each(windowsForms('{"é": 1}\n\n[9007199254740993]\n"a"\n'))('saved as %s', (_, bytes) => {
  expect(asJson('jsonl', bytes)).toBe('[{"é":1},[9007199254740993],"a"]');
});

test('one line or none is still a list', () => {
  expect(asJson('jsonl', '{"a":1}')).toBe('[{"a":1}]');
  expect(asJson('jsonl', '')).toBe('[]');
});

test('joined files have a BOM each', () => {
  expect(asJson('jsonl', '\ufeff1\r\n\ufeff2\r\n')).toBe('[1,2]');
});

test('writes an item a line', () => {
  expect(converted('json', 'jsonl', '[{"2": "a\\nb", "1": [1]}, null]')).toBe(
    '{"2":"a\\nb","1":[1]}\nnull\n',
  );
  expect(converted('json', 'jsonl', '{"a": 1}')).toBe('{"a":1}\n');
  expect(converted('json', 'jsonl', '[]')).toBe('');
});

test('a fault names its line in the file, or its path in the list', () => {
  expect(refusal('jsonl', 'json', '1\n\n  {"a":\n2}')).toMatch(/^:3:\d+: /);
  expect(refusal('jsonl', 'json', '[\n  1\n]')).toMatch(/:1:1: .*format 'json'/);
  expect(refusal('yaml', 'jsonl', '- 1\n- a: .nan')).toMatch(/\(at \[1\]\.a\)/);
});
