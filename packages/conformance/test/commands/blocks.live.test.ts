import { scanBlock, scanCode } from '@psdata/syntax/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { untyped } from '../../src/description.js';
import { expectExcused } from '../../src/excused.js';
import { judge } from '../../src/judge.js';
import { blockDisagreements } from './block-ends.js';
import { trickyBlock } from './code-generator.js';
import { askBlockEnds, blockEnds, SHIPPED_SCRIPTS } from './parser.js';

const texts = fc.sample(trickyBlock, { seed: 41, numRuns: 12_000 });
const [generated, shipped] = await judge([askBlockEnds(texts), SHIPPED_SCRIPTS]);

test('a generated block ends where the parser says, or is refused', () => {
  const ends = blockEnds(generated);
  expect(ends.filter((end) => end !== -1).length).toBeGreaterThan(2000);
  expectExcused('blocks', blockDisagreements(texts, ends));
});

test('every script that ships with PowerShell passes, and each of its blocks', () => {
  const scripts = untyped(shipped?.value) as { name: string; text: string; extents: string[] }[];
  expect(scripts.flatMap(({ extents }) => extents).length).toBeGreaterThan(100);
  for (const { name, text, extents } of scripts) {
    expect(scanCode(text, 0, false), name).toEqual({ end: text.length });
    for (const extent of extents) {
      const [start = 0, end] = extent.split('-').map(Number);
      expect(scanBlock(text, start), `${name} ${extent}`).toEqual({ end });
    }
  }
});
