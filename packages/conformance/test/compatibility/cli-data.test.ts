// The commands that read any format: convert, get and inspect.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { failedWith, printed, psdata } from './command.js';
import {
  CAPTURE,
  clixml,
  CODE_PAGE_TABLE,
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_SIZE,
  expandingTo,
  nestedTables,
  RECORD_STREAMS,
} from './samples.js';
import { scratchFile } from './scratch.js';

// A run is slow, so a row has several flags where the output shows the effect of each.
describe.concurrent.each(['convert', 'get - .', 'inspect'])('the input flags of %s', (command) => {
  test.each([
    ['--from csv --delimiter :', 'a:b\nleft:right', /\bb\W+right/],
    ['--encoding windows-1251', CODE_PAGE_TABLE, /й/],
    [
      '--ps-version 5.1 --var a=left --var env:B=right --unresolved keep',
      '"$PSEdition $a $env:B", $unknown',
      /Desktop left right.*\$unknown/s,
    ],
    ['--stream warning', CAPTURE, /^\W*from warning\W*$/],
  ])('%s', async (flags, input, output) => {
    const run = await psdata(`${command} ${flags}`, input);
    expect(run).toMatchObject(printed(expect.stringMatching(output)));
  });

  test.each([
    ['--max-depth 2', 'MAX_DEPTH'],
    ['--max-size 5', 'MAX_SIZE'],
  ])('%s', async (flags, code) => {
    expect(await psdata(`${command} ${flags}`, nestedTables(3))).toMatchObject(failedWith(code));
  });
});

describe.concurrent.each(['convert', 'get - .'])('the output flags of %s', (command) => {
  test.each([
    [
      '--to psd1 --indent 2 --newline crlf --quote-keys always --align --sort-keys --expand-singleton',
      '@{ bb = @(1); a = 2 }',
      "@{\r\n  'a'  = 2\r\n  'bb' = @(\r\n    1\r\n  )\r\n}\r\n",
    ],
    [
      '--to psd1 --language-mode full --explicit --full-type-name --expand-depth -1',
      '[pscustomobject]@{ a = 1 }',
      '[pscustomobject]@{a=[System.Int32]1}\n',
    ],
    [
      '--to psd1 --high-fidelity --expand-depth 0',
      "[version]'1.10'",
      "@{ Value = '1.10'; Major = 1; Minor = 10; Build = -1; Revision = -1 }\n",
    ],
    [
      '--to csv --no-escape-formulas --delimiter tab',
      "@{ a = '=b'; c = 1 }",
      '"a"\t"c"\n"=b"\t"1"\n',
    ],
  ])('%s', async (flags, input, output) => {
    expect(await psdata(`${command} ${flags}`, input)).toMatchObject(printed(output));
  });
});

