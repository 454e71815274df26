// What must hold in every PowerShell and on every system. The workflow runs this file with Windows PowerShell 5.1 too.
import { parseNode } from '@psdata/reader';
import { ps, secret } from '@psdata/run';
import { describe, expect, test } from 'vitest';
import { describeNode } from '../src/describe-node.js';
import { judge } from '../src/judge.js';
import { requirePowerShell } from '../src/powershell.js';
import { setUp } from './run/setting.js';
import { describePlain } from './writer/expected.js';
import { plainSamples } from './writer/plain-samples.js';

const version = requirePowerShell().version.startsWith('5.') ? '5.1' : '7';

test('PowerShell loads what the writer writes', async () => {
  const samples = plainSamples().slice(0, 500);
  const answers = await judge(samples.map(({ text }) => ({ ask: 'dataFile', text })));
  samples.forEach(({ value, text }, index) => {
    expect(answers[index], text).toEqual({ value: describePlain(value) });
  });
});

test('the reader agrees with PowerShell where the versions differ', async () => {
  const texts = ['1u', '1y', '1s', '1n', '0b11', '1l', '1d', '0xFFFFFFFF', '2kb']
    .concat(['"`e"', '"`u{41}"', '"`0`t"', '$true ? 1 : 2', '$null ?? 1', '1, (2, 3)'])
    .map((value) => `@{ a = ${value} }`);
  const answers = await judge(texts.map((text) => ({ ask: 'evaluate', text })));
  const ourValue = (text) => {
    try {
      return describeNode(parseNode(text, { version }));
    } catch {
      return undefined;
    }
  };
  expect(texts.map(ourValue)).toEqual(answers.map(({ value }) => value));
});

describe('run', async () => {
  const { session, outputOf, write } = await setUp();

  test('carries values there and back', async () => {
    const value = { Text: "O'Neil ’é’ 窯 🔥\r\n", Ports: [80, [443]], None: null, Big: 2n ** 60n };
    expect(await outputOf(ps`${value}`)).toEqual([value]);
  });

  test('gives a script its parameters, and a secret as a SecureString', async () => {
    const script = write(
      "it's [1].ps1",
      'param($Ids, $Token) $Ids[1]; $Token -is [securestring]; $Token.Length',
    );
    const { output } = await session.invoke(script, { Ids: [4, 5], Token: secret('cone') });
    expect(output).toEqual([5, true, 4]);
  });

  test('keeps the streams apart', async () => {
    expect(await session.run("1; Write-Warning 'hot'; Write-Error 'chipped'")).toMatchObject({
      output: [1],
      warnings: ['hot'],
      errors: [{ message: 'chipped', isTerminating: false }],
    });
  });

  test('rejects after a throw and after an exit code', async () => {
    await expect(session.run("throw 'cracked'")).rejects.toThrow('cracked');
    await expect(session.run('exit 3')).rejects.toMatchObject({ exitCode: 3 });
  });
});
