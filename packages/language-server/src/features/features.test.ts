import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { memoryFiles } from '../../../lint/test/memory-files.js';
import { marked } from '../../test/marked.js';
import * as features from '../index.js';

const {
  codeActions,
  diagnostics,
  foldingRanges,
  formattingEdits,
  documentLinks,
  documentSymbols,
  parseText,
} = features;

const SIGNATURE = '\r\n# SIG # Begin signature block\r\n# AAAA\r\n# SIG # End signature block\r\n';

test('diagnostics come all at once, and count UTF-16 units on lines that end in CRLF', () => {
  const parsed = parseText("@{\r\n  a = '😀'; 007 = 1\r\n  b = 1,\r\n}");
  expect(diagnostics(parsed, (code) => `checks#${code}`)).toMatchObject([
    {
      code: 'NUMBER_KEY',
      severity: 2,
      range: { start: { line: 1, character: 12 }, end: { line: 1, character: 15 } },
      codeDescription: { href: 'checks#NUMBER_KEY' },
    },
    { code: 'SYNTAX_ERROR', severity: 1, range: { start: { line: 2, character: 7 } } },
  ]);
});

describe('code actions', () => {
  function results(text: string, only?: string[]) {
    const { parsed, range, apply } = marked(text);
    const actions = codeActions(parsed, range, only);
    return Object.fromEntries(
      actions.map(({ title, edit }) => [title, apply(edit?.changes?.[parsed.uri] ?? [])]),
    );
  }

  test('offer the nearest key, only where the cursor is', () => {
    expect(results("@{ ModuleVersion = 1.10; Aut|her = 'a' }", ['quickfix'])).toEqual({
      'Change to Author': "@{ ModuleVersion = 1.10; Author = 'a' }",
    });
  });

  test('fix all makes the evident fixes, and no guess', () => {
    expect(results('|@{\r\n2U = 1\r\na-b = 1.2.3,\r\nc = 2\r\n}', ['source.fixAll'])).toEqual({
      'Apply all safe fixes': "@{\r\n2U = 1\r\n'a-b' = '1.2.3'\r\nc = 2\r\n}",
    });
  });

  test('sort the table at the cursor, with its comments', () => {
    expect(results('@{\n z = @(@{\n  # last\n  b| = $env:B\n  a = 1\n })\n y = 1\n}')).toEqual({
      'Sort the keys of z[0]': '@{\n z = @(@{\n  a = 1\n  # last\n  b = $env:B\n })\n y = 1\n}',
    });
  });

  test.each([
    '@{ |a = 1; b = 2 }',
    '@{ |b = 1; a = ',
    `@{ |b = 1; a = 2 }${SIGNATURE}`,
    `@{ |b = 1, }${SIGNATURE}`,
  ])('have no whole-file action for %j', (text) => {
    expect(results(text, ['source'])).toEqual({});
  });
});

test('formatting leaves a broken or a signed file alone', () => {
  const { parsed, apply } = marked("@{a='😀'\r\nb=2}");
  expect(apply(formattingEdits(parsed, { indent: 2 }))).toBe("@{\r\n  a = '😀'\r\n  b = 2\r\n}");
  for (const text of ['@{a=', 'Hello = two  spaces', `@{a=1}${SIGNATURE}`])
    expect(formattingEdits(parseText(text))).toEqual([]);
});

test('the outline nests keys, and numbers the tables of a list', () => {
  const names = (symbols): unknown[] =>
    symbols.flatMap(({ name, children }) => (children.length ? [name, names(children)] : [name]));
  const parsed = parseText("@{ 'a b' = @( @{ c = 1 }, @{ '' = 2 } ); d = [ordered]@{ e = }");
  expect(names(documentSymbols(parsed))).toEqual([
    'a b',
    ['[0]', ['c'], '[1]', ["''"]],
    'd',
    ['e'],
  ]);
});

test('folding covers brackets, here-strings and runs of comments', () => {
  const text = [
    '# a',
    '# b',
    '@{ # c',
    '  # d',
    "  e = @'",
    'f',
    "'@",
    '  g = @(1,',
    '  2)',
    '}',
  ].join('\r\n');
  expect(foldingRanges(parseText(text))).toEqual([
    { startLine: 0, endLine: 1, kind: 'comment' },
    { startLine: 2, endLine: 8 },
    { startLine: 4, endLine: 5 },
  ]);
});

test('links lead to the files that exist', () => {
  const files = memoryFiles({ 'm/Kiln.psm1': '', 'm/my docs/a#.txt': '' });
  const text = `@{ ModuleVersion = '1.0'; RootModule = 'Kiln'; FileList = "$PSScriptRoot\\my docs\\a#.txt", 'gone.txt' }`;
  expect(
    documentLinks(parseText(text, { uri: 'file:///m/Kiln.psd1', file: '/m/Kiln.psd1', files })),
  ).toMatchObject([
    { target: 'file:///m/Kiln.psm1', range: { start: { character: 39 }, end: { character: 45 } } },
    { target: 'file:///m/my%20docs/a%23.txt' },
  ]);
});

test('no text makes a feature throw, and a completion always covers the cursor', () => {
  const pieces =
    "@{ } @( ) ( { = ; , ' \" @'\n \n'@ \r\n \r ` # <# #> $ $( [ ] [ordered] - . 1 2U 1.2.3 ModuleVersion RequiredModules PrivateData if data 😀 \ud800 \ufeff \0".split(
      ' ',
    );
  const texts = fc.array(fc.constantFrom(...pieces, ' ', ' '), { maxLength: 30, size: 'max' });
  const property = fc.property(texts, fc.nat(), (parts, at) => {
    const parsed = parseText(`@{${parts.join('')}`, {
      manifest: true,
      publish: true,
      file: 'a/a.psd1',
      files: memoryFiles({}),
    });
    const offset = at % (parsed.tree.text.length + 1);
    const range = parsed.rangeOf({ start: offset, end: offset });
    for (const feature of [
      diagnostics,
      foldingRanges,
      formattingEdits,
      documentLinks,
      documentSymbols,
    ])
      feature(parsed);
    features.hover(parsed, range.start);
    codeActions(parsed, range);
    const [first] = features.completions(parsed, range.start);
    if (!first?.textEdit || !('range' in first.textEdit)) return;
    const { start, end } = first.textEdit.range;
    expect([start.line, end.line]).toEqual([range.start.line, range.start.line]);
    expect(start.character <= range.start.character && range.start.character <= end.character).toBe(
      true,
    );
  });
  fc.assert(property, { seed: 16, numRuns: Number(process.env.PSDATA_RUNS ?? 2000) });
});
