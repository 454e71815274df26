// The commands for .psd1 files: set, append, delete, bump, format and check.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { failedWith, printed, psdata } from './command.js';
import { expandingTo, latin1, nestedTables } from './samples.js';
import { scratchFile } from './scratch.js';

const containing = (text) => expect.stringContaining(text);

const MANIFEST = "@{ ModuleVersion = '1.2.3'; Tags = 'a', 'b', 'c' } # kept\n";

describe.concurrent.each([
  ['set', ['Tags[0]', '1'], "'a'", "'1'", ''],
  ['append', ['Tags', '1'], "'c'", "'c', '1'", ''],
  ['delete', ['Tags[1]'], "'b', ", '', ''],
  ['bump', ['minor'], '1.2.3', '1.3.0', '1.3.0\n'],
])('%s', (command, args, before, after, output) => {
  const edited = MANIFEST.replace(before, after);

  test('edits a file in place', async () => {
    const file = scratchFile('Kiln.psd1', MANIFEST);
    expect(await psdata([command, file, ...args])).toMatchObject(printed(output));
    expect(readFileSync(file, 'utf8')).toBe(edited);
  });

  // The key that is edited can be found only if all three flags took effect.
  test('--dry-run, --encoding, --ps-version and --var', async () => {
    const table = (text) =>
      text
        .replace('ModuleVersion', '(@{ Desktop = $Version }[$PSEdition])')
        .replace('Tags', '(@{ Desktop = $List }[$PSEdition])');
    const bytes = latin1(`# é\n${table(MANIFEST)}`);
    const file = scratchFile('Kiln.psd1', bytes);
    const flags = '--dry-run --encoding windows-1251 --ps-version 5.1';
    const variables = '--var Version=ModuleVersion --var List=Tags';
    const run = await psdata([command, file, ...args, ...`${flags} ${variables}`.split(' ')]);
    expect(run).toMatchObject(printed(`# й\n${table(edited)}`));
    expect(readFileSync(file)).toEqual(bytes);
  });

  test.each([
    ['--max-depth', 'MAX_DEPTH'],
    ['--max-size', 'MAX_SIZE'],
  ])('%s', async (flag, code) => {
    const deep = MANIFEST.replace('}', `; PrivateData = ${nestedTables(30)} }`);
    expect(await psdata([command, '-', ...args, flag, '2'], deep)).toMatchObject(failedWith(code));
  });
});

test.concurrent.each([
  ['set - a [true] --json', '@{ a = @($true) }'],
  ['set - a 1KB --expr', '@{ a = 1024 }'],
  ['append - a true --json', '@{ a = @(1, $true) }'],
  ['append - a 1KB --expr', '@{ a = @(1, 1024) }'],
])('%s edits standard input', async (args, output) => {
  expect(await psdata(args, '@{ a = @(1) }')).toMatchObject(printed(output));
});

test.concurrent.each([
  ['major', '2.0.0'],
  ['patch', '1.2.4'],
  ['2.0.0-rc1', '2.0.0-rc1'],
])('bump %s', async (release, version) => {
  const file = scratchFile('Kiln.psd1', MANIFEST);
  expect(await psdata(['bump', file, release])).toMatchObject(printed(`${version}\n`));
});

describe.concurrent('format', () => {
  const UNTIDY = "@{\r\na=1\r\n'bb'=2}";
  const TIDY = "@{\r\n    a = 1\r\n    'bb' = 2\r\n}";

  test.each([
    ['format', UNTIDY, TIDY],
    [
      'format - --indent 2 --newline lf --align --quote-keys as-needed',
      UNTIDY,
      '@{\n  a  = 1\n  bb = 2\n}',
    ],
    ['format --indent tab --newline crlf --quote-keys always', '@{\na=1}', "@{\r\n\t'a' = 1\r\n}"],
    ['format --quote-keys consistent', "@{a=@{b=1};'b-c'=2}", "@{ 'a' = @{ b = 1 }; 'b-c' = 2 }"],
    // In Windows-1252 this key is a multiplication sign, and so a syntax error.
    ['format --encoding windows-1251', latin1('@{\xd7=1}'), expect.stringMatching(/^@\{ . = 1 }$/)],
  ])('%s', async (args, input, output) => {
    expect(await psdata(args, input)).toMatchObject(printed(output));
  });

  test.each([
    ['--max-depth', 'MAX_DEPTH'],
    ['--max-size', 'MAX_SIZE'],
  ])('%s', async (flag, code) => {
    expect(await psdata(['format', flag, '2'], nestedTables(30))).toMatchObject(failedWith(code));
  });

  test('--check lists what --write then changes', async () => {
    const file = scratchFile('a.psd1', UNTIDY);
    const format = (flag) => psdata(['format', flag, dirname(file)]);
    expect(await format('--check')).toMatchObject({ status: 1, stdout: `${file}\n` });
    expect(await format('--write')).toMatchObject(printed(`${file}\n`));
    expect(readFileSync(file, 'utf8')).toBe(TIDY);
    expect(await format('--check')).toMatchObject(printed(''));
  });
});

describe.concurrent('check', () => {
  const BAD_GUID = "@{ ModuleVersion = '1.0'; GUID = 'x' }";

  test.each([
    [
      'check',
      '@{ 007 = 1 }',
      0,
      expect.stringMatching(/^<stdin>:1:4: warning: .+ \[NUMBER_KEY]$/m),
    ],
    ['check -', BAD_GUID, 1, containing('[MANIFEST_INVALID_VALUE]')],
    ['check --no-manifest', BAD_GUID, 0, expect.not.stringContaining('[MANIFEST_')],
    ['check --manifest', '@{ a = 1 }', 1, containing('[MANIFEST_MISSING_VERSION]')],
    [
      'check --encoding windows-1251',
      latin1("@{ '\xd7' = 1; '\xf7' = 2 }"),
      1,
      containing('[DUPLICATE_KEY]'),
    ],
    ['check --max-depth 2', nestedTables(30), 0, containing('[NOT_CHECKED]')],
    ['check --max-size 1KB', expandingTo(2000), 0, containing('[NOT_CHECKED]')],
  ])('%s', async (args, input, status, stdout) => {
    expect(await psdata(args, input)).toMatchObject({ status, stdout });
  });

  test('--json, for a folder', async () => {
    const file = scratchFile('a.psd1', '@{ a = 1\n  A = 2 }');
    const { status, stdout } = await psdata(['check', '--json', dirname(file)]);
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toContainEqual(
      expect.objectContaining({
        file,
        line: 2,
        column: 3,
        offset: 11,
        severity: 'error',
        code: 'DUPLICATE_KEY',
        message: expect.stringMatching(/./),
      }),
    );
  });
});
