// What `keepShapes` buys: the same bundle, with that function and with it emptied.
import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inChild, PACKAGE, SCRATCH } from '../harness/children.js';
import { ratio, type Figure } from '../harness/figures.js';

const ENTRY = `export { parse } from '@psdata/reader'; export { stringify } from '@psdata/writer';`;

export function* collections(): Iterable<Figure> {
  const [kept, emptied] = [join(SCRATCH, 'kept.cjs'), join(SCRATCH, 'emptied.cjs')];
  const { outputFiles } = buildSync({
    stdin: { contents: ENTRY, resolveDir: PACKAGE },
    tsconfigRaw: {},
    bundle: true,
    format: 'cjs',
    write: false,
  });
  const code = outputFiles.map(({ text }) => text).join('');
  const without = code.replace(/function keepShapes\(\w+\) \{/, '$& return;');
  assert.notEqual(without, code);
  writeFileSync(kept, code);
  writeFileSync(emptied, without);
  for (const operation of ['parse', 'stringify']) {
    const time = (bundle: string): number =>
      inChild('after-collections', operation, bundle) as number;
    yield ratio(`\`${operation}\` between full collections, without / with \`keepShapes\``, [
      time(emptied),
      time(kept),
    ]);
  }
}
