import { detailsOf } from '@psdata/clixml';
import { invoke, ps, run } from '@psdata/run';
import { commandLine } from '@psdata/writer';
import fc from 'fast-check';
import { pathToFileURL } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { describeNode } from '../../src/describe-node.js';
import { plainValue } from '../../src/generators/plain-values.js';
import { generatedNodes } from '../clixml/generated-values.js';
import { failureOf, setUp } from './setting.js';

// A zone with an odd offset, and a console that is not UTF-8, so that nothing passes by luck.
vi.stubEnv('TZ', 'America/St_Johns');
const { options, session, outputOf, write } = await setUp({ LC_ALL: 'en_US.ISO-8859-1' });
await session.run('function Get-Back($Value) { , $Value }');
const nested = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, 1);

describe('what -EncodedCommand and ConvertTo-Json get wrong', () => {
  test("a script's exit 3 arrives as 3", async () => {
    write('three.ps1', "'before'; exit 3");
    const failure = { code: 'EXIT_CODE', exitCode: 3, result: { output: ['before'] } };
    await expect(invoke('three.ps1', {}, options)).rejects.toMatchObject(failure);
    await expect(session.run(commandLine('./three.ps1'))).rejects.toMatchObject(failure);
    await expect(session.run("'before'; exit 3")).rejects.toMatchObject(failure);
  });

  test('nested data comes back whole', async () => {
    const value = { a: { b: { c: { d: 1 } } } };
    expect((await run(ps`${value}`, options)).output).toEqual([value]);
  });

  test.each(['ok.ps1', "it's [1] $ok.PS1"])('the file %s is found by its name', async (name) => {
    const file = write(name, 'param($Ids, [switch] $Force = $true) $Ids[1], [bool] $Force');
    for (const command of [name, file, pathToFileURL(file)]) {
      const { output } = await session.invoke(command, { Ids: [4, 5], Force: false });
      expect(output).toEqual([5, false]);
    }
  });

  test.each([437, 1252, 20127, 1200])('accents survive code page %i', async (page) => {
    const text = 'Müller ’é’ 窯 🔥';
    await session.run(ps`[Console]::OutputEncoding = [Text.Encoding]::GetEncoding(${page})`);
    const result = await session.run(ps`${text}; ${text}.Length; Write-Warning ${text}`);
    await session.run('[Console]::OutputEncoding = [Text.UTF8Encoding]::new($false)');
    expect(result).toMatchObject({ output: [text, text.length], warnings: [text] });
  });

  test('a value may be far longer than a command line', async () => {
    const Value = "it's é\r\n".repeat(500_000);
    const { output } = await session.invoke('Get-Back', { Value });
    expect(output[0] === Value).toBe(true);
  });
});

describe('2,000 seeded values there and back', () => {
  async function sendBack(values) {
    const nodes = [];
    for (let at = 0; at < values.length; at += 100) {
      const script = ps`foreach ($value in ${values.slice(at, at + 100)}) { , $value }`;
      nodes.push(...(await session.run(script)).nodes);
    }
    expect(nodes).toHaveLength(values.length);
    return nodes;
  }

  test('1,000 plain ones are equal', async () => {
    // PowerShell cannot serialize these two characters, which has a test of its own.
    const sendable = plainValue.filter((value) => !/[\ufffe\uffff]/.test(JSON.stringify(value)));
    const values = fc.sample(sendable, { seed: 15, numRuns: 1000 });
    expect((await sendBack(values)).map((node) => node.toJS())).toEqual(values);
  });

  test('1,000 typed ones keep their types', async () => {
    const values = generatedNodes(15, 1000);
    expect((await sendBack(values)).map(describeNode)).toEqual(values.map(describeNode));
  });
});

