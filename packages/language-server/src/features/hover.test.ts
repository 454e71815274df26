import MarkdownIt from 'markdown-it';
import type { MarkupContent } from 'vscode-languageserver-types';
import { expect, test } from 'vitest';
import { marked } from '../../test/marked.js';
import { hover, type TextOptions } from '../index.js';

function shown(text: string, options?: TextOptions) {
  const { parsed, position } = marked(text, options);
  return (hover(parsed, position)?.contents as MarkupContent | undefined)?.value;
}

test.each([
  ['@{ a = 2|0MB }', '[System.Int32] 20971520'],
  ['@{ |2U = 1 }', '[System.UInt32] 2'],
  ['@{ a = 1, (2 * |1.5d) }', '[System.Decimal] 3.0'],
  ['@{ a = @( |0x7FFFFFFFFFFFFFFF ) }', '[System.Int64] 9223372036854775807'],
  ["@{ a = [ver|sion]'1.10' }", "[System.Version] '1.10'"],
  ['@{ a = |"it`\'s" }', "[System.String] 'it''s'"],
  ['@{ a = |@(1, 2) }', '[System.Object[]] # 2 items'],
  ['@{ a = [ord|ered]@{ b = 1 } }', '[System.Collections.Specialized.OrderedDictionary] # 1 key'],
  ['@{ a = [ordered]@{ b = |1KB } }', '[System.Int32] 1024'],
  ['@{ broken = ; a = |$true', '[System.Boolean] $true'],
])('%s is %s', (text, worth) => {
  expect(shown(text)?.split('\n')[1]).toBe(worth);
});

test.each(['@{ a = $env:|HOME }', '@{ a = (Get-|Date) }', '@{ |a = 1 }', '@{ a = 1 | }', '# |a'])(
  '%s has nothing to show',
  (text) => {
    expect(shown(text)).toBeUndefined();
  },
);

test('a value is not expanded past maxSize', () => {
  expect(shown('@{ a = |1..5000 }')).toContain('5000 items');
  expect(shown('@{ a = |1..5000 }', { maxSize: 1000 })).toBeUndefined();
});

test('a key shows its description, in any case and at any depth', () => {
  expect(
    shown("@{ ModuleVersion = '1.0'; privatedata = @{ PSData = @{ |'tags' = 'a' } } }"),
  ).toContain('gallery finds the module');
});

test("a file's text and a schema's stay text", () => {
  const attack =
    '\n```\n![a](https://example.com/a.png) <b>b</b> [c](command:d)\n\n    # *e*\n````';
  const markdown = new MarkdownIt({ html: true, linkify: true });
  const tags = (text?: string) => markdown.render(text ?? '').match(/(?<=<)\w+/g);
  expect(tags(shown(`@{ a = |'${attack}' }`))).toEqual(['pre', 'code']);
  for (const description of [attack, '# a', '- a', '12. a', '> a', 'https://example.com'])
    expect(tags(shown('@{ |a = 1 }', { schema: { properties: { a: { description } } } }))).toEqual([
      'p',
    ]);
});
