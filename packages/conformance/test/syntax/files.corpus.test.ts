import { parseSyntax, visit, type Entry } from '@psdata/syntax';
import { decodeText } from '@psdata/text';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpusFiles, fingerprint } from '../../src/corpus.js';
import { pick, seeded } from '../edits/random-edits.js';
import { faultsOfShape } from './shape.js';

const files = corpusFiles('.psd1').map((file) => ({
  name: fingerprint(file),
  tree: parseSyntax(decodeText(readFileSync(file)).text),
}));

function entriesOf(root) {
  const entries: Entry[] = [];
  visit(root, (node) => {
    if (node.kind === 'entry') entries.push(node);
  });
  return entries;
}

test('the tokens of real files cover them exactly', () => {
  expect(
    files.flatMap(({ name, tree }) => faultsOfShape(tree).map((fault) => `${name}: ${fault}`)),
  ).toEqual([]);
});

test('a real entry that loses its = gets one diagnostic, and the others stay', () => {
  const random = seeded(9);
  let tried = 0;
  for (const { name, tree } of files) {
    const entries = entriesOf(tree.root);
    if (tree.diagnostics.length > 0 || entries.length === 0) continue;
    const { key, start, end } = pick(random, entries);
    const equals =
      tree.tokens.find((token) => token.kind === 'equals' && token.start >= key.end)?.start ?? 0;
    const damaged = parseSyntax(`${tree.text.slice(0, equals)}:${tree.text.slice(equals + 1)}`);
    const others = (all) =>
      all
        .filter((entry) => entry.start < start || entry.start >= end)
        .map((entry) => [entry.start, entry.end]);
    expect(damaged.diagnostics, name).toHaveLength(1);
    expect(others(entriesOf(damaged.root)), name).toEqual(others(entries));
    tried++;
  }
  expect(tried).toBeGreaterThan(0);
});
