import { parseNode } from '@psdata/reader';
import { expect, test } from 'vitest';
import { describeNode } from '../../src/describe-node.js';
import { substituted } from './expected.js';
import { typedSamples } from './typed-samples.js';

test.each(['restricted', 'constrained', 'full'] as const)(
  'parseNode reads what %s mode writes, in that mode and as either version',
  (languageMode) => {
    typedSamples(languageMode, 1000).forEach(({ text, expected }, index) => {
      const version = index % 2 || /semver|SemanticVersion|only\b/i.test(text) ? '7' : '5.1';
      const read = describeNode(parseNode(text, { languageMode, version }));
      expect(substituted(read, 'full'), text).toEqual(expected);
    });
  },
);
