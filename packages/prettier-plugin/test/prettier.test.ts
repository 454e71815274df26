import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, formatWithCursor } from 'prettier';
import { describe, expect, test } from 'vitest';
import * as plugin from '../src/index.js';
import { useProjects } from './project.js';

const project = useProjects();

const MESSY = '@{\nCone=6\n}\n';
const tidy = (indent = '    ') => `@{\n${indent}Cone = 6\n}\n`;
const crlf = (text: string) => text.replaceAll('\n', '\r\n');
const SIGNATURE = crlf('\n# SIG # Begin signature block\n# AAAA\n# SIG # End signature block\n');

/** A table with three kinds of text whose line ends are part of their value. */
const withStrings = (outer: string, inner: string, indent = '') =>
  ['@{', `${indent}A = 'a|b'`, `${indent}B = @"|c  |d|"@`, `${indent}C = { 1|2 }`, '}', '']
    .join(outer)
    .replaceAll('|', inner);

/** Runs `prettier --write .`, and expects each file to go from its first text to its second. */
function expectWritten(cases: Record<string, [string, string]>, others = {}) {
  const column = (index: number) =>
    Object.fromEntries(Object.entries(cases).map(([name, texts]) => [name, texts[index]]));
  const { prettier, text } = project({ ...column(0), ...others });
  expect(prettier(['--write', '.'])).toMatchObject({ status: 0, stderr: '' });
  const written = Object.keys(cases).map((name) => [name, text(name)]);
  expect(Object.fromEntries(written)).toEqual(column(1));
  expect(prettier(['--check', '.']).status).toBe(0);
}

describe('prettier --write', () => {
  test('has the defaults of psdata format, and only for data files', () => {
    expectWritten({
      'a.psd1': [MESSY, tidy()],
      'b.pssc': [MESSY, tidy()],
      'C.PSRC': [MESSY, tidy()],
      'script.ps1': [MESSY, MESSY],
      'bom.psd1': [`\uFEFF${MESSY}`, `\uFEFF${tidy()}`],
      'crlf.psd1': [withStrings('\r\n', '\r\n'), withStrings('\r\n', '\r\n', '    ')],
      'cr.psd1': [withStrings('\r', '\r'), withStrings('\r', '\r', '    ')],
      'replacement.psd1': ["@{a='\uFFFD'}", "@{ a = '\uFFFD' }"],
      'empty.psd1': ['', ''],
      'other.json': ['{\r\n"a":1}', '{\n  "a": 1\n}\n'],
    });
  });

  test('follows its options, and keeps the line ends in strings', () => {
    const config = (options) => JSON.stringify(options);
    expectWritten(
      {
        'two/a.psd1': [MESSY, tidy('  ')],
        'tabs/a.psd1': [MESSY, tidy('\t')],
        'lf/a.psd1': [withStrings('\r\n', '\r\n'), withStrings('\n', '\r\n', '    ')],
        'lf/cr.psd1': [withStrings('\n', '\r'), withStrings('\n', '\r', '    ')],
        'crlf/a.psd1': [withStrings('\n', '\n'), withStrings('\r\n', '\n', '    ')],
        'crlf/mixed.psd1': ['@{\r\nCone=6\n}\n', crlf(tidy())],
        'editorconfig/a.psd1': [MESSY, crlf(tidy('   '))],
        'pragma/a.psd1': [MESSY, MESSY],
        'pragma/b.psd1': [`# @format\n${MESSY}`, `# @format\n${tidy()}`],
      },
      {
        'two/.prettierrc': config({ tabWidth: 2 }),
        'tabs/.prettierrc': config({ useTabs: true }),
        'lf/.prettierrc': config({ endOfLine: 'lf' }),
        'crlf/.prettierrc': config({ endOfLine: 'crlf' }),
        'editorconfig/.editorconfig':
          '[*]\nindent_style = space\nindent_size = 3\nend_of_line = crlf',
        'pragma/.prettierrc': config({ requirePragma: true }),
      },
    );
  });

  test('lets a settings file decide alone', () => {
    expectWritten(
      {
        'a.psd1': ['@{\nA=1\nLong=2\n}\n', '@{\n  A    = 1\n  Long = 2\n}\n'],
        'output/a.psd1': ['@{\r\n?\n', '@{\r\n?\n'],
        'unset/a.psd1': ['@{\r\nCone=6\n}\n', '@{\r\n    Cone = 6\n}\n'],
      },
      {
        '.prettierrc': '{ "useTabs": true, "endOfLine": "crlf" }',
        'psdata.config.psd1':
          "@{ Format = @{ Indent = 2; Align = $true; Newline = 'lf' }; Ignore = 'output' }",
        'unset/psdata.config.psd1': '@{}',
      },
    );
  });

  test('leaves a signed file as it is', () => {
    const same = (text: string): [string, string] => [text, text];
    expectWritten(
      {
        'crlf.psd1': same(`\uFEFF${crlf(MESSY)}${SIGNATURE}`),
        'mixed.psd1': same(MESSY + SIGNATURE),
      },
      { '.prettierrc': '{ "endOfLine": "lf" }' },
    );
  });

  test('formats a code block in Markdown', () => {
    const page = (code: string) => crlf(`\`\`\`psd1\n${code}\`\`\`\n`);
    expectWritten(
      { 'a.md': [page(MESSY), page(tidy('  '))] },
      { '.prettierrc': '{ "endOfLine": "crlf", "tabWidth": 2 }' },
    );
  });

  test('says why it cannot format a file, and keeps every byte', () => {
    const table = "@{\r\nA='é'}";
    const cases: Record<string, [Buffer | string, string]> = {
      'le.psd1': [Buffer.from(`\uFEFF${table}`, 'utf16le'), 'this is utf-16le'],
      'be.psd1': [Buffer.from(`\uFEFF${table}`, 'utf16le').swap16(), 'this is utf-16be'],
      'no-bom.psd1': [Buffer.from(MESSY, 'utf16le'), 'this is utf-16le'],
      'ansi.psd1': [Buffer.from(table, 'latin1'), 'this is windows-1252'],
      'cut.psd1': [Buffer.from(`\uFEFF${MESSY} # é`).subarray(0, -1), 'only UTF-8'],
      'strings.psd1': ['Hello = two  spaces\n', 'string data'],
      'syntax.psd1': ["@{\r\n  Password = 'hunter2'\r\n  B = 'x\r\n}", 'line 3, column 7'],
      'faulty/a.psd1': [MESSY, 'psdata.config.psd1, line 1, column 4'],
    };
    const { prettier, bytes } = project({
      ...Object.fromEntries(Object.entries(cases).map(([name, [content]]) => [name, content])),
      'faulty/psdata.config.psd1': '@{ Fromat = @{} }\n',
    });
    const { status, stderr } = prettier(['--write', '.']);
    expect(status).toBe(2);
    for (const [name, [content, reason]] of Object.entries(cases)) {
      expect(stderr.split('\n').find((line) => line.includes(` ${name}:`))).toContain(reason);
      expect(bytes(name)).toEqual(Buffer.from(content));
    }
    expect(stderr).not.toMatch(/hunter2|\] +at /);
  });

  test('passes over an ignored file that it cannot read', () => {
    const content = Buffer.from(`\uFEFF${crlf(MESSY)}`, 'utf16le');
    const { prettier, bytes } = project({
      'a.psd1': content,
      'psdata.config.psd1': "@{ Ignore = 'a.psd1' }",
    });
    expect(prettier(['--write', '.']).status).toBe(0);
    expect(bytes('a.psd1')).toEqual(content);
  });
});

