import { describe, expect, test } from 'vitest';
import { edited } from '../../../test/edited.js';
import { parseDocument } from '../document.js';

const merged = (text, layer, options?) =>
  edited(text, (document) => document.merge(layer, options));

describe('with a plain value', () => {
  test.each([
    [
      '@{\n  A = 0x10 # kept\n  B = 20MB\n}',
      { a: 16, b: 1, C: 2, D: { x: 1 } },
      '@{\n  A = 0x10 # kept\n  B = 1\n  C = 2\n  D = @{ x = 1 }\n}',
    ],
    ['@{ A = @{} }', { A: { x: 1, y: 2 }, B: 3 }, '@{ A = @{ x = 1; y = 2 }; B = 3 }'],
    ["@{ V = [version]'1.0'; R = $x }", { V: '2.0' }, "@{ V = [version]'2.0'; R = $x }"],
    ['@{ L = @(\n 1 # one\n) }', { L: [1] }, '@{ L = @(\n 1 # one\n) }'],
    ['# note', { a: 1 }, '# note\n@{ a = 1 }\n'],
    ['@{ a = 1 }', undefined, '@{ a = 1 }'],
    [
      "ConvertFrom-StringData @'\na = 1\n'@",
      { a: 'x', b: 'y', c: 'z' },
      "ConvertFrom-StringData @'\na = x\nb = y\nc = z\n'@",
    ],
  ])('%j with %j', (before, layer, after) => {
    expect(merged(before, layer)).toBe(after);
  });

  test.each([
    ["'a', 'b'", ['B', 'c', 'd'], "'a', 'b', 'c', 'd'"],
    ['@()', [[1], 2], '@(@(1), 2)'],
    ['@()', [[1]], '@(,@(1))'],
  ])('union of %s and %j', (before, L, after) => {
    expect(merged(`@{ L = ${before} }`, { L }, { lists: 'union' })).toBe(`@{ L = ${after} }`);
  });

  test('key edits inside the records', () => {
    const text = "@(\n  @{ Id = 'a'; N = 0x1 } # A\n)";
    expect(merged(text, [{ Id: 'b' }, { Id: 'a', M: 2 }], { key: 'Id' })).toBe(
      "@(\n  @{ Id = 'a'; N = 0x1; M = 2 }, # A\n  @{ Id = 'b' }\n)",
    );
  });
});

describe('with a document', () => {
  test("new values keep their spelling and comments, in this file's layout", () => {
    const layer = parseDocument(
      '@{\n  a = 1KB\n  # Logs\n  Log = @{\n    Dir = "$PSScriptRoot\\log" # here\n  } # end\n}',
    );
    expect(merged('@{\r\n\tA = 1 # size\r\n}', layer)).toBe(
      '@{\r\n\tA = 1KB # size\r\n\t# Logs\r\n\tLog = @{\r\n\t\tDir = "$PSScriptRoot\\log" # here\r\n\t} # end\r\n}',
    );
  });

  test('the inside of a string or a script block is not indented anew', () => {
    const layer = parseDocument("@{\nS = @'\n x\n'@\nB = {\n 1\n}\n}");
    expect(merged('@{\n  A = 1\n}', layer)).toBe(
      "@{\n  A = 1\n  S = @'\n x\n'@\n  B = {\n 1\n}\n}",
    );
  });

  test('a spelling that would mean something else here gives way to the value', () => {
    expect(merged('@{ A = 1 }', parseDocument('$n = 5\n@{ B = $n }'))).toBe('@{ A = 1; B = 5 }');
  });
});

test.each([
  ['@{ a = 1 }', [1], undefined, /holds a table/],
  ['@{ a = 1; b = $other }', { a: 2, b: { x: 1 } }, 'b', /cannot be evaluated/],
  ['@{ a = @{ x = 1 } + @{ y = 2 } }', { a: { z: 1 } }, 'a', /is computed/],
])('%s refuses %j and stays as it was', (text, layer, path, reason) => {
  const document = parseDocument(text);
  expect(() => document.merge(layer)).toThrow(
    expect.objectContaining({
      code: 'INVALID_EDIT',
      ...(path && { path }),
      reason: expect.stringMatching(reason),
    }),
  );
  expect(document.toString()).toBe(text);
});
