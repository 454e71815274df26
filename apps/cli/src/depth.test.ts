// No limit on nesting may rest on the size of the call stack, which differs between engines.
import { expect, test } from 'vitest';
import { useBundle } from '../test/bundle.js';

const { psdata } = useBundle();

/** V8's default is 984 KB. The rest is left for the program that calls a library. */
const SMALLER_STACK = ['--stack-size=880'];

function outcome(args, input) {
  const { status, stderr } = psdata([...args, '--max-depth', '99999'], input, SMALLER_STACK);
  return status === 0 ? 'done' : (/\[(\w+)\]$/m.exec(stderr)?.[1] ?? stderr.slice(0, 300));
}

const nested = (open, close, depth) => `${open.repeat(depth)}1${close.repeat(depth)}`;

// Each with the most levels that it may have.
test.each([
  ['@{a=', '}', 500],
  ['@(1,', ')', 399],
  ['[pscustomobject]@{a=', '}', 399],
  ['$(', ')', 520],
  ['if(1){', '}', 520],
  ['(Join-Path a ', ')', 399],
  ['(0 -or 1 -band 1 -eq 1 + 1 * 1 .. ', ')', 75],
  ['(', ' * 1 + 1 -eq 1 -band 1 -or 0)', 133],
  ['(1 + ', ')', 260],
])('%s fits the stack as deep as it may go', (open, close, depth) => {
  const deepest = nested(open, close, depth);
  expect(outcome(['convert', '--from', 'psd1', '--to', 'psd1'], deepest)).toMatch(/done|INVALID_/);
  expect(outcome(['format'], deepest)).toBe('done');
  expect(outcome(['convert', '--from', 'psd1'], nested(open, close, depth + 1))).toBe('MAX_DEPTH');
});

test('500 levels pass through every nested format, and through an edit', () => {
  const json = nested('{"a":', '}', 500);
  for (const to of ['json', 'yaml', 'psd1'])
    expect(outcome(['convert', '--from', 'yaml', '--to', to], json)).toBe('done');
  const psd1 = nested('@{a=', '}', 500);
  expect(outcome(['set', '-', Array(500).fill('a').join('.'), 'x'], psd1)).toBe('done');
  expect(outcome(['check'], psd1)).toBe('done');
  const xml = `<Objs>${'<Obj N="a"><MS>'.repeat(500)}${'</MS></Obj>'.repeat(500)}</Objs>`;
  expect(outcome(['convert', '--to', 'json'], xml)).toBe('done');
  expect(outcome(['convert', '--from', 'json'], `[${json}]`)).toBe('MAX_DEPTH');
});

test.each([
  ['commas in brackets', `${nested(`(${','.repeat(400)}`, ')', 100)} * 2`],
  // About the longest path that fits on a command line of Windows.
  ['a path of new keys', '@{}', ['set', '-', Array(15_000).fill('a').join('.'), 'x']],
])('%s cannot build anything deeper', (_, input, args = ['convert', '--from', 'psd1']) => {
  expect(outcome(args, input)).toBe('MAX_DEPTH');
});
