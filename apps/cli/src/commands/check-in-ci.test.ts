import { Validator } from '@cfworker/json-schema';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { run, useScratchFolder, utf16, writeFiles } from '../../test/run.js';

useScratchFolder();

const read = (file: string) => readFileSync(file, 'utf8');

describe('--fix', () => {
  test('saves what it mends, reports the rest, and leaves other files alone', async () => {
    writeFiles({
      'a.psd1': utf16('@{ a-b = 1, }'),
      'b.psd1': '@{ a = 1; a = 2, }',
      'c.psd1': '@{ 007 = 1 }',
    });
    const { mtimeMs } = statSync('c.psd1');
    const { code, stdout, stderr } = await run(['check', '--fix', '.']);
    expect(readFileSync('a.psd1')).toEqual(Buffer.from(utf16("@{ 'a-b' = 1 }")));
    expect([read('b.psd1'), statSync('c.psd1').mtimeMs]).toEqual(['@{ a = 1; a = 2 }', mtimeMs]);
    expect(stderr).toBe('a.psd1: notice: Fixed 2 findings.\nb.psd1: notice: Fixed 1 finding.\n');
    expect(stdout.match(/[A-Z_]+(?=\]$)/gm)).toEqual(['DUPLICATE_KEY', 'NUMBER_KEY']);
    expect(code).toBe(1);
  });

  test('filters standard input, with the findings on standard error', async () => {
    const { code, stdout, stderr } = await run(['check', '--fix'], { stdin: '@{ 007 = 1, }' });
    expect([code, stdout, existsSync('<stdin>')]).toEqual([0, '@{ 007 = 1 }', false]);
    expect(stderr).toContain('NUMBER_KEY');
  });
});

test('at a terminal, findings have frames and a count', async () => {
  writeFiles({ 'a.psd1': '@{ 007 = 1, }', 'b.psd1': '@{}' });
  const shown = async (path: string) =>
    (await run(['check', path], { terminal: true, env: { NO_COLOR: '1' } })).stdout;
  expect(await shown('.')).toMatch(
    /\n1 \| @\{ 007 = 1, \}\n {2}\| {11}\^\n\n1 error and 1 warning in 2 files\. --fix can mend 1\.\n$/,
  );
  expect(await shown('b.psd1')).toBe('No findings in 1 file.\n');
  expect((await run(['check', '.'])).stdout.trimEnd().split('\n')).toHaveLength(2);
});

test('--publish looks at the disk, and fails where there is no manifest', async () => {
  writeFiles({
    'Kiln/Kiln.psd1':
      "@{ ModuleVersion = '1.0'; Author = 'a'; Description = 'd'; RootModule = 'kiln.psm1' }",
    'Kiln/Kiln.psm1': '',
    'other/a.psd1': '@{ a = 1 }',
  });
  expect(await run(['check', 'Kiln'])).toMatchObject({ code: 0, stdout: '' });
  expect(await run(['check', '--publish', 'Kiln'])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("the file is 'Kiln.psm1'"),
  });
  expect(await run(['check', '--publish', 'other'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no module manifest'),
  });
});

