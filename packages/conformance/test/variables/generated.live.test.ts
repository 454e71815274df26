import { nodeOf } from '@psdata/model/internal';
import { PSDataError, stringifyVariables } from '@psdata/writer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeNode } from '../../src/describe-node.js';
import { canonical } from '../../src/description.js';
import { awkwardKey } from '../../src/generators/text.js';
import { typedValue } from '../../src/generators/typed-values.js';
import { judge } from '../../src/judge.js';
import { outcome } from '../reader/compare.js';
import { dotSourcing, ourVariables } from './dot-source.js';

const SEED = Number(process.env.PSDATA_SEED ?? 1);
const RUNS = Number(process.env.PSDATA_RUNS ?? 600);

const TYPES = [
  ...['int', 'long', 'double', 'decimal', 'string', 'bool', 'switch', 'char', 'object', 'array'],
  ...['int[]', 'string[]', 'hashtable', 'pscustomobject', 'psobject', 'version'],
  ...['timespan', 'nullable[bool]', 'Collections.Generic.List[string]', 'AllowNull()'],
];
const VALUES = [
  ...['1', '0', '2.5', '3d', "'4'", "'x'", "''", "'1.2'", '$true', '$null', '@()', '@(1)', '2n'],
  ...["(1, '2')", '@{ k = 1 }', '([ordered]@{ k = 1 })', '$a', '"$a"', '$(if (0) { 1 })'],
];

const type = fc.oneof(fc.constant(''), fc.constantFrom(...TYPES.map((name) => `[${name}]`)));
const value = fc.constantFrom(...VALUES);
const line = fc
  .tuple(type, fc.constantFrom('$a =', '$a =', '$b =', '$script:A =', '$a +=', '$b = $a ='), value)
  .map(([before, target, after]) => `${before}${target} ${after}`);
const head = fc
  .tuple(type, fc.option(value, { freq: 4 }), fc.constantFrom('', '[CmdletBinding()]'))
  .map(([before, given, binding]) => `${binding}param(${before}$a${given ? ` = ${given}` : ''})`);
const file = fc
  .tuple(fc.oneof(head, line), fc.array(line, { maxLength: 2 }))
  .map(([first, rest]) => [first, ...rest].join('\n'));

test('a file that is read sets the same variables in PowerShell', async () => {
  const texts = fc.sample(file, { seed: SEED, numRuns: RUNS });
  const read = texts.filter((text) => ourVariables(text) !== 'refused');
  expect(read.length).toBeGreaterThan(RUNS / 3);
  const answers = await judge(read.map(dotSourcing));
  read.forEach((text, index) => {
    expect.soft(ourVariables(text), text).toEqual(outcome(answers[index]));
  });
});

test('what is written gives PowerShell and the reader the same names, values and types', async () => {
  const entries = fc.sample(fc.tuple(awkwardKey, typedValue), { seed: SEED, numRuns: RUNS });
  const samples = entries.flatMap(([name, typed]) => {
    const node = nodeOf(typed);
    try {
      return { name, node, text: stringifyVariables(new Map([[name, node]])) };
    } catch (error) {
      if (error instanceof PSDataError && error.code === 'INVALID_KEY') return [];
      throw error;
    }
  });
  expect(samples.length).toBeGreaterThan(RUNS / 3);
  const answers = await judge(samples.map(({ text }) => dotSourcing(text)));
  samples.forEach(({ name, node, text }, index) => {
    const expected = canonical({
      type: 'System.Collections.Hashtable',
      entries: [[{ type: 'System.String', text: name }, describeNode(node)]],
    });
    expect.soft(answers[index], text).toEqual({ value: expected });
    expect.soft(ourVariables(text), text).toEqual(expected);
  });
});
