import fc from 'fast-check';
import { expect, test } from 'vitest';
import { converted } from '../../../../apps/cli/test/run.js';
import { untyped } from '../../src/description.js';
import { judge } from '../../src/judge.js';

// powershell-yaml takes a plain scalar for a number or a boolean whenever .NET can parse it as one.
const PARSABLE = `$args | Where-Object {
  [double]::TryParse($_, 'Any', [cultureinfo]::InvariantCulture, [ref]0.0) -or [bool]::TryParse($_, [ref]$false)
}`;

test('no string that .NET parses as another value is written plain', async () => {
  const piece = fc.constantFrom(...'1 20 , . e E - + ( ) ¤ nAn inFinity tRue x'.split(' '), ' ');
  const pieces = fc.array(piece, { minLength: 1, maxLength: 5 });
  const texts = fc.sample(pieces, { seed: 1, numRuns: 20_000 }).map((parts) => parts.join(''));
  const [answer] = await judge([{ ask: 'script', text: PARSABLE, args: [...new Set(texts)] }]);
  const parsable = untyped(answer?.value) as string[];
  expect(parsable.length).toBeGreaterThan(200);
  const lines = (await converted('json', 'yaml', JSON.stringify(parsable))).trimEnd().split('\n');
  expect(lines.filter((line) => !/^- ["']/.test(line))).toEqual([]);
});
