// Times one operation when full collections come between the calls. Arguments: operation, bundle.
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { configuration } from '../workloads/records.js';

type Library = Record<'parse' | 'stringify', (input: unknown) => unknown>;

const RECORDS = 2000;
const RUNS = 21;

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc') as () => void;
const library = createRequire(import.meta.url)(process.argv[3] ?? '') as Library;
const operation = process.argv[2] as keyof Library;
const data = configuration(RECORDS);
const input = operation === 'parse' ? library.stringify(data) : data;

const times = Array.from({ length: RUNS }, () => {
  for (let count = 0; count < 3; count++) collect();
  const start = performance.now();
  library[operation](input);
  return performance.now() - start;
});
console.log(times.sort((a, b) => a - b)[RUNS >> 1]);
