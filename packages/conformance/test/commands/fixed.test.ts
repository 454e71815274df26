import { cast } from '@psdata/model';
import { scanBlock } from '@psdata/syntax/internal';
import { commandLine, ps } from '@psdata/writer';
import { expect, test } from 'vitest';
import type { Description } from '../../src/description.js';
import { expectExcused } from '../../src/excused.js';
import { recorded } from '../../src/recordings.js';
import { describePlain } from '../writer/expected.js';
import { blockDisagreements } from './block-ends.js';
import { askBlockEnds, blockEnds } from './parser.js';
import { askOutcomes, describeString, outcome, outcomesOf } from './receiver.js';
import { LOOKALIKES } from './samples.js';

const one = (shape: string, name: string, ...positional: Description[]) =>
  outcome(1, shape, [{ name, positional }]);
const named = (shape: string, name: string, key: string, value: Description) =>
  outcome(1, shape, [{ name, named: { [key]: value } }]);

const path = "D:\\Potter's Shed\\up.exe";
const date = { type: 'System.DateTime', text: '2030-01-02T03:04:05.0060000Z' };

const CALLS: [script: string, expected: Description][] = [
  [commandLine('Use', [path]), one('_ _', 'Use', describeString(path))],
  [commandLine('Use', { b: '9"x2\'' }), named('_ -b _', 'Use', 'b', describeString('9"x2\''))],
  [
    commandLine('./fire it.ps1', { b: [4, 5] }),
    named('_ -b _', './fire it.ps1', 'b', describePlain([4, 5])),
  ],
  [commandLine('Use', { Force: false }), named('_ -Force', 'Use', 'Force', describePlain(false))],
  [commandLine('exit', [new Date('2030-01-02T03:04:05.006Z')]), one('_ _', 'exit', date)],
  [
    commandLine('Use', { b: 'secret' }, { redact: ['B'] }),
    describeString('RedirectionNotSupported'),
  ],
  [ps`Use ${cast('long', 5)}`, one('_ _', 'Use', { type: 'System.Int64', text: '5' })],
  ...LOOKALIKES.map((value): [string, Description] => [
    commandLine('Use', { Force: true }, { positional: [value] }),
    outcome(1, '_ _ -Force', [
      { name: 'Use', positional: [describePlain(value)], named: { Force: describePlain(true) } },
    ]),
  ]),
];

const EXPRESSIONS = [
  [ps`${-5}.ToString() + ${5}.ToString()`, '-55'],
  [ps`${'abc'}.Length`, 3],
  [ps`${[7, 8]}[${-1}]`, 8],
  [ps`1-${-1}`, 2],
  [ps`-${-1}`, 1],
  [ps`${1}..${3}`, [1, 2, 3]],
  [ps`[int]${'007'}`, 7],
  [ps`@{${'a b'}=${-1}}.${'a b'}`, -1],
  [ps`switch ('x') { ${'default'} { 1 } ${'x'} { 2 } }`, 2],
  [ps`switch ('x') { ${'default'} { 1 } }`, null],
  [ps`$a = ${'x'}; "\${a}\`t\n"`, 'x\t\\n'],
] as [string, Parameters<typeof describePlain>[0]][];

/** Braces that a scanner which only knew strings and comments would count wrongly. */
const TRAPS = [
  '{ a b#}',
  '{ $a#}\n}',
  '{ a -b`}',
  '{ a --% }\n}',
  "{ a '--%' -b }\n}",
  '{ [int,a{] }',
  '{ "$(")}")" }',
  '{ switch (1) { $a#{} } }',
  '{ (return $a#{}) }',
  "{ $a=@'\n'}\n'@ }",
];

const [calls, traps, ...values] = await recorded('commands', [
  askOutcomes(CALLS.map(([script]) => script)),
  askBlockEnds(TRAPS),
  ...EXPRESSIONS.map(([text]) => ({ ask: 'script' as const, text })),
]);

test.each(CALLS.map(([script, expected], at) => ({ script, expected, at })))(
  '$script',
  ({ expected, at }) => {
    expect(outcomesOf(calls)[at]).toEqual(expected);
  },
);

test.each(EXPRESSIONS.map(([script, expected], at) => ({ script, expected, at })))(
  '$script',
  ({ expected, at }) => {
    expect(values[at]).toEqual({ value: describePlain(expected) });
  },
);

test('a block with a trap ends where the parser says, or is refused', () => {
  const ends = blockEnds(traps);
  const unparsed = TRAPS.filter((_, at) => ends[at] === -1);
  expect(unparsed.filter((text) => 'end' in scanBlock(text, 0))).toEqual([]);
  expectExcused('block-traps', blockDisagreements(TRAPS, ends));
});
