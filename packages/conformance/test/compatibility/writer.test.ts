import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  cast,
  commandLine,
  encodeCommand,
  inspect,
  ps,
  stringify,
  type StringifyOptions,
} from '@psdata/writer';
import { writeDataFile } from '@psdata/writer/node';
import { describe, expect, test } from 'vitest';
import { codeOf, warningsOf } from './outcomes.js';
import { DEFAULT_MAX_DEPTH, DEFAULT_MAX_SIZE, nestedValue, TOO_MANY_KEYS } from './samples.js';
import { scratchFile } from './scratch.js';

const TABLE = { b: [1], 'a-z': 2 };
const TYPED = cast('pscustomobject', { a: cast('byte', 5) });
const VERSION = cast('version', '1.10');
const LINE = { expandDepth: 0 };
const FULL_LINE = { languageMode: 'full', expandDepth: 0 } as const;

function writtenFile(value, options?) {
  const file = scratchFile('a.psd1');
  writeDataFile(file, value, options);
  return readFileSync(file, 'utf8');
}

describe.each([
  ['stringify', stringify, false],
  ['writeDataFile', writtenFile, true],
])('%s', (_name, write, endsItsLine) => {
  test.each<[StringifyOptions | undefined, unknown, string]>([
    [undefined, TABLE, "@{\n    b = @(1)\n    'a-z' = 2\n}"],
    [undefined, TYPED, '@{ a = 5 }'],
    [undefined, VERSION, "'1.10'"],
    [{ languageMode: 'restricted' }, TYPED, '@{ a = 5 }'],
    [{ languageMode: 'constrained' }, TYPED, '@{ a = [byte]5 }'],
    [{ languageMode: 'full' }, TYPED, '[pscustomobject]@{ a = [byte]5 }'],
    [undefined, [[1, 2], 3], '@(\n    @(\n        1,\n        2\n    ),\n    3\n)'],
    [{ expandDepth: 1 }, [[1, 2], 3], '@(\n    @(1, 2),\n    3\n)'],
    [{ expandDepth: 0 }, TABLE, "@{ b = @(1); 'a-z' = 2 }"],
    [{ expandDepth: -1 }, TABLE, "@{b=@(1);'a-z'=2}"],
    [{ expandSingleton: true }, [1], '@(\n    1\n)'],
    [{ ...FULL_LINE, explicit: true }, 1, '[int]1'],
    [{ ...FULL_LINE, fullTypeName: true }, VERSION, "[System.Version]'1.10'"],
    [
      { ...LINE, highFidelity: true },
      VERSION,
      "@{ Value = '1.10'; Major = 1; Minor = 10; Build = -1; Revision = -1 }",
    ],
    [{ indent: 2 }, [1, 2], '@(\n  1,\n  2\n)'],
    [{ indent: '\t' }, [1, 2], '@(\n\t1,\n\t2\n)'],
    [{ newline: '\n' }, [1, 2], '@(\n    1,\n    2\n)'],
    [{ newline: '\r\n' }, [1, 2], '@(\r\n    1,\r\n    2\r\n)'],
    [{ newline: '\r' }, [1, 2], '@(\r    1,\r    2\r)'],
    [{ ...LINE, quoteKeys: 'as-needed' }, TABLE, "@{ b = @(1); 'a-z' = 2 }"],
    [{ ...LINE, quoteKeys: 'consistent' }, { a: { b: 1 }, 1: 2 }, "@{ '1' = 2; 'a' = @{ b = 1 } }"],
    [{ quoteKeys: 'always' }, { a: 1 }, "@{ 'a' = 1 }"],
    [{ align: true }, TABLE, "@{\n    b     = @(1)\n    'a-z' = 2\n}"],
    [{ ...LINE, sortKeys: true }, TABLE, "@{ 'a-z' = 2; b = @(1) }"],
    [{ replacer: ['a-z'] }, TABLE, "@{ 'a-z' = 2 }"],
    [
      {
        ...LINE,
        replacer(this: typeof TABLE, key, value) {
          return key === 'b' ? this['a-z'] : value;
        },
      },
      TABLE,
      "@{ b = 2; 'a-z' = 2 }",
    ],
  ])('writes with %j (%#)', (options, value, text) => {
    expect(write(value, options)).toBe(endsItsLine ? text + (options?.newline ?? '\n') : text);
  });

  test.each([
    [{ maxDepth: 2 }, nestedValue(3), 'MAX_DEPTH'],
    [undefined, nestedValue(DEFAULT_MAX_DEPTH), undefined],
    [undefined, nestedValue(DEFAULT_MAX_DEPTH + 1), 'MAX_DEPTH'],
    [{ maxSize: 5 }, TABLE, 'MAX_SIZE'],
  ])('is limited with %j (%#)', (options, value, code) => {
    expect(codeOf(() => write(value, options))).toBe(code);
  });
});

