import { parse, parseNode, PSDataError } from '@psdata/reader';
import { evaluateScript, tableDeferrer } from '@psdata/reader/internal';
import { visit } from '@psdata/syntax';
import { parseScript } from '@psdata/syntax/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPlain } from '../../../reader/src/plain/read-plain.js';
import { dataText, mutated, plainText } from './texts.js';

function attempt(read) {
  try {
    const value = read();
    // Equality of objects ignores the order of keys, and this text does not.
    return {
      value,
      order: JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? '' : part)),
    };
  } catch (error) {
    if (error instanceof PSDataError) return { error: [error.code, error.message] };
    throw error;
  }
}

test('the direct path for plain literals equals the general one, errors included', () => {
  const options = fc.record({
    version: fc.constantFrom('7', '5.1'),
    maxDepth: fc.constantFrom(256, 256, 0, 1, 2, 3, 5, 7),
    languageMode: fc.constantFrom('full', 'restricted'),
  });
  let direct = 0;
  fc.assert(
    fc.property(fc.oneof(plainText, mutated(plainText)), options, (text, settings) => {
      if (readPlain(text, settings) !== undefined) direct++;
      expect(attempt(() => parse(text, settings))).toEqual(
        attempt(() => parseNode(text, settings).toJS()),
      );
    }),
    { seed: 4, numRuns: 6000 },
  );
  expect(direct).toBeGreaterThan(600);
});

test('deferring tables changes neither tree, comments, values, ranges nor errors', () => {
  const texts = fc.oneof(plainText, dataText, mutated(plainText), mutated(dataText));
  let deferred = 0;
  const read = (text, maxDepth, deferTable?) => {
    const script = parseScript(text, { maxDepth, deferTable });
    const value = evaluateScript(script, { maxDepth, unresolved: 'keep' });
    const tree: unknown[] = [];
    visit(script.statements, (node) => {
      if (node.kind === 'table' && node.isDeferred) deferred++;
      tree.push(node.kind, node.start, node.end);
    });
    return [structuredClone(value), tree, script.comments];
  };
  fc.assert(
    fc.property(texts, fc.constantFrom(256, 256, 33, 2), (text, maxDepth) => {
      expect(attempt(() => read(text, maxDepth, tableDeferrer(0)))).toEqual(
        attempt(() => read(text, maxDepth)),
      );
    }),
    { seed: 6, numRuns: 3000 },
  );
  expect(deferred).toBeGreaterThan(100);
});
