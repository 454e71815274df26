import { expect, test } from 'vitest';
import { joinArguments } from '../index.js';

test.each([
  [[], ''],
  [['my file.txt', 'say "hi"', ''], '"my file.txt" "say \\"hi\\"" ""'],
  [['/S', 'C:\\kiln\\', "it's"], "/S C:\\kiln\\ it's"],
  [['C:\\my kiln\\'], '"C:\\my kiln\\\\"'],
  [['a\\"b'], '"a\\\\\\"b"'],
])('%j is %s', (args, line) => {
  expect(joinArguments(args)).toBe(line);
});

test.each([
  ['a b', { code: 'INVALID_COMMAND' }],
  [['a', undefined], { code: 'INVALID_COMMAND', path: '[1]' }],
  [Array(1), { code: 'INVALID_COMMAND', path: '[0]' }],
  [['a\0b'], { code: 'UNSUPPORTED_VALUE', path: '[0]' }],
])('%j is refused', (args, fault) => {
  expect(() => joinArguments(args as string[])).toThrow(expect.objectContaining(fault));
});
