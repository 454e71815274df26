import { bumpVersion, format, parseDocument, type PSDocument } from '@psdata/editor';
import { cast } from '@psdata/model';
import { describe, expect, test } from 'vitest';
import { codeOf, warningsOf } from './outcomes.js';
import { CODE_PAGE_TABLE, DEFAULT_MAX_DEPTH, nestedTables } from './samples.js';

const SIGNATURE = '\r\n# SIG # Begin signature block\r\n# AAAA\r\n# SIG # End signature block\r\n';

// The options of parseDocument are the reader's, and are tested with it.
describe('a document', () => {
  const TEXT = "@{\r\n  Root = $Unknown # kept\r\n  Port = 80\r\n  Tags = 'a', 'b', 'c'\r\n}";

  test('get and select', () => {
    const document = parseDocument(TEXT);
    expect(document.get('port')).toBe(80);
    expect(document.get(['Tags', 1])).toBe('b');
    expect(document.get('Tags=a/c')).toEqual(['a', 'c']);
    const start = TEXT.indexOf('80');
    expect(document.select('Port')).toMatchObject([
      { value: 80, range: { start, end: start + 2 } },
    ]);
    expect(document.select('Missing')).toEqual([]);
  });

  test.each([
    ['set', 'Port', 8080, '80', '8080'],
    ['set', ['Tags', 0], "it's", "'a'", "'it''s'"],
    ['set', 'Owner', true, '}', '  Owner = $true\r\n}'],
    ['set', 'Port', cast('byte', 1), '80', '[byte]1'],
    ['append', 'Tags', 'd', "'c'", "'c', 'd'"],
    ['delete', 'Tags=b', undefined, "'b', ", ''],
    ['delete', ['Port'], undefined, '  Port = 80\r\n', ''],
  ] as const)('%s(%j) changes nothing else', (method, path, value, before, after) => {
    const document = parseDocument(TEXT);
    if (method === 'delete') document.delete(path);
    else document[method](path, value);
    const expected = TEXT.replace(before, () => after);
    expect(document.toString()).toBe(expected);
    expect(Buffer.from(document.toBytes())).toEqual(Buffer.from(expected));
  });

  test.each([
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ])('toBytes keeps %s', (_name, encode) => {
    const document = parseDocument(encode(CODE_PAGE_TABLE.toString('latin1')));
    document.set('a', 'über');
    expect(Buffer.from(document.toBytes())).toEqual(encode("@{ a = 'über' }"));
  });

  test.each([
    ['ENCODING_CHANGED', TEXT, 'é'],
    ['LANGUAGE_MODE', TEXT, cast('version', '1.0')],
    ['SIGNATURE_BROKEN', TEXT + SIGNATURE, 1],
  ])('an edit warns of %s', (code, text, value) => {
    const edit = (document: PSDocument) => {
      document.set('Port', value);
      return document.toBytes();
    };
    const codes = warningsOf((options) => edit(parseDocument(Buffer.from(text), options)));
    expect(codes).toContain(code);
  });
});

test.each([
  ['major', '2.0.0', '2.0.0', ''],
  ['minor', '1.3.0', '1.3.0', ''],
  ['patch', '1.2.4', '1.2.4', ''],
  ['v3.1.0', '3.1.0', '3.1.0', ''],
  ['2.0.0-rc1', '2.0.0-rc1', '2.0.0', 'rc1'],
])('bumpVersion(%j)', (release, returned, version, label) => {
  const manifest = (version, label) =>
    `@{ ModuleVersion = '${version}'; PrivateData = @{ PSData = @{ Prerelease = '${label}' } } }`;
  const document = parseDocument(manifest('1.2.3', ''));
  expect(bumpVersion(document, release)).toBe(returned);
  expect(document.toString()).toBe(manifest(version, label));
});

describe('format', () => {
  const TABLE = "@{\na=$b # c\n'long'=2}";

  test.each([
    [undefined, TABLE, "@{\n    a = $b # c\n    'long' = 2\n}"],
    [undefined, '@{\r\na=1}\r\n', '@{\r\n    a = 1\r\n}\r\n'],
    [{ indent: 2 }, '@{\na=1}', '@{\n  a = 1\n}'],
    [{ indent: '\t' }, '@{\na=1}', '@{\n\ta = 1\n}'],
    [{ align: true }, TABLE, "@{\n    a      = $b # c\n    'long' = 2\n}"],
    [{ newline: '\n' }, '@{\r\na=1}', '@{\n    a = 1\n}'],
    [{ newline: '\r\n' }, '@{\na=1}', '@{\r\n    a = 1\r\n}'],
    [{ newline: '\r' }, '@{\na=1}', '@{\r    a = 1\r}'],
    [{ quoteKeys: 'as-needed' }, "@{'a'=1;'b-c'=2}", "@{ a = 1; 'b-c' = 2 }"],
    [{ quoteKeys: 'consistent' }, "@{a=@{b=1};'b-c'=2}", "@{ 'a' = @{ b = 1 }; 'b-c' = 2 }"],
    [{ quoteKeys: 'always' }, '@{a=1}', "@{ 'a' = 1 }"],
  ] as const)('with %j (%#)', (options, text, expected) => {
    expect(format(text, options)).toBe(expected);
  });

  test('maxDepth', () => {
    // Nothing is evaluated, so the limit is that on brackets: 3 × maxDepth + 16.
    expect(codeOf(() => format(nestedTables(30), { maxDepth: 2 }))).toBe('MAX_DEPTH');
    expect(codeOf(() => format(nestedTables(DEFAULT_MAX_DEPTH)))).toBeUndefined();
  });

  test('onWarning is told exactly when a signed file changes', () => {
    const signed = `@{a=1}${SIGNATURE}`;
    const codes = warningsOf((options) => format(signed, options));
    expect(codes.includes('SIGNATURE_BROKEN')).toBe(format(signed) !== signed);
  });
});
