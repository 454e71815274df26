// Valid data in deliberately untidy layouts.
import fc from 'fast-check';

type Text = fc.Arbitrary<string>;

const oneOf = (...texts: string[]): Text => fc.constantFrom(...texts);
const sequence = (...parts: (Text | string)[]): Text =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));

/** White space that does not end a statement. */
const space = oneOf(
  '',
  '',
  '',
  ' ',
  ' ',
  '   ',
  '\t',
  '\u00a0',
  ' <# a #> ',
  ' <# b  \n c #>',
  ' `\n ',
  ' ` ',
);
const someSpace = sequence(' ', space);
const lineEnd = oneOf(
  '\n',
  '\n',
  '\n  ',
  '  \r\n\t',
  '\r',
  '\n\n\n',
  '\r\r\n',
  ' # note  \n',
  "\n# it's\n  ",
  '\n<# d #> ',
);
/** Where a line may end without ending the statement. */
const anySpace = fc.oneof(space, space, lineEnd);
const separator = sequence(
  space,
  fc.oneof(lineEnd, oneOf(';', '; ', ' ;;'), sequence(';', lineEnd)),
  space,
);

const scalar = oneOf(
  ...[
    '1',
    '-2',
    '0x10',
    '1.50d',
    '1e3',
    '2kb',
    '$true',
    '$NULL',
    "''",
    "'a  b '",
    "'#;='",
    '‘it’’s’',
  ],
  ...[
    '"a`tb"',
    '"x $( 1 +  2 ) "',
    "'two  \r\n   lines'",
    "@'  \n  here  \r\n\n\n'@",
    '@"\r\n $true \r\n"@',
  ],
  ...[
    '{  1;2  \n   # }\n }',
    '- 2147483648',
    '- -1',
    '! 0',
    '[int] .5',
    "[int]  '7'",
    '[int] -1',
    '-not  1',
  ],
  ...[
    "'abc'[ 1 ]",
    "'abc'.Length",
    '[int]::MaxValue',
    '[version]::new( 1 ,\n 2 )',
    '(1 ..  3)',
    '(1..2)',
  ],
);
const KEYS = [
  'a',
  "'b'",
  '"c"',
  'LongerName',
  "'x y'",
  "'7z'",
  '7',
  '0x10',
  'Größe',
  "'else'",
  'if',
  '(9)',
];

function separated(item: Text, between: Text, minLength = 0): Text {
  return fc
    .array(fc.tuple(between, item), { minLength, maxLength: 3 })
    .map((pairs) => pairs.flat().slice(1).join(''));
}

function tableOf(value: Text): Text {
  const entry = sequence(space, '=', anySpace, value);
  const entries = fc
    .uniqueArray(fc.tuple(oneOf(...KEYS), entry, separator), {
      maxLength: 4,
      selector: ([key]) => key,
    })
    .map((found) => found.flat());
  return fc
    .tuple(anySpace, entries, fc.boolean())
    .map(
      ([first, parts, trailing]) =>
        `@{${first}${(trailing ? parts : parts.slice(0, -1)).join('')}}`,
    );
}

function statementOf(depth: number): Text {
  if (!depth) return scalar;
  const inner = statementOf(depth - 1);
  const statements = sequence(anySpace, separated(inner, separator), anySpace);
  const block = sequence(anySpace, '{', statements, '}');
  const commas = (item: Text): Text => separated(item, sequence(space, ',', anySpace), 2);
  const operand = fc.oneof(
    scalar,
    tableOf(inner),
    sequence(oneOf('@(', '@(', '$('), statements, ')'),
    sequence('(', anySpace, commas(scalar), anySpace, ')'),
  );
  return fc.oneof(
    { weight: 4, arbitrary: operand },
    { weight: 2, arbitrary: commas(operand) },
    sequence(',', anySpace, operand),
    sequence('3', space, oneOf('+', '-', '*', '-eq '), anySpace, '4'),
    sequence('$false', someSpace, '? ', anySpace, operand, someSpace, ': ', anySpace, operand),
    sequence(
      'if',
      oneOf('', ' ', '\n'),
      '(',
      anySpace,
      oneOf('0', '1'),
      anySpace,
      ')',
      block,
      anySpace,
      'else',
      oneOf(' ', '\n'),
      block,
    ),
    sequence('IF (1)', block),
    sequence("'k = v'", space, '|', anySpace, 'ConvertFrom-StringData'),
    sequence('Join-Path', someSpace, '-Path:', oneOf('', '  '), "'a'", someSpace, "'b'"),
  );
}

const options = fc.record(
  {
    indent: fc.constantFrom(0, 2, '\t', 'keep'),
    align: fc.constantFrom(true, false, 'keep' as const),
    quoteKeys: fc.constantFrom('as-needed' as const, 'consistent' as const, 'always' as const),
    newline: fc.constantFrom('\n' as const, '\r\n' as const),
  },
  { requiredKeys: [] },
);

export function sampleLayouts(seed: number, numRuns: number) {
  const text = sequence(anySpace, tableOf(statementOf(3)), anySpace);
  return fc.sample(fc.record({ text, options }), { seed, numRuns });
}