describe('standard input', () => {
  const prettier = (input) => project({}).prettier(['--parser', 'psd1'], input);

  test('keeps its line ends', () => {
    expect(prettier(withStrings('\r\n', '\r\n')).stdout).toBe(withStrings('\r\n', '\r\n', '    '));
  });

  test.each([
    ['Windows-1252', Buffer.from("@{a='é'}", 'latin1'), 'only UTF-8'],
    ['UTF-16', Buffer.from(MESSY, 'utf16le'), 'only UTF-8'],
    ['signed', MESSY + SIGNATURE, 'signed'],
  ])('is refused if it is %s', (_, input, reason) => {
    const stderr = expect.stringContaining(reason);
    expect(prettier(input)).toMatchObject({ status: 2, stdout: '', stderr });
  });
});

describe('in an editor', () => {
  const optionsFor = (saved: string | Buffer) => ({
    plugins: [plugin],
    filepath: join(project({ 'a.psd1': saved }).folder, 'a.psd1'),
  });

  test('unsaved strings have the line ends of the saved file', async () => {
    const options = { ...optionsFor(crlf(MESSY)), endOfLine: 'lf' } as const;
    expect(await format(withStrings('\r\n', '\r\n'), options)).toBe(
      withStrings('\n', '\r\n', '    '),
    );
  });

  test('a file that the editor has decoded is formatted', async () => {
    expect(await format(MESSY, optionsFor(Buffer.from(`\uFEFF${MESSY}`, 'utf16le')))).toBe(tidy());
  });

  test('new settings count at once', async () => {
    const options = optionsFor(MESSY);
    expect(await format(MESSY, options)).toBe(tidy());
    writeFileSync(join(options.filepath, '../psdata.config.psd1'), '@{ Format = @{ Indent = 1 } }');
    expect(await format(MESSY, options)).toBe(tidy(' '));
  });

  test('the cursor stays in its word', async () => {
    const cursorOffset = MESSY.indexOf('ne');
    const result = await formatWithCursor(MESSY, { ...optionsFor(MESSY), cursorOffset });
    expect(result.cursorOffset).toBe(tidy().indexOf('ne'));
  });

  test('a syntax error has its place', async () => {
    await expect(format("@{\n  B = 'x\n}", optionsFor(''))).rejects.toMatchObject({
      loc: { start: { line: 2, column: 7 } },
    });
  });

  test('a range is refused', async () => {
    await expect(format(MESSY, { ...optionsFor(MESSY), rangeStart: 3 })).rejects.toThrow('whole');
  });
});
