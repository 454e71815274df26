import { classifyKey, isBareKey, quoteArgument, quoteKey, quoteString } from '@psdata/rules';
import { expect, test } from 'vitest';

test.each([
  ['Margin', true, "'Margin'", 'Margin', 'Margin'],
  ['Font-Size', false, "'Font-Size'", "'Font-Size'", 'Font-Size'],
  ['007', false, "'007'", "'007'", "'007'"],
  ["it's $5", false, "'it''s $5'", "'it''s $5'", "'it''s $5'"],
  ['a\nb', false, '"a`nb"', '"a`nb"', '"a`nb"'],
])('the spellings of %j', (text, isBare, string, key, argument) => {
  expect(isBareKey(text)).toBe(isBare);
  expect([quoteString(text), quoteKey(text), quoteArgument(text)]).toEqual([string, key, argument]);
});

const UINT_2 = { kind: 'number', type: 'System.UInt32', value: 2 };
const INVALID = { kind: 'invalid', reason: expect.stringMatching(/./) };

test.each([
  ['Margin', undefined, { kind: 'string' }],
  ['Font-Size', undefined, INVALID],
  ['2U', undefined, UINT_2],
  ['2U', { version: '7' }, UINT_2],
  ['2U', { version: '5.1' }, INVALID],
] as const)('classifyKey(%j, %j)', (text, options, expected) => {
  expect(classifyKey(text, options)).toMatchObject(expected);
});

test.each([classifyKey, isBareKey, quoteArgument, quoteKey, quoteString])(
  '%o takes only a string',
  (call) => expect(() => call(undefined as never)).toThrow(TypeError),
);
