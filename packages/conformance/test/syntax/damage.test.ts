// Tables as people write them, with mistakes in entries that are known.
import { parseSyntax, visit } from '@psdata/syntax';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const VALUES = [
  ...["'plain'", "'two words'", "'1.0.2'", "''", "'it''s'", '"a $b"', '12', '-1.5', '$true'],
  ...["'a', 'b'", "@('a', 'b')", '@()', '@{ x = 1; y = 2 }', "[version]'1.0'", '(1 + 2)', '{ 1 }'],
  ...[
    "@(\n    'a',\n    'b'\n  )",
    "@{\n    x = 'a'\n    y = 2\n  }",
    "@'\ntext\n'@",
    "'a' # don't",
  ],
];

/** Each is one mistake, in the place of a whole entry. */
const MISTAKES = [
  ...[
    "K = 'it's\n  * one\n  * two'",
    "K = 'one\n  use 'Get-It' now\n  two'",
    "K = @(\n    'a',\n    'b)",
  ],
  ...[
    "K = @('a']",
    "K = @('a'}",
    'K = @{ x = 1 )',
    "K = @(\n    'a'\n  }",
    'K = @{\n    x = 1\n  )',
  ],
  ...[
    'K = @(\n    @{ x = 1); y = 2 }\n  )',
    'K =\n    x = 1\n  }',
    "K = 'a'\n    'b'\n    'c'\n  )",
  ],
  ...['K = @{\n    x = 1\n  ]', "K = @(\n    'a',\n    b',\n    'c'\n  )"],
  ...['K\n  = 1', "K = '\ntext\n'@", "K 'a = b'", "K = 'a (b)"],
  ...['K', 'K =', "K 'a'", 'K: 1', 'K == 1', '= 1', 'K-2 = 1', "'K = 1", 'K = 1,', 'K = 1 2'],
  ...["K = 'a", "K = a'", 'K = "a', "K = 'it's'", "K = 'a' 'b'", 'K = "`u{z}"', 'K = "$(1 +)"'],
  ...['K = @(', "K = @('a'", "K = @('a, 'b')", "K = @('a', 'b)", "K = @('a',)", "K = 'a')"],
  ...['K = @{', 'K = @{ x = 1', "K = @{ x = 'a }", 'K = @{ x }', 'K = 1 }', "K = { 'x' = 1 }"],
  ...[
    'K = {',
    'K = (1',
    'K = (1 +)',
    'K = [1, 2]',
    'K = [int',
    'K = 300y',
    'K = 1.2.3',
    'K = 1 // c',
  ],
  ...["K = @(\n    'a',\n    'b'", 'K = @{\n    x = 1', "K = @(\n    'a\n    'b'\n  )"],
  ...['K = @{\n    x = 1 }\n  }', "K = @' a '@", 'K = while ($a) {\n    1\n  }'],
];

const entries = fc.array(fc.tuple(fc.constantFrom(...VALUES), fc.boolean()), {
  minLength: 3,
  maxLength: 7,
});

/** The lines of the sound entries, and a text of them with mistakes before some. */
function build(values, mistakes, { isNested, newline }) {
  const sound = values.map(([value, isQuoted], index) =>
    isQuoted ? `'S-${index}' = ${value}` : `S${index} = ${value}`,
  );
  const lines = sound.flatMap((entry, index) => [
    ...(index in mistakes ? [mistakes[index].replace('K', `K${index}`)] : []),
    entry,
  ]);
  const inner = `@{\n${lines.map((line) => `  ${line}\n`).join('')}}`;
  const indented = inner.replace(/\n(?!text|'@)/g, '\n  ');
  const text = isNested ? `@{\n  Outer = ${indented}\n  Last = 1\n}\n` : `${inner}\n`;
  return text.replaceAll('\n', newline);
}

/** Each sound entry's text and nodes, and how deep it lies. */
function soundEntries({ text, root }) {
  const found: unknown[] = [];
  let depth = 0;
  visit(root, {
    enter(node) {
      depth++;
      if (node.kind !== 'entry' || !/^'?(S|Last)/.test(text.slice(node.start))) return;
      const kinds: string[] = [];
      visit(node, ({ kind, start, end }) =>
        kinds.push(`${kind} ${start - node.start} ${end - start}`),
      );
      found.push([depth, text.slice(node.start, node.end), kinds]);
    },
    leave: () => depth--,
  });
  return found;
}

const layout = fc.record({ isNested: fc.boolean(), newline: fc.constantFrom('\n', '\r\n') });

function expectRecovery(values, mistakes, style) {
  const tree = parseSyntax(build(values, mistakes, style));
  expect(tree.diagnostics).toHaveLength(Object.keys(mistakes).length);
  expect(soundEntries(tree)).toEqual(soundEntries(parseSyntax(build(values, {}, style))));
}

test.each(MISTAKES)('%j gets one diagnostic, and leaves the other entries intact', (mistake) => {
  fc.assert(
    fc.property(entries, fc.nat(2), layout, (values, index, style) => {
      // The apostrophe in a comment ends that word's quote, and the text is valid.
      fc.pre(mistake !== "K = a'" || !values.some(([value]) => value.includes('#')));
      expectRecovery(values, { [index]: mistake }, style);
    }),
    { seed: 7, numRuns: 100 },
  );
});

/** With another mistake, each of these can make a pair that PowerShell accepts. */
const CAN_PAIR_UP = [
  ...['K =\n    x = 1\n  }', "K = 'a'\n    'b'\n    'c'\n  )"],
  "K = a'",
  'K = "a',
  'K = {',
  "K = 'a')",
  'K = 1 }',
  'K = @{\n    x = 1 }\n  }',
];

test('two mistakes in different entries get two diagnostics', () => {
  const mistake = fc.constantFrom(...MISTAKES.filter((text) => !CAN_PAIR_UP.includes(text)));
  fc.assert(
    fc.property(entries, mistake, mistake, layout, (values, first, second, style) =>
      expectRecovery(values, { 0: first, 2: second }, style),
    ),
    { seed: 8, numRuns: 3000 },
  );
});
