// Times another library as it writes and reads the records in its own format. Argument: its name.
import assert from 'node:assert/strict';
import * as toml from 'smol-toml';
import * as yaml from 'yaml';
import { asRead, flattened, interleave } from '../harness/timing.js';
import { configuration, indentedJson, RECORDS } from '../workloads/records.js';

export type Peer = keyof typeof PEERS;

interface Library {
  readonly parse: (text: string) => unknown;
  readonly stringify: (value: object) => string;
}

const PEERS = { 'smol-toml': toml, yaml };
const { parse, stringify }: Library = PEERS[process.argv[2] as Peer];

// The run that checks the result also warms the code up.
const text = asRead(stringify(configuration(RECORDS)));
assert.ok(indentedJson(parse(text)) === indentedJson(configuration(RECORDS)), 'A wrong result.');

const schedule = { turns: 1, warmUp: 0, runs: 3 };
const reading = interleave({ read: () => parse(text) }, schedule);
const data = configuration(RECORDS);
const writing = interleave({ write: () => flattened(stringify(data)) }, schedule);
console.log(JSON.stringify({ ...reading, ...writing }));
