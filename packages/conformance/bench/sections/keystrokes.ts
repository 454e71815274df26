import { join } from 'node:path';
import { COMMAND, inChild, SCRATCH } from '../harness/children.js';
import { below, rounded, type Figure } from '../harness/figures.js';

const LINES = 5000;

export function* keystrokes(): Iterable<Figure> {
  const file = join(SCRATCH, 'typed.psd1');
  const { median, most } = inChild('keystrokes', COMMAND, file, LINES) as Record<
    'median' | 'most',
    number
  >;
  yield {
    name: `From a keystroke to diagnostics, ${rounded(LINES)} lines`,
    value: median,
    measured: `${rounded(median)} ms`,
    detail: `the slowest took ${rounded(most)} ms`,
    target: below(50, 'ms'),
  };
}