describe.concurrent('convert', () => {
  const TYPED = '[pscustomobject]@{ b = [byte]1; a = $PSEdition }';

  test.each([
    ['convert', TYPED, '{\n  "b": 1,\n  "a": "Core"\n}\n'],
    ['convert -', '{"b": [1], "a-z": 1.10}', "@{\n    b = @(1)\n    'a-z' = 1.10d\n}\n"],
    ['convert --to psd1', TYPED, "@{\n    b = 1\n    a = 'Core'\n}\n"],
    [
      'convert --to psd1 --language-mode constrained --ps-version 7 --indent tab --newline lf',
      TYPED,
      "@{\n\tb = [byte]1\n\ta = 'Core'\n}\n",
    ],
    [
      'convert --quote-keys consistent',
      '{"a": {"b": 1}, "1": 2}',
      "@{\n    'a' = @{ b = 1 }\n    '1' = 2\n}\n",
    ],
    ['convert --quote-keys as-needed', '{"a": 1}', '@{ a = 1 }\n'],
    ['convert --to json --expand-depth -1', CODE_PAGE_TABLE, '{"a":"é"}\n'],
    ['convert --to jsonl', 'a;b\n1;2\n3;4\n', '{"a":"1","b":"2"}\n{"a":"3","b":"4"}\n'],
    ['convert --to yaml', '@{ a = @{ b = 1, 2 } }', 'a:\n  b:\n    - 1\n    - 2\n'],
    ['convert --to csv', "@{ a = '=b'; c = $true }", '"a","c"\n"\'=b","True"\n'],
    ['convert --to ini', '@{ a = @{ b = 1 } }', '[a]\nb=1\n'],
    ['convert --to clixml', "'a', 1", clixml('\n  <S>a</S>\n  <I32>1</I32>\n') + '\n'],
    ['convert --from psd1', '1', '1\n'],
    ['convert --from json', '1', '1\n'],
    ['convert --from jsonl', '1', '@(1)\n'],
    ['convert --from yaml', 'a=b', "'a=b'\n"],
    ['convert --from ini', 'a=1', "@{ a = '1' }\n"],
    ['convert --from clixml', clixml('<B>true</B>'), '$true\n'],
  ])('%s (%#)', async (args, input, output) => {
    expect(await psdata(args, input)).toMatchObject(printed(output));
  });

  test.each([
    ['--language-mode restricted', TYPED, 'LANGUAGE_MODE'],
    ['--unresolved error', '$a', 'UNKNOWN_VARIABLE'],
    ['--from psd1', '$env:PATH', 'UNKNOWN_VARIABLE'],
    ['--from json', '{"a": ', 'INVALID_INPUT'],
  ])('%s fails on %j', async (flags, input, code) => {
    expect(await psdata(`convert ${flags}`, input)).toMatchObject(failedWith(code));
  });

  test.each([
    [
      '--max-depth',
      nestedTables(DEFAULT_MAX_DEPTH),
      nestedTables(DEFAULT_MAX_DEPTH + 1),
      'MAX_DEPTH',
    ],
    [
      '--max-size',
      expandingTo(DEFAULT_MAX_SIZE - 1000),
      expandingTo(DEFAULT_MAX_SIZE + 1),
      'MAX_SIZE',
    ],
  ])('the default of %s', async (_flag, within, beyond, code) => {
    expect(await psdata('convert', within)).toMatchObject({ status: 0 });
    expect(await psdata('convert', beyond)).toMatchObject(failedWith(code));
  });

  test.each([...RECORD_STREAMS, 'text'])('--stream %s', async (stream) => {
    const { stdout } = await psdata(`convert --stream ${stream}`, CAPTURE);
    expect(stdout.match(/from \w+/g)).toEqual([`from ${stream}`]);
  });

  test('--stream all, and the output by default', async () => {
    const { stdout } = await psdata('convert --to json --stream all', CAPTURE);
    expect(JSON.parse(stdout)).toMatchObject(
      [...RECORD_STREAMS, 'text'].map((stream) => ({ Stream: stream, Value: `from ${stream}` })),
    );
    expect(await psdata('convert', CAPTURE)).toMatchObject(printed("'from output'\n"));
  });

  test.each([
    ['-o', 'in.ini', 'a=é', 'out.psd1', "\ufeff@{ a = 'é' }\n"],
    ['--output', 'in.jsonl', '1', 'out.yml', '- 1\n'],
  ])('%s, with the formats of the extensions', async (flag, inName, input, outName, output) => {
    const file = scratchFile(outName);
    const run = await psdata(['convert', scratchFile(inName, input), flag, file]);
    expect(run).toMatchObject(printed(''));
    expect(readFileSync(file, 'utf8')).toBe(output);
  });
});

describe.concurrent('get', () => {
  const file = scratchFile('a.psd1', "@{ Tags = 'a', @(1); Root = $PSScriptRoot; Now = Get-Date }");

  test.each([
    ['Tags[*]', 'a\n[\n  1\n]\n'],
    ['Root', `${dirname(file)}\n`],
  ])('%s', async (path, output) => {
    expect(await psdata(['get', file, path])).toMatchObject(printed(output));
  });

  test('no match is exit code 1', async () => {
    expect(await psdata(['get', file, 'Missing'])).toMatchObject(failedWith('NO_MATCH'));
  });
});

// Its text is not promised, so these look only at what each flag shows or hides.
describe.concurrent('inspect', () => {
  const INPUT = JSON.stringify({ a: [['DEEP'], 2], b: `${'x'.repeat(40)}END` });
  async function inspect(...flags: string[]) {
    const { status, stdout } = await psdata(['inspect', ...flags], INPUT);
    expect(status).toBe(0);
    return stdout.trim();
  }

  test.each([
    [[], /^(?!.*int).*DEEP.*END.*$/i],
    [['--depth', '2'], /^(?!.*DEEP).*END/s],
    [['--strip'], /^(?!.*END).*DEEP/s],
    [['--max-length', '10'], /^(?!.*END)./s],
    [['--type'], /int/i],
    [['--expand'], /DEEP.*\n.*2/s],
    [['--expand-depth', '1'], /DEEP.*2.*\n.*END/],
  ])('%j', async (flags, shown) => expect(await inspect(...flags)).toMatch(shown));

  test('the three styles differ, and expression is the default', async () => {
    const styles = ['expression', 'pairs', 'object'];
    const texts = await Promise.all(styles.map((style) => inspect('--style', style)));
    expect(new Set(texts).size).toBe(3);
    expect(await inspect()).toBe(texts[0]);
  });

  test('the defaults of --depth and --max-length', async () => {
    const file = scratchFile('a.psd1', `${nestedTables(12)}, ('x' * 200000)`);
    const byDefault = await psdata(['inspect', file]);
    const given = await psdata(['inspect', file, '--depth', '9', '--max-length', '100000']);
    expect(given).toMatchObject(printed(byDefault.stdout));
  });
});
