import { commandLine, inspect as inspectData } from '@psdata/writer';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { credential, ps, secret } from './index.js';
import { commandRequest } from './request.js';
import { mask } from './secrets.js';

test('no way of showing a secret shows it', () => {
  const values = { token: secret('hunter2'), login: credential('kim', 'hunter2') };
  const shown = [
    inspect(values, { showHidden: true, depth: null, getters: true }),
    JSON.stringify(values),
    inspectData(values),
    inspect(structuredClone(values)),
  ].join();
  expect(shown).toContain('kim');
  expect(shown).not.toMatch(/hunter2|68007500/);
});

test('a secret cannot become the text of a script', () => {
  expect(() => ps`Connect-Kiln ${secret('hunter2')}`).toThrow(/SecureString/);
  expect(() => commandLine('Connect-Kiln', [credential('kim', 'a')])).toThrow(/SecureString/);
});

test('a request keeps its secrets out of its script, at any depth', () => {
  const named = {
    A: secret('one'),
    B: [new Map([['c', { d: credential("o'n", secret('two')) }]])],
  };
  expect(commandRequest('Use-It', named)).toMatchObject({
    script: "Use-It -A $args[0] -B @(@{ c = @{ d = ([pscredential]::new('o''n', $args[1])) } })",
    secrets: ['one', 'two'],
  });
});

test.each([
  () => secret(undefined),
  () => secret('a'.repeat(65_537)),
  () => credential('', 'a'),
  () => credential('kim', 5),
])('refuses %s', (make) => {
  expect(make).toThrow(expect.objectContaining({ code: 'INVALID_OPTION' }));
});

test.each([
  ['a $1.* b $1.*', ['$1.*'], 'a *** b ***'],
  ['abcde!', ['abc', 'cde', 'b'], '***!'],
  ['-aaa-', ['aa'], '-***-'],
  ['text', [''], 'text'],
])('masks %j', (text, secrets, masked) => {
  expect(mask(text, secrets)).toBe(masked);
});
