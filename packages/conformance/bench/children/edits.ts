// Times as many edits as the document has records. Argument: count.
import { parseDocument } from '@psdata/editor';
import { parse } from '@psdata/reader';
import { stringify } from '@psdata/writer';
import assert from 'node:assert/strict';
import { asRead, flattened } from '../harness/timing.js';
import { configuration } from '../workloads/records.js';

const count = Number(process.argv[2]);
const data = configuration(count);
const text = asRead(stringify(data));

function edit(): string {
  const document = parseDocument(text);
  for (let index = 0; index < count; index++) {
    if (index % 3 === 0) document.set(`Records[${index}].Port`, 80);
    else if (index % 3 === 1) document.append(`Records[${index}].Tags`, 'new');
    else document.delete(`Records[${index}].Region`);
  }
  return flattened(document.toString());
}

const start = performance.now();
const edited = edit();
const time = performance.now() - start;

data.Records.forEach((record, index) => {
  if (index % 3 === 0) record.Port = 80;
  else if (index % 3 === 1) record.Tags.push('new');
  else delete record.Region;
});
assert.deepEqual(parse(edited), data);
console.log(time);