describe('depth', () => {
  test('a command without output is null in a table, and an empty object stays one', async () => {
    const script = `$none = 1 | Where-Object { $false }
      [ordered]@{ a = $none; b = [pscustomobject]@{ c = $none }; d = [pscustomobject]@{}; e = $none, 1 }
      [pscustomobject]@{}`;
    const { output, nodes } = await session.run(script);
    expect(output).toEqual([{ a: null, b: { c: null }, d: {}, e: [null, 1] }, {}]);
    expect(nodes.map(({ path }) => path)).toEqual(['', '']);
  });

  test('deep data with an empty object comes back whole, or is refused', async () => {
    const deep = (levels) =>
      `$v = 1; 2..${levels} | ForEach-Object { $v = @{ a = $v } }; @{ a = $v; b = & {} }`;
    expect(await outputOf(deep(47))).toEqual([
      { ...(nested(47, (a) => ({ a })) as object), b: null },
    ]);
    for (const levels of [48, 49, 60])
      await expect(session.run(deep(levels))).rejects.toMatchObject({ code: 'OUTPUT_REFUSED' });
  });

  test('48 levels of plain data come back whole', async () => {
    const levels = 48;
    const output = await outputOf(
      ps`$table = $object = $list = 1
      foreach ($level in 1..${levels}) {
        $table = @{ a = $table }; $object = [pscustomobject]@{ a = $object }; $list = , $list
      }
      $table, $object, $list`,
    );
    const maps = nested(levels, (a) => ({ a }));
    expect(output).toEqual([maps, maps, nested(levels, (item) => [item])]);
  });

  test.each([', $a', '@{ a = $a }', '[pscustomobject]@{ a = $a }'])(
    'deeper nesting of %s is an error, and is not cut',
    async (wrapped) => {
      for (const levels of [49, 50, 200]) {
        const script = `$a = 1; foreach ($level in 1..${levels}) { $a = ${wrapped} }; , $a`;
        const error = await failureOf(session.run(script));
        expect(error.code).toBe('OUTPUT_REFUSED');
        expect(error.message).toContain('48');
      }
    },
  );

  test('a live object is cut at depth, wherever it stands in plain data', async () => {
    await session.run(`
      class Link { $Next; [string] ToString() { return 'cut' } }
      $chain = [Link]@{ Next = [Link]@{ Next = [Link]@{ Next = 1 } } }`);
    const script = `$chain; @{ a = [pscustomobject]@{ b = [pscustomobject]@{ c = $chain; d = @(@{ e = 1 }) } } }`;
    const around = (c) => [c, { a: { b: { c, d: [{ e: 1 }] } } }];
    expect(await outputOf(script)).toEqual(around({ Next: 'cut' }));
    expect(await outputOf(script, { depth: 2 })).toEqual(around({ Next: { Next: 'cut' } }));
  });

  test('Get-Process, Get-Item and Get-Content return, alone and inside data', async () => {
    write('lines.txt', 'one\ntwo\n');
    const { output, nodes } = await session.run(`
      $PID; Get-Process -Id $PID; Get-Item lines.txt
      [pscustomobject]@{ a = [pscustomobject]@{ all = Get-Process -Id $PID; lines = Get-Content lines.txt } }
      Get-Content lines.txt -AsByteStream -Raw`);
    const [Id] = output;
    expect(output.slice(1)).toMatchObject([
      { Id },
      { Name: 'lines.txt', Length: 8, Directory: options.cwd },
      { a: { all: { Id }, lines: ['one', 'two'] } },
      new TextEncoder().encode('one\ntwo\n'),
    ]);
    expect(detailsOf(nodes[2]).typeNames[0]).toBe('System.IO.FileInfo');
  });

  test('a cycle comes back as a cycle', async () => {
    const [parent, table] = await outputOf(`
      $parent = [pscustomobject]@{ Child = $null }; $parent.Child = [pscustomobject]@{ Parent = $parent }
      $table = @{ When = [datetimeoffset]::Now }; $table.Self = $table
      $parent, $table`);
    expect(parent.Child.Parent).toBe(parent);
    expect(table.Self).toBe(table);
  });
});

test('output has one item for each object, as it was when it was written', async () => {
  expect(await outputOf('')).toEqual([]);
  expect(await outputOf("$null; ''; , @(); , @(1); 2, 3")).toEqual([null, '', [], [1], 2, 3]);
  expect(await outputOf('$a = @{}; 1, 2 | % { $a.n = $_; $a }')).toEqual([{ n: 1 }, { n: 2 }]);
});

test('programs are read and written in UTF-8', async () => {
  const script = ps`'é窯' | & ${process.execPath} -p 'fs.readFileSync(0, "utf8").trim() + "ü"'`;
  expect((await run(script, options)).output).toEqual(['é窯ü']);
});

test('what PowerShell cannot serialize is an error', async () => {
  const error = await failureOf(session.run('1; "$([char]0xFFFF)"'));
  expect(error).toMatchObject({ code: 'OUTPUT_REFUSED', result: { output: [1] } });
});

test('half a surrogate pair arrives', async () => {
  expect(await outputOf(ps`[int] ${'\ud83d'}[0]; ${'\ud83d'}`)).toEqual([0xd83d, '\ud83d']);
});
