// Writes the records to STEM.psd1 and STEM.json. Arguments: stem, count.
import { stringify } from '@psdata/writer';
import { writeFileSync } from 'node:fs';
import { configuration, indentedJson } from '../workloads/records.js';

const [stem = '', count] = process.argv.slice(2);
const data = configuration(Number(count));
const files = { psd1: `${stem}.psd1`, json: `${stem}.json` };
writeFileSync(files.psd1, `${stringify(data)}\n`);
writeFileSync(files.json, `${indentedJson(data)}\n`);
console.log(JSON.stringify(files));
