import { scanBlock } from '@psdata/syntax/internal';
import { reasonFor, type Disagreement } from '../../src/excused.js';

const DELIBERATE_REFUSALS = {
  'The end depends on how the code is parsed': [/^This reads differently/],
  'A bracket or a quote is unmatched in one of the two readings': [
    /is never closed|has no opening bracket to match/,
  ],
};

/** The texts that parse, and whose block we refuse or end elsewhere than the parser. */
export function blockDisagreements(
  texts: readonly string[],
  ends: readonly number[],
): Disagreement[] {
  return texts.flatMap((name, index) => {
    const [ours, theirs] = [scanBlock(name, 0), ends[index]];
    if (theirs === -1 || ('end' in ours && ours.end === theirs)) return [];
    const reason = 'fault' in ours ? reasonFor(DELIBERATE_REFUSALS, ours.fault) : undefined;
    return { name, ours, theirs, reason };
  });
}
