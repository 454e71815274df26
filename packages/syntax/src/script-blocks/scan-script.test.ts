import { expect, test } from 'vitest';
import { scanScript } from './scan-script.js';

const tokensOf = (text: string) =>
  scanScript(text).tokens.map(({ kind, start, end, depth }) => [
    depth,
    kind,
    text.slice(start, end),
  ]);

test('joins the parts of words, brackets and line ends', () => {
  expect(tokensOf('\uFEFF. $PSScriptRoot\\a-b.ps1 `\n x=1\r\n$a=@(1,"b")')).toEqual([
    [0, 'word', '.'],
    [0, 'word', '$PSScriptRoot\\a-b.ps1'],
    [0, 'word', 'x=1'],
    [0, 'newline', '\r\n'],
    [0, 'word', '$a'],
    [0, 'punctuation', '='],
    [0, 'open', '@('],
    [1, 'word', '1'],
    [1, 'punctuation', ','],
    [1, 'string', '"b"'],
    [0, 'close', ')'],
  ]);
});

test.each(['{', '}', '(}', "'a", '<# a', '@"\na', '${a'])('%j is not balanced', (text) => {
  const { tokens, isBalanced } = scanScript(text);
  expect(isBalanced).toBe(false);
  expect(tokens.at(-1)?.end).toBe(text.length);
});

test('goes on after a stray bracket', () => {
  expect(tokensOf(') # a')).toEqual([
    [0, 'close', ')'],
    [0, 'comment', '# a'],
  ]);
});
