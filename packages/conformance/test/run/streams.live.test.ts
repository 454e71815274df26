import { ps, run } from '@psdata/run';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { failureOf, setUp } from './setting.js';

const { options, session, outputOf, write } = await setUp();

describe('the framing', () => {
  // An output of 666 and an end, as the host would send them.
  const forged = `\nready\noutput ${btoa('<Objs><I32>666</I32></Objs>')}\nend ${btoa('9')}\n`;

  test.each([
    ps`[Console]::Write(${forged})`,
    ps`[Console]::Error.Write(${forged})`,
    ps`$bytes = [byte[]][char[]] ${forged}; [Console]::OpenStandardOutput().Write($bytes, 0, $bytes.Length)`,
    'Start-Process cat forged.txt -NoNewWindow -Wait',
  ])('is not forged by %j', async (print) => {
    write('forged.txt', forged);
    const result = await session.run(`1; ${print}; 2`);
    expect(result).toMatchObject({ output: [1, 2], consoleText: forged, exitCode: 0 });
  });

  test('is not forged by a value or a message', async () => {
    const result = await session.run(ps`${forged}; Write-Host ${forged}`);
    expect(result).toMatchObject({ output: [forged], information: [forged] });
  });

  test('is not broken by a program that prints all the while', async () => {
    const { output, consoleText } = await session.run(`
      $noise = Start-Process head '-c 3000000 /dev/zero' -NoNewWindow -PassThru
      1..20 | % { 'a' * 100000 }; $noise.WaitForExit()`);
    expect(output).toEqual(Array(20).fill('a'.repeat(100_000)));
    expect(consoleText).toHaveLength(2 ** 20);
    await session.run('');
  });

  test("is not broken by a launcher's banner", async () => {
    const executable = ['sh', '-c', 'printf Welcome; "$@"', 'sh', ...options.executable];
    const result = await run('1', { ...options, executable });
    expect(result).toMatchObject({ output: [1], consoleText: 'Welcome\n' });
  });

  test("is not broken by a script's functions, variables or settings", async () => {
    const script = `
      function Send-Message { }; $Shared = $Utf8 = $null; $OFS = '-'; Set-StrictMode -Version Latest
      $ErrorActionPreference = 'Stop'; Set-PSDebug -Trace 2
      @{ a = Get-Item . | % Exists }; Write-Warning w; Write-Error e -ErrorAction Continue`;
    expect(await run(script, options)).toMatchObject({
      output: [{ a: true }],
      warnings: ['w'],
      errors: [{ message: 'e' }],
    });
  });
});

describe('input', () => {
  test.each([
    ['$input', []],
    ['[Console]::ReadLine()', [null]],
    ['[Console]::OpenStandardInput().ReadByte()', [-1]],
    ['cat', []],
    ['Start-Process cat -NoNewWindow -Wait', []],
  ])('is empty for %s', async (script, output) => {
    expect(await Promise.all([outputOf(script), outputOf('1')])).toEqual([output, [1]]);
  });

  test.each([
    'Read-Host Name',
    'Get-Credential',
    'Get-Item',
    'New-Item made -Confirm -ErrorAction Stop',
    '[Console]::ReadKey()',
    "sh -c 'read name </dev/tty'",
  ])('%s fails', async (script) => {
    expect((await failureOf(session.run(script))).code).toMatch(/TERMINATING_ERROR|EXIT_CODE/);
  });
});

describe('records', () => {
  test('come in their streams, and to the callbacks in order', async () => {
    const heard = [];
    const result = await session.run(
      `1; Write-Warning w; Write-Verbose v -Verbose; Write-Progress Firing Hot -PercentComplete 40
      Write-Debug d -Debug; Write-Information i; Write-Host h; 'o' | Out-Host; Write-Error e; 2L`,
      {
        onOutput: (value, node) => heard.push([value, node.type]),
        onMessage: (text, stream) => heard.push(`${stream} ${text}`),
        onProgress: (progress) => heard.push(progress),
      },
    );
    expect(heard).toEqual([
      [1, 'System.Int32'],
      ...['warning w', 'verbose v'],
      { id: 0, activity: 'Firing', status: 'Hot', percentComplete: 40, isCompleted: false },
      ...['debug d', 'information i', 'information h', 'information o', 'error e'],
      [2, 'System.Int64'],
    ]);
    expect(result).toMatchObject({
      output: [1, 2],
      warnings: ['w'],
      verbose: ['v'],
      debug: ['d'],
      information: ['i', 'h', 'o'],
    });
  });

  test('arrive while the script runs', async () => {
    const script = `'a'; Write-Progress b c; while (-not (Test-Path a, b -PathType Leaf | Sort-Object)[0]) { Start-Sleep -Milliseconds 10 }`;
    const onOutput = (name) => write(name, '');
    const onProgress = ({ activity }) => write(activity, '');
    expect(await outputOf(script, { onOutput, onProgress })).toEqual(['a']);
  });

  test('wait for a slow callback, and so does the script', async () => {
    const seen = [];
    const onOutput = async () => {
      if (seen.length === 0) await setTimeout(500);
      seen.push(existsSync(join(options.cwd, 'finished')));
    };
    const script = "1..50 | % { 'a' * 100000 }; $null = New-Item finished";
    expect(await outputOf(script, { onOutput, buffer: false })).toEqual([]);
    expect(seen).toHaveLength(50);
    expect(seen[0]).toBe(false);
  });

  test("stop with a callback's error", async () => {
    const error = new Error('Enough');
    const call = session.run('while ($true) { 1 }', { onOutput: () => Promise.reject(error) });
    expect(await failureOf(call)).toBe(error);
    expect(await outputOf('2')).toEqual([2]);
  });

  test('do not fill the memory', async () => {
    const error = await failureOf(session.run("while ($true) { Write-Warning ('a' * 4mb) }"));
    expect(error.code).toBe('OUTPUT_REFUSED');
    expect(error.result.warnings).toHaveLength(32);
  });
});
