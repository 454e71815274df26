import type { LanguageMode } from '@psdata/model';
import { map, nodeOf, stringLeaf } from '@psdata/model/internal';
import { stringify } from '@psdata/writer';
import fc from 'fast-check';
import { describeNode } from '../../src/describe-node.js';
import { LAYOUTS } from '../../src/generators/layouts.js';
import { typedValue } from '../../src/generators/typed-values.js';
import { substituted } from './expected.js';

/** Typed values in a table, with their text in one mode and what that must give. */
export function typedSamples(languageMode: LanguageMode, count: number, more = {}) {
  const casts = languageMode === 'restricted' ? fc.constant(false) : fc.boolean();
  const sample = fc.tuple(typedValue, fc.constantFrom(...LAYOUTS), casts, casts);
  return fc
    .sample(sample, { seed: 40, numRuns: count })
    .map(([value, layout, explicit, fullTypeName]) => {
      const node = nodeOf(map([stringLeaf('value')], [value]));
      const options = { ...layout, sortKeys: false, languageMode, explicit, fullTypeName, ...more };
      return {
        text: stringify(node, options),
        expected: substituted(describeNode(node), languageMode),
      };
    });
}