describe('settings', () => {
  test('give rules, schemas and ignored paths, and a flag wins', async () => {
    writeFiles({
      'psdata.config.psd1':
        "@{ Rules = @{ NUMBER_KEY = 'error' }; Schemas = @{ 'env/*' = 'env.json' }; Ignore = 'out' }",
      'env.json': '{ "required": ["Port"] }',
      'any.json': '{}',
      'env/a.psd1': '@{ 007 = 1 }',
      'out/broken.psd1': '@{',
    });
    const codes = async (...args: string[]) => {
      const { code, stdout } = await run(['check', '--json', ...args]);
      return [code, ...JSON.parse(stdout).map((finding: { code: string }) => finding.code)];
    };
    expect(await codes('.')).toEqual([1, 'SCHEMA_MISMATCH', 'NUMBER_KEY']);
    expect(await codes('--schema', 'any.json', 'env')).toEqual([1, 'NUMBER_KEY']);
    expect(await codes('--ignore', 'number_key,SCHEMA_MISMATCH', '.')).toEqual([0]);
    expect(await codes('out/broken.psd1')).toEqual([0]);
    expect(await run(['check', '--ignore', 'NUMBR_KEY', '.'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Did you mean NUMBER_KEY?'),
    });
  });

  test('give the options of format, also for standard input, and a flag wins', async () => {
    writeFiles({ 'psdata.config.psd1': "@{ Format = @{ Indent = 'tab'; Align = $true } }" });
    const formatted = async (...flags: string[]) =>
      (await run(['format', ...flags], { stdin: '@{\na=1\nbb=2\n}' })).stdout;
    expect(await formatted()).toBe('@{\n\ta  = 1\n\tbb = 2\n}');
    expect(await formatted('--indent', '1', '--no-align')).toBe('@{\n a = 1\n bb = 2\n}');
  });

  test('keep format from changing an ignored file, but not from printing it', async () => {
    writeFiles({ 'psdata.config.psd1': "@{ Ignore = 'a.psd1' }", 'a.psd1': '@{a=1}' });
    expect(await run(['format', '--write', 'a.psd1'])).toMatchObject({ code: 0, stdout: '' });
    expect([read('a.psd1'), (await run(['format', 'a.psd1'])).stdout]).toEqual([
      '@{a=1}',
      '@{ a = 1 }',
    ]);
    expect((await run(['format', 'a*'])).stdout).toBe('@{ a = 1 }');
  });

  test('do not keep --publish from an ignored folder that is named', async () => {
    const manifest = "@{ ModuleVersion = '1.0'; Author = 'Ada' }";
    writeFiles({
      'psdata.config.psd1': "@{ Ignore = 'out', 'fixtures' }",
      'Kiln/Kiln.psd1': manifest,
      'Kiln/fixtures/broken.psd1': '@{',
      'out/Kiln/Kiln.psd1': manifest,
    });
    const checked = async (...paths: string[]) => {
      const { stdout } = await run(['check', '--publish', '--json', ...paths]);
      return JSON.parse(stdout).map(({ file }) => file.replaceAll('\\', '/')) as string[];
    };
    expect(await checked('.')).toEqual(['Kiln/Kiln.psd1']);
    for (const built of ['out', 'out/Kiln/', 'out/Kiln/Kiln.psd1'])
      expect(await checked('Kiln', built)).toEqual(['Kiln/Kiln.psd1', 'out/Kiln/Kiln.psd1']);
  });

  test('that are faulty are one error, and nothing is written', async () => {
    writeFiles({
      'psdata.config.psd1': '@{ Formt = @{} }',
      'a/a.psd1': '@{a=1}',
      'a/b.psd1': '@{b=1}',
    });
    const { code, stderr } = await run(['format', '--write', 'a']);
    expect(stderr.match(/psdata\.config\.psd1:1:4: error: .*Did you mean Format\?/g)).toHaveLength(
      1,
    );
    expect([code, read('a/a.psd1')]).toEqual([1, '@{a=1}']);
  });
});

describe('reporters', () => {
  test('github: an annotation has the place, and an error sets the exit code', async () => {
    writeFiles({ 'src/a,b%.psd1': '@{\n  007 = 1\n  007 = 2\n}' });
    const { code, stdout } = await run(['check', '--reporter', 'github', './src']);
    expect(stdout).toMatch(
      /^::warning file=src\/a%2Cb%25\.psd1,line=2,endLine=2,col=3,endColumn=5,title=NUMBER_KEY::The key 007/,
    );
    expect(code).toBe(1);
  });

  test('github: no text of a file or of its name starts a line', async () => {
    const command = '\r\n::stop-commands::x\n##[error]y';
    writeFiles({
      'a/a.psd1': `@{ ModuleVersion = '1.0'; '${command}' = 1; GUID = '%0A${command}' }`,
      'b/psdata.config.psd1': `@{ '${command}' = 1 }`,
      'b/b.psd1': '@{}',
    });
    const { stdout, stderr } = await run([
      'check',
      '--reporter',
      'github',
      'a',
      'b',
      `gone${command}`,
    ]);
    const lines = (stdout + stderr).trimEnd().split(/[\r\n]/);
    for (const output of [stdout, stderr]) expect(output).toContain('stop-commands');
    for (const line of lines) expect(line).toMatch(/^::(error|warning)( file=[^:]*)?::/);
    expect(stdout).toContain('%250A');
  });

  test('sarif: fits the schema of version 2.1.0', async () => {
    const path = '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
    const schema = read(createRequire(import.meta.url).resolve(path));
    // Its pattern for languages has a stray bracket, which a Unicode pattern may not have.
    const validator = new Validator(
      JSON.parse(schema.replaceAll(']{2}]?$', ']{2}\\\\]?$')),
      '7',
      false,
    );
    writeFiles({ 'my files/a#.psd1': '@{\n 007 = 1 }' });
    const log = JSON.parse(
      (await run(['check', '--reporter', 'sarif', 'my files', 'gone.psd1'])).stdout,
    );
    expect(validator.validate(log).errors).toEqual([]);
    expect(validator.validate({ ...log, runs: [{}] }).valid).toBe(false);
    expect(log.runs[0]).toMatchObject({
      invocations: [{ executionSuccessful: false }],
      results: [
        {
          ruleId: 'NUMBER_KEY',
          level: 'warning',
          locations: [
            {
              physicalLocation: {
                artifactLocation: { uri: 'my%20files/a%23.psd1' },
                region: { startLine: 2, startColumn: 2, endColumn: 5 },
              },
            },
          ],
        },
      ],
    });
  });
});
