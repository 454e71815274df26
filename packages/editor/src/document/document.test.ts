import { cast } from '@psdata/model';
import { parseSyntax } from '@psdata/syntax';
import { applyEdits, encodeText } from '@psdata/text';
import { describe, expect, test } from 'vitest';
import { check, format, parseDocument } from '../index.js';

function open(input, options = {}) {
  const warnings: string[] = [];
  const document = parseDocument(input, {
    ...options,
    onWarning: ({ code }) => warnings.push(code),
  });
  return { document, warnings };
}

describe('reading', () => {
  const text =
    "@{\n  Root = $PSScriptRoot\n  Data = @{ Tags = 'alpha', 'beta'; Prerelease = '' }\n}";

  test('get gives one value, or an array for several matches', () => {
    const { document } = open(text);
    expect(document.get('Data.Tags[0]')).toBe('alpha');
    expect(document.get('Data.*')).toEqual([['alpha', 'beta'], '']);
    expect(open('@{ 1 = 2 }', { mapAs: 'map' }).document.get('')).toEqual(new Map([[1, 2]]));
  });

  test('only a value that is asked for must be one that can be evaluated', () => {
    const { document } = open('@{\n  First = 1\n  Root = $PSScriptRoot\n}');
    document.delete('First');
    const fault = expect.objectContaining({ code: 'UNKNOWN_VARIABLE', line: 2, column: 10 });
    expect(() => document.get('')).toThrow(fault);
    expect(() => document.select('Root')).toThrow(fault);
    expect(open(text, { unresolved: 'keep' }).document.get('Root')).toBe('$PSScriptRoot');
    expect(open(text, { variables: { PSScriptRoot: '/m' } }).document.get('Root')).toBe('/m');
  });

  test('ranges are those of the current text', () => {
    const { document } = open(text);
    document.set('Root', 1);
    const range = document.select('Data.Tags[1]')[0]?.range;
    expect(document.toString().slice(range?.start, range?.end)).toBe("'beta'");
  });

  test.each([
    ['Data.Tag', 'There is no key Tag. Did you mean Data.Tags? (at Data)'],
    ['Prerelease', 'There is no key Prerelease. Did you mean Data.Prerelease? (at the root)'],
    ['Colour', 'There is no key Colour. The keys are Root, Data. (at the root)'],
    ['Data.Tags[2]', 'There is no such item: the list has 2. (at Data.Tags)'],
    ['Data.Tags=alhpa', "No value matches alhpa. Did you mean 'alpha'? (at Data.Tags)"],
    ['Data.Tags.0', 'this is a list'],
    ['Data.Prerelease[0]', 'a single value, not a list'],
    ['Root.Name', '$PSScriptRoot, which cannot be evaluated'],
  ])('%s matches nothing', (path, message) => {
    const { document } = open(text);
    for (const method of ['get', 'append', 'delete']) {
      expect(() => document[method](path, 1)).toThrow(message);
      expect(() => document[method](path, 1)).toThrow(
        expect.objectContaining({ code: 'NO_MATCH' }),
      );
    }
    expect(document.select(path)).toEqual([]);
  });
});

describe('bytes', () => {
  const manifest = (version) => `# Café\r\n@{\r\n  ModuleVersion = '${version}'\r\n}`;

  test.each([
    ['utf-8', false],
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16le', false],
    ['utf-16be', true],
    ['utf-32le', true],
    ['windows-1252', false],
  ])('%s (BOM: %s) is kept', (encoding, bom) => {
    const bytes = (version) => encodeText(manifest(version), { encoding, bom });
    const { document, warnings } = open(bytes('1.0'));
    expect(document.toBytes()).toEqual(bytes('1.0'));
    document.set('ModuleVersion', '2.0 €');
    expect(document.toBytes()).toEqual(bytes('2.0 €'));
    expect(warnings).not.toContain('ENCODING_CHANGED');
  });

  test('an ASCII file gets a BOM with its first other character', () => {
    const { document, warnings } = open(Buffer.from('@{ a = 1 }'));
    document.set('a', 'e');
    expect(Buffer.from(document.toBytes()).toString()).toBe("@{ a = 'e' }");
    document.set('a', 'é');
    expect(Buffer.from(document.toBytes()).toString()).toBe("\ufeff@{ a = 'é' }");
    expect(warnings).toEqual(['ENCODING_CHANGED']);
  });

  test('a string keeps its BOM, once', () => {
    const { document } = open('\ufeff@{ a = 1 }');
    document.set('a', 'é');
    expect(document.toString()).toBe("\ufeff@{ a = 'é' }");
    expect(Buffer.from(document.toBytes()).toString()).toBe(document.toString());
  });

  test('what a code page lacks is written by its code, or refused', () => {
    const { document } = open(
      Buffer.from("@{ a = 'é'; s = ConvertFrom-StringData 'k=v' }", 'latin1'),
    );
    document.set('a', 'é$日');
    document.set('Я', 1);
    document.set('s.k', '日');
    expect(Buffer.from(document.toBytes()).toString('latin1')).toBe(
      '@{ a = "é`$$([char]0x65e5)"; s = ConvertFrom-StringData \'k=\\u65e5\'; "$([char]0x042f)" = 1 }',
    );
    expect(() => document.set('a', cast('scriptblock', '日'))).toThrow(/windows-1252.*UTF-8/);
  });

  test('Windows-1252 that would pass for UTF-8 becomes UTF-8', () => {
    const { document, warnings } = open(Buffer.from("@{ a = 'é' }", 'latin1'));
    document.set('a', 'Ã©');
    expect(parseDocument(document.toBytes()).get('a')).toBe('Ã©');
    expect(warnings).toContain('ENCODING_CHANGED');
  });

  test('a file that its code page cannot write back is saved only unchanged', () => {
    // Shift JIS has this character at 81E0 as well.
    const bytes = new Uint8Array(Buffer.from("@{ a = '\x87\x90'; b = 1 }", 'latin1'));
    const { document } = open(bytes, { encoding: 'shift_jis' });
    expect(() => document.set('b', 2)).toThrow(/would change other bytes/);
    expect(document.toBytes()).toEqual(bytes);
  });
});

