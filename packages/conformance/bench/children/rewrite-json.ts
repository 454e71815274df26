// What the commands are compared with: reads a JSON file and prints it again. Argument: file.
import { readFileSync, writeFileSync } from 'node:fs';
import { indentedJson } from '../workloads/records.js';

writeFileSync(1, `${indentedJson(JSON.parse(readFileSync(process.argv[2] ?? '', 'utf8')))}\n`);
