import { parseDocument } from '@psdata/editor';
import { diff, walk } from '@psdata/model';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpusFiles } from '../../src/corpus.js';
import { ourAnswer } from '../reader/compare.js';
import { commentsIn } from './comments-in.js';

const options = { unresolved: 'keep' } as const;
const rootOf = (document) => document.select('')[0];

/** What each member's comments say, by its path. A computed member has none of its own. */
function commentsByPath(document) {
  return Array.from(walk(rootOf(document)), ({ path }) => {
    try {
      return `${path}: ${document.getComment(path)}`;
    } catch (error) {
      return `${path}: ${error.code}`;
    }
  }).sort();
}

test('every real file is sorted to the same value, with each comment on its entry', () => {
  const files = corpusFiles('.psd1').filter(
    (file) => !ourAnswer(readFileSync(file), options).error,
  );
  let changed = 0;
  for (const file of files) {
    const [before, after] = [0, 1].map(() => parseDocument(readFileSync(file), options));
    if (after.sort().length > 0) changed++;
    expect(diff(rootOf(before), rootOf(after), { types: true }), file).toEqual([]);
    expect(commentsIn(after.toString()), file).toEqual(commentsIn(before.toString()));
    expect(commentsByPath(after), file).toEqual(commentsByPath(before));
    expect(after.sort(), file).toEqual([]);
  }
  expect(changed).toBeGreaterThan(0);
});