test('a signed file is edited, with one warning', () => {
  const signature = '\n# SIG # Begin signature block\n# AAAA\n# SIG # End signature block\n';
  const { document, warnings } = open(`@{ a = 1 }${signature}`);
  document.set('a', 1);
  expect(warnings).toEqual([]);
  document.set('a', 2);
  document.set('a', 3);
  expect(document.toString()).toBe(`@{ a = 3 }${signature}`);
  expect(warnings).toEqual(['SIGNATURE_BROKEN']);
});

test('a typed node gets the same warning about its cast', () => {
  const { document, warnings } = open('@{ a = 1 }');
  document.set('a', cast('version', '1.2'));
  expect([document.toString(), warnings]).toEqual(["@{ a = [version]'1.2' }", ['LANGUAGE_MODE']]);
});

test('a Date stays a date, with a warning about its cast, unless the language mode forbids it', () => {
  const date = new Date('2030-01-02T03:04:05.678Z');
  const { document, warnings } = open('@{ a = 1 }');
  document.set('a', date);
  expect(parseDocument(document.toBytes()).get('a')).toEqual(date);
  expect(warnings).toEqual(['LANGUAGE_MODE']);
  const restricted = open('@{ a = 1 }', { languageMode: 'restricted' }).document;
  expect(() => restricted.set('a', new URL('https://example.com/'))).toThrow(/exactly/);
});

test('a value that cannot be written is an error', () => {
  const { document } = open('@{ a = @{ b = 1 } }', { maxDepth: 3 });
  expect(() => document.set('a', undefined)).toThrow(/use delete/);
  expect(() => document.set('a', () => 1)).toThrow(/A function/);
  expect(() => document.set('a.b', [[1]])).toThrow(expect.objectContaining({ code: 'MAX_DEPTH' }));
});

test('edits build on one another', () => {
  const { document } = open('@{}');
  document.set('a.list', []);
  for (const n of [1, 2, 3]) document.append('a.list', { n });
  document.delete('a.list[0]');
  document.set('a.list.n=3..n', 'three');
  document.append('a.list[-1].n', 'four');
  const expected = { a: { list: [{ n: 2 }, { n: ['three', 'four'] }] } };
  expect(document.get('')).toEqual(expected);
  expect(parseDocument(document.toBytes()).get('')).toEqual(expected);
});

test('get and select agree on keys that differ only in type', () => {
  const { document } = open("@{ ('true') = 1; ($true) = 2 }");
  expect(document.get('True')).toBe(2);
  expect(document.select('True').map((node) => node.toJS())).toEqual([2]);
  document.set('True', 3);
  expect(document.toString()).toBe("@{ ('true') = 1; ($true) = 3 }");
});

test('an edit returns the text edits that it made', () => {
  const { document } = open("@{ a = 'x', 'y'; b = 1 }");
  expect(document.set('b', 1)).toEqual([]);
  expect(document.set('b', 20)).toEqual([{ start: 21, end: 22, text: '20' }]);
  expect(document.append('a', 'z')).toEqual([{ start: 15, end: 15, text: ", 'z'" }]);
  const before = document.toString();
  expect(applyEdits(before, document.delete('a=x/z'))).toBe("@{ a = @('y'); b = 20 }");
});

test('one parse serves check, format and a document, and stays as it is', () => {
  const tree = parseSyntax('@{ 2U=1 }');
  const copy = structuredClone(tree);
  expect(check(tree).map(({ code }) => code)).toContain('NUMBER_KEY');
  expect(format(tree)).toBe('@{ 2U = 1 }');
  const document = parseDocument(tree);
  document.set('a', 2);
  expect(document.toString()).toBe('@{ 2U=1; a=2 }');
  expect(tree).toEqual(copy);
  expect(() => parseDocument(tree, { version: '5.1' })).toThrow(/Quote this key/);
  expect(() => parseDocument(parseSyntax('@{ a }'))).toThrow(/Expected = after the key/);
});

test('has and getAll do not mind how many match', () => {
  const document = parseDocument('@{ a = $null; b = 1, 2; c = $x }');
  expect(['a', 'c', 'd'].map((path) => document.has(path))).toEqual([true, true, false]);
  expect(['b', 'b[*]', 'd'].map((path) => document.getAll(path))).toEqual([[[1, 2]], [1, 2], []]);
});
