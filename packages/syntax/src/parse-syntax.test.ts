import { describe, expect, test } from 'vitest';
import { commentsOf, nodeAt, parseSyntax, visit } from './index.js';

const slice = (text, { start, end }) => text.slice(start, end);

describe('tokens', () => {
  test.each([
    [
      '\ufeff@{ a = 1 } # c\r\n',
      'bom open whitespace name whitespace equals whitespace number whitespace close whitespace comment newline',
    ],
    ["@(,'a';$b,`\n-1)", 'open comma string semicolon variable comma continuation number close'],
    ['"a $( 1 <# c #> )"', 'string'],
    ['[int]::MaxValue+{ 1 # c\n}', 'type operator name operator scriptblock'],
    ['if(1){}else{}', 'keyword open number close open close keyword open close'],
    ["'a'|f -x:y", 'string operator word whitespace parameter word'],
    ['$a[0]', 'variable open number close'],
    ['@{a:b}', 'open name unknown close'],
  ])('of %j', (text, kinds) => {
    expect(parseSyntax(text).tokens.map(({ kind }) => kind)).toEqual(kinds.split(' '));
  });
});

describe('diagnostics', () => {
  const found = (text, options?) =>
    parseSyntax(text, options).diagnostics.map((fault) => [fault.code, slice(text, fault)]);

  test('each mistake has its range', () => {
    expect(found("@{\n a-b = 1\n c = 300y\n d = 'x\n e = 'y'\n E = 1,\n}")).toEqual([
      ['INVALID_KEY', 'a-b'],
      ['INVALID_NUMBER', '300y'],
      ['UNCLOSED', "'x"],
      ['DUPLICATE_KEY', 'E'],
      ['TRAILING_COMMA', ','],
    ]);
  });

  test('what is missing has an empty range', () => {
    expect(parseSyntax('@{\n a\n}').diagnostics).toMatchObject([{ start: 5, end: 5 }]);
  });

  test('brackets that are all open at the end are one mistake', () => {
    expect(found('@{ a = @{ b = @(')).toEqual([['UNCLOSED', '@(']]);
  });

  test('a missing brace shows at the outer table, and the inner one is named as its cause', () => {
    const text = '@{\n  a = @{\n    x = 1\n  b = 2\n}';
    expect(parseSyntax(text).diagnostics).toMatchObject([
      { start: 0, cause: { start: 9, end: 11 } },
    ]);
  });

  test('a quote without its opening one is named as the cause of a fault further down', () => {
    const text = "@{\n a = b'\n c = 'd'\n}";
    expect(parseSyntax(text).diagnostics).toMatchObject([{ cause: { start: text.indexOf("'") } }]);
  });

  test.each(['1', "'|'"])('%s inside a signature block is a mistake', (statement) => {
    const text = `@{}\n# SIG # Begin signature block\n${statement}\n# SIG # End signature block\n`;
    expect(found(text)).toEqual([['INVALID_COMMENT', '# SIG # Begin signature block']]);
  });

  test('the version decides what is valid', () => {
    expect(found('1 ?? 2')).toEqual([]);
    expect(found('1 ?? 2', { version: '5.1' })).toHaveLength(1);
  });

  test('a secret is not quoted', () => {
    const [fault] = parseSyntax("@{ a = 1; Password = 'x' hunter2 }").diagnostics;
    expect(fault?.message).not.toContain('hunter2');
  });

  test('too deep a text has a hint, and is not read on', () => {
    expect(parseSyntax('@('.repeat(30), { maxDepth: 1 }).diagnostics).toMatchObject([
      { code: 'MAX_DEPTH', hints: [{ kind: 'raise-max-depth' }] },
    ]);
  });

  test.each([[new Uint8Array()], [undefined], ['1', { version: 7 }], ['1', '5.1']])(
    'the arguments %j are refused',
    (...given) =>
      expect(() => Reflect.apply(parseSyntax, undefined, given)).toThrow(
        expect.objectContaining({ code: 'INVALID_OPTION' }),
      ),
  );
});

describe('a half-typed text', () => {
  test('keeps a key that has no value yet', () => {
    const text = "@{\n  Auth\n  Tags = 'a'\n}";
    const { root } = parseSyntax(text);
    expect(nodeAt(root, 6)).toMatchObject({ kind: 'literal', value: 'Auth' });
    expect(root.statements).toMatchObject([
      { entries: [{ value: { kind: 'invalid' } }, { value: { value: 'a' } }] },
    ]);
  });

  test('ends inside its innermost open table', () => {
    const text = '@{ a = @{ b = 1; ';
    expect(nodeAt(parseSyntax(text).root, text.length)).toMatchObject({ kind: 'table', start: 7 });
  });

  test('does not take the entries of a broken string for its own', () => {
    const { root } = parseSyntax('@{ a = "$(@{ b = 1; c })" }');
    expect(root.statements).toMatchObject([{ entries: [{ key: { value: 'a' } }] }]);
  });

  test('keeps the table after a faulty key', () => {
    const text = '@{ a: @{ b = 1 } }';
    expect(nodeAt(parseSyntax(text).root, 9)).toMatchObject({ value: 'b' });
  });
});

test('visit enters and leaves in order, and skips what enter refuses', () => {
  const steps: string[] = [];
  visit(parseSyntax('@{ a = 1 + 2; b = @(3) }').root, {
    enter: ({ kind }) => steps.push(kind) && kind !== 'array',
    leave: ({ kind }, parent) => kind !== 'literal' && steps.push(`/${kind}<${parent?.kind}`),
  });
  expect(steps.join(' ')).toBe(
    'script table entry literal binary literal operator /operator<binary literal /binary<entry /entry<table ' +
      'entry literal array /array<entry /entry<table /table<script /script<undefined',
  );
});

test('visit and nodeAt refuse the whole result in the place of its root', () => {
  for (const walk of [visit, nodeAt])
    expect(() => Reflect.apply(walk, undefined, [parseSyntax('1'), 0])).toThrow(/root/);
});

test('nodeAt finds nothing outside the root', () => {
  const { root } = parseSyntax(' 1 ');
  expect([-1, 0, 1, 3, 4].map((offset) => nodeAt(root, offset)?.kind)).toEqual([
    undefined,
    'script',
    'literal',
    'script',
    undefined,
  ]);
});

test.each([
  [
    '@{ # table\n # far\n\n # one\n # two\n a = 1 # beside\n # next\n b = 2 }',
    ['# one # two|# beside', '# next|'],
  ],
  ['@{ a = 1; b = 2; # last\n}', ['|', '|# last']],
  ['@{ a = 1; <# b #> b = 2 <# end #> }', ['|', '<# b #>|<# end #>']],
  ['@{ a = 1 <# a #>; b = 2 } # table', ['|<# a #>', '|']],
])('the comments of the entries of %j', (text, expected) => {
  const tree = parseSyntax(text);
  const found: string[] = [];
  visit(tree.root, (node) => {
    if (node.kind !== 'entry') return;
    const { leading, trailing } = commentsOf(tree, node);
    found.push(
      [leading, trailing]
        .map((tokens) => tokens.map((token) => slice(text, token)).join(' '))
        .join('|'),
    );
  });
  expect(found).toEqual(expected);
});