test('the default maxSize of stringify', () => {
  const mebibyte = 'a'.repeat(2 ** 20);
  const write = (size) => stringify(Array(size / mebibyte.length).fill(mebibyte));
  expect(codeOf(() => write(DEFAULT_MAX_SIZE - mebibyte.length))).toBeUndefined();
  expect(codeOf(() => write(DEFAULT_MAX_SIZE))).toBe('MAX_SIZE');
});

test.each([
  [new Set([1]), '@(1)'],
  [
    new Map([
      [1, undefined],
      [2, null],
    ]),
    '@{ 2 = $null }',
  ],
  [[undefined], '@($null)'],
  [new Date(0), "'1970-01-01T00:00:00.0000000Z'"],
  [new URL('https://example.com'), "'https://example.com/'"],
  [/^a/i, "'(?i)^a'"],
  [{ toJSON: () => true }, '$true'],
  ['one\ntwo', "@'\none\ntwo\n'@"],
])('stringify(%o)', (value, text) => expect(stringify(value)).toBe(text));

describe('writeDataFile', () => {
  test('takes a URL, replaces the file, and gives text beyond ASCII a BOM', () => {
    const file = scratchFile('a.psd1', 'what was here before');
    writeDataFile(pathToFileURL(file), { a: 'é' });
    expect(readFileSync(file, 'utf8')).toBe("\ufeff@{ a = 'é' }\n");
  });

  test.each([
    ['DATA_FILE_LIMIT', TOO_MANY_KEYS],
    ['DATA_FILE_ROOT', [1, 2]],
  ])('warns of %s', (code, value) => {
    expect(warningsOf((options) => writtenFile(value, options))).toContain(code);
  });
});

test.each([
  ['Get-Kiln', undefined, undefined, 'Get-Kiln'],
  ['./fire it.ps1', [-1, '007'], undefined, "& './fire it.ps1' (-1) '007'"],
  ['Set-Kiln', { Ids: [4, 5], Force: true }, undefined, 'Set-Kiln -Ids @(4, 5) -Force:$true'],
  ['Set-Kiln', new Map([['Cone', 6]]), { positional: ['a b'] }, "Set-Kiln 'a b' -Cone 6"],
  ['Use-Kiln', { Pin: 1, Id: 2 }, { redact: ['pin'] }, 'Use-Kiln -Pin <redacted> -Id 2'],
])('commandLine(%j, %o, %j)', (name, args, options, line) => {
  expect(commandLine(name, args, options)).toBe(line);
});

test('ps', () => {
  expect(ps`dir C:\temp -Filter ${"it's"} -Force:${true}`).toBe(
    "dir C:\\temp -Filter 'it''s' -Force:$true",
  );
});

test('encodeCommand', () => expect(encodeCommand('dir')).toBe('ZABpAHIA'));

// Its text is not promised, so these look only at what each option shows or hides.
describe('inspect', () => {
  const LONG = `${'x'.repeat(40)}END`;
  const MANY = [...Array<string>(500).fill('x'), 'END'];

  test.each([
    [{ depth: 1 }, [['END']], /END/],
    [{ strip: true }, LONG, /END/],
    [{ strip: 3 }, 'the END', /END/],
    [{ maxLength: 100 }, MANY, /END/],
  ])('%j hides what the default shows', (options, value, mark) => {
    expect(inspect(value)).toMatch(mark);
    expect(inspect(value, options)).not.toMatch(mark);
  });

  test.each([
    [{ expand: true }, /\n/],
    [{ expand: 1 }, /\n/],
    [{ type: true }, /int/i],
    [{ colors: true }, /\x1b\[/],
  ])('%j shows what the default does not', (options, mark) => {
    expect(inspect(TABLE)).not.toMatch(mark);
    expect(inspect(TABLE, options)).toMatch(mark);
  });

  test('the three styles differ, and expression is the default', () => {
    const styles = ['expression', 'pairs', 'object'] as const;
    const texts = styles.map((style) => inspect(TABLE, { style }));
    expect(new Set(texts).size).toBe(3);
    expect(inspect(TABLE)).toBe(texts[0]);
  });

  test.each([
    ['depth', 9, 8, nestedValue(12)],
    ['maxLength', 100_000, 99_000, 'x'.repeat(200_000)],
  ])('the default %s is %i', (option, byDefault, less, value) => {
    expect(inspect(value)).toBe(inspect(value, { [option]: byDefault }));
    expect(inspect(value)).not.toBe(inspect(value, { [option]: less }));
  });
});
