// Times merging and comparing records that are matched by key, in opposite orders. Argument: count.
import { parseDocument } from '@psdata/editor';
import { diff, merge } from '@psdata/model';
import { parse } from '@psdata/reader';
import { stringify } from '@psdata/writer';
import assert from 'node:assert/strict';
import { asRead, interleave } from '../harness/timing.js';
import { configuration } from '../workloads/records.js';

const base = configuration(Number(process.argv[2]));
const changed = base.Records.map((record) => ({ ...record, Port: 80 }));
const layer = { Records: changed.toReversed() };
const text = asRead(stringify(base));
const options = { key: 'Name' };

function mergeInPlace(): string {
  const document = parseDocument(text);
  document.merge(layer, options);
  return document.toString();
}

assert.deepEqual(merge([base, layer], options).toJS(), { Records: changed });
assert.deepEqual(parse(mergeInPlace()), { Records: changed });
assert.equal(diff(base, layer, options).length, changed.length);

const tasks = {
  merge: () => merge([base, layer], options),
  diff: () => diff(base, layer, options),
  'document.merge': mergeInPlace,
};
console.log(JSON.stringify(interleave(tasks, { turns: 3, warmUp: 0, runs: 1 })));
