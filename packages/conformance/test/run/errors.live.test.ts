import { credential, PowerShellError, ps, secret } from '@psdata/run';
import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { failureOf, setUp } from './setting.js';

const { session, outputOf, write } = await setUp();

describe('a terminating error', () => {
  test.each([
    ["1\n  throw 'cracked'; 2", 'cracked', 2, 3],
    ['1\n Get-Nothing; 2', 'CommandNotFoundException', 2, 2],
    ['1\r\n[int]::Parse("a"); 2 # why', 'FormatException', 2, 1],
    [
      '1; Get-Item none -ErrorAction Stop; 2',
      'PathNotFound,Microsoft.PowerShell.Commands.GetItemCommand',
      1,
      4,
    ],
    ['begin { 1 }\nend { Get-Nothing; 2 }', 'CommandNotFoundException', 2, 7],
    ['end { 2 }\nbegin { 1; Get-Nothing }', 'CommandNotFoundException', 2, 12],
    [
      'using namespace System.IO\nparam($a = 1)\n$a; Get-Nothing; 2',
      'CommandNotFoundException',
      3,
      5,
    ],
  ])('stops %j, and has its id and place', async (script, id, line, column) => {
    const error = await failureOf(session.run(script));
    expect(error).toBeInstanceOf(PowerShellError);
    expect(error).toMatchObject({ code: 'TERMINATING_ERROR', id, line, column, exitCode: 1 });
    expect(error.message).toContain(`(line ${line}, column ${column})`);
    expect(error.result).toMatchObject({ output: [1], errors: [{ id, isTerminating: true }] });
  });

  test.each([
    ["'ran'\n1 +* 2", 'ExpectedValueExpression', 2],
    ["'ran'\n\nif (", 'IfStatementMissingCondition', 3],
    ["'ran' |", 'EmptyPipeElement', 1],
  ])('is a syntax error in %j, of which nothing runs', async (script, id, line) => {
    const error = await failureOf(session.run(script));
    expect(error).toMatchObject({ id, line, result: { output: [] } });
  });

  test.each([
    ["\nthrow 'cracked'", 2],
    ['\n\nWrite-Error cracked -ErrorAction Stop', 3],
    ['\n1 +* 2', 2],
  ])('names the file that holds %j', async (text, line) => {
    const file = write('fails, badly.ps1', text);
    expect(await failureOf(session.invoke(file))).toMatchObject({ file, line });
  });

  test('has no place in the line that invoke wrote', async () => {
    const error = await failureOf(session.invoke('Get-Item', { Colour: 1 }));
    expect(error.id).toMatch(/^NamedParameterNotFound/);
    expect(error.line).toBeUndefined();
  });

  test('is left to a script that handles it', async () => {
    expect(await outputOf('try { Get-Nothing } catch { 1 }')).toEqual([1]);
    expect(await outputOf('throw; 2; trap { 1; continue }')).toEqual([1, 2]);
  });

  test('is in the result with reject: false', async () => {
    expect(await session.run("1; throw 'cracked'", { reject: false })).toMatchObject({
      output: [1],
      errors: [{ message: 'cracked', category: 'OperationStopped', isTerminating: true }],
      exitCode: 1,
    });
  });
});

test('other errors are collected, and do not reject', async () => {
  expect(await session.run('1\nWrite-Error chipped\n  Get-Item none')).toMatchObject({
    output: [1],
    errors: [
      { message: 'chipped', line: 2, isTerminating: false },
      { category: 'ObjectNotFound', line: 3, column: 3 },
    ],
    exitCode: 0,
  });
});

describe('the exit code', () => {
  write('three.ps1', 'exit 3');
  write('copes.ps1', "sh -c 'exit 4'; 'coped'");

  test.each([
    ['exit', 0],
    ['exit 300', 300],
    ['function Stop-It { exit 5 }; Stop-It; exit 6', 5],
    ['./three.ps1', 3],
    ["./three.ps1; 'goes on'", 0],
    ["./three.ps1; 'goes on'; exit $LASTEXITCODE", 3],
    ['./copes.ps1', 0],
    ["sh -c 'exit 4' # why", 4],
    ["sh -c 'exit 4' | Out-String", 4],
    ["end { sh -c 'exit 4' }", 4],
    ["sh -c 'echo warned >&2'", 0],
    ['break', 0],
  ])('of %s is %i', async (script, exitCode) => {
    expect(await session.run(script, { reject: false })).toMatchObject({ exitCode });
  });

  test("is not an earlier call's", async () => {
    await session.run("sh -c 'exit 4'", { reject: false });
    expect(await session.run('Get-Item none')).toMatchObject({ exitCode: 0 });
  });

  test('comes with what the program said', async () => {
    const error = await failureOf(session.invoke('sh', ['-c', 'echo No kiln >&2; exit 4']));
    expect(error.message).toBe('The script ended with exit code 4.\nNo kiln');
  });
});

describe('a secret', () => {
  const text = "pa$$ 'wörd' 🔥";
  const PLAIN = 'function plain($secure) { [Net.NetworkCredential]::new("", $secure).Password }';

  test('arrives as a SecureString or a PSCredential, at any depth', async () => {
    write(
      'connect.ps1',
      `param([securestring] $Token, [pscredential] $Login, $More) ${PLAIN}
      plain $Token; $Login.UserName; plain $Login.Password; plain $More.a[0]; $More.a[1].Length`,
    );
    const { output } = await session.invoke('connect.ps1', {
      Token: secret(text),
      Login: credential("o'neil", 'other'),
      More: { a: [secret('third'), secret('')] },
    });
    expect(output).toEqual([text, "o'neil", 'other', 'third', 0]);
  });

  test('is in no error or message, though the script prints it, then or later', async () => {
    await session.invoke('Set-Variable', { Name: 'token', Value: secret(text) });
    const heard = [];
    const listen = (record) => void heard.push(record);
    const script = `${PLAIN}; $t = plain $token; $t; $token
      Write-Warning $t; Write-Host $t; Write-Progress $t $t; Write-Error $t; [Console]::WriteLine($t)
      throw "Bad token $t"`;
    const error = await failureOf(session.run(script, { onMessage: listen, onProgress: listen }));
    expect(error.message).toMatch(/^Bad token \*\*\* /);
    const { output, ...streams } = error.result;
    expect(output[0]).toBe(text);
    expect(heard).toHaveLength(4);
    const shown = [error, streams, heard, output[1], error.result.nodes[1]].map(
      (value) => inspect(value, { depth: null }) + JSON.stringify(value),
    );
    expect(shown.join()).not.toMatch(/wörd|70006100/);
  });

  test.runIf(process.platform === 'linux')('is on no command line', async () => {
    const [pid] = await outputOf(ps`$null = ${'a value'}; $PID`);
    const given = ['cmdline', 'environ'].map((name) =>
      readFileSync(`/proc/${Number(pid)}/${name}`, 'utf8'),
    );
    expect(given.join()).toContain('-NoProfile');
    expect(given.join()).not.toMatch(/wörd|a value/);
  });
});
