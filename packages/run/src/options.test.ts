import { expect, test } from 'vitest';
import { invoke, run } from './index.js';

// Each of these is refused before PowerShell is looked for.
const executable = 'no-such-powershell';

test.each([
  { depth: 0 },
  { depth: 1.5 },
  { timeout: 0 },
  { timeout: '5' },
  { timeout: 2 ** 31 },
  { signal: new AbortController() },
  { reject: 0 },
  { onOutput: [] },
  { executable: [] },
  { cwd: 5 },
  { env: { A: 'a\0' } },
  { WhatIf: true },
  { constructor: 1 },
])('refuses the option %j, and names it', async (options) => {
  await expect(run('1', { executable, ...options })).rejects.toMatchObject({
    code: 'INVALID_OPTION',
    message: expect.stringContaining(`option ${Object.keys(options)[0]}`),
  });
});

test('refuses what cannot be sent', async () => {
  const cycle = { list: [] };
  cycle.list.push(cycle, cycle);
  const codeOf = (call) => call.catch(({ code }) => code);
  expect(await codeOf(run`1`)).toBe('INVALID_COMMAND');
  expect(await codeOf(run('é'.repeat(2 ** 26 + 1), { executable }))).toBe('MAX_SIZE');
  expect(await codeOf(invoke('', {}, { executable }))).toBe('INVALID_COMMAND');
  expect(await codeOf(invoke('Use-It', cycle, { executable }))).toBe('CYCLE');
  expect(await codeOf(invoke('Use-It', { a: Symbol() }, { executable }))).toBe('UNSUPPORTED_VALUE');
});

test('a signal that is aborted already starts nothing', async () => {
  await expect(run('1', { executable, signal: AbortSignal.abort('why') })).rejects.toMatchObject({
    code: 'ABORTED',
    cause: 'why',
  });
});
