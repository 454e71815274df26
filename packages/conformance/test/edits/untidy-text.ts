import { pick, type Random } from './random-edits.js';

const SPACES = ['', ' ', ' <# a, b; #> ', ' `\n '];
const BREAKS = [
  '\n',
  '\n  ',
  '\n\n  ',
  " # it's, so; (\n  ",
  "\n  # Note = ''\n  ",
  '\n  <# x\n #> ',
];
const LEAVES = ['1', '-2', "'a'", '"b`t"', '$null', '"x$(1)"', "@'\nh\n'@", '@"\nh\n"@', '(3)'];

/** Every way to write a list or a table, with every kind of gap. */
export function untidyText(random: Random): string {
  const space = () => pick(random, SPACES);
  const anyGap = () => pick(random, random(2) ? SPACES : BREAKS);
  const separator = () => (random(2) ? pick(random, BREAKS) : `${space()};${anyGap()}`);
  const several = (least: number, make: (index: number) => string, between: () => string) =>
    Array.from(
      { length: least + random(3) },
      (_, index) => (index ? between() : '') + make(index),
    ).join('');
  const commas = (depth: number) =>
    several(
      2,
      () => operand(depth + 1),
      () => `${space()},${anyGap()}`,
    );
  const statement = (depth: number): string =>
    pick(random, [
      () => operand(depth),
      () => operand(depth),
      () => commas(depth),
      () => `,${operand(depth + 1)}`,
    ])();
  const bracket = (open: string, inside: string, close: string) =>
    open + anyGap() + inside + (inside && random(2) ? separator() : anyGap()) + close;
  const table = (depth: number) =>
    bracket(
      '@{',
      several(
        depth ? 0 : 1,
        (index) => `k${index}${space()}=${anyGap()}${statement(depth + 1)}`,
        separator,
      ),
      '}',
    );

  function operand(depth: number): string {
    const choice = depth > 3 ? 0 : random(6);
    if (choice < 3) return pick(random, LEAVES);
    if (choice === 3) return table(depth);
    if (choice === 4) return `(${anyGap()}${commas(depth)}${anyGap()})`;
    return bracket(
      '@(',
      several(0, () => statement(depth + 1), separator),
      ')',
    );
  }
  return table(0);
}

export function stringDataText(random: Random): string {
  const [open = '', close = ''] = pick(random, [
    ["@'\n", "\n'@"],
    ['@"\n', '\n"@'],
    ["'", "'"],
    ['"', '"'],
  ]);
  const escapes =
    { "'": ["q = it''s"], '"': ['q = ""`$`u{1F600}', 'r=1`ns=2'], '@"\n': ['q = `$"'] }[open] ?? [];
  const lines = [
    'a = 1',
    ...['# a = b', '', '  b   =  \\t ', 'c =', 'd=', ...escapes].filter(() => random(2)),
  ];
  lines.push(...lines.splice(0, random(lines.length)));
  return `ConvertFrom-StringData ${open}${lines.join('\n')}${close}`;
}
