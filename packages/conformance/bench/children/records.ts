// Times one operation on the records against its JSON counterpart. Arguments: operation, count.
import { parseDocument } from '@psdata/editor';
import type { PSNode } from '@psdata/model';
import { parse, parseNode } from '@psdata/reader';
import { stringify } from '@psdata/writer';
import assert from 'node:assert/strict';
import { asRead, flattened, interleave } from '../harness/timing.js';
import { configuration, indentedJson, RECORDS } from '../workloads/records.js';

export type Operation = keyof typeof OPERATIONS;
export type Times = Record<'ours' | 'json', number>;

interface Comparison {
  readonly ours: () => unknown;
  readonly json: () => unknown;
  /** Whether `ours` gives the right result. */
  readonly isRight: () => boolean;
}

const count = Number(process.argv[3]);

/** The records themselves are let go, or every collection of garbage would have to visit them. */
function texts(): { psd1: string; json: string } {
  const data = configuration(count);
  return { psd1: asRead(stringify(data)), json: asRead(indentedJson(data)) };
}

function reading(): Comparison {
  const { psd1, json } = texts();
  return {
    ours: () => parse(psd1),
    json: (): unknown => JSON.parse(json),
    isRight: () => indentedJson(parse(psd1)) === json,
  };
}

/** Nodes are made as they are asked for, so a tree that nobody walks would seem cheap. */
function sumOfNumbers(node: PSNode): number {
  if (node.kind === 'leaf') return typeof node.value === 'number' ? node.value : 0;
  let sum = 0;
  for (const child of node.children) sum += sumOfNumbers(child);
  return sum;
}

function visiting(): Comparison {
  const { psd1, json } = texts();
  const ours = (): number => sumOfNumbers(parseNode(psd1));
  function isRight(): boolean {
    let sum = 0;
    JSON.parse(json, (_, value) => void (sum += typeof value === 'number' ? value : 0));
    return Math.abs(ours() / sum - 1) < 1e-10;
  }
  return { ours, json: (): unknown => JSON.parse(json), isRight };
}

function editing(): Comparison {
  const { psd1, json } = texts();
  const middle = count / 2;
  const ours = (): string => {
    const document = parseDocument(psd1);
    document.set(`Records[${middle}].Id`, -1);
    return flattened(document.toString());
  };
  return {
    ours,
    json: (): unknown => JSON.parse(json),
    isRight: () => ours() === psd1.replace(`Id = ${middle}\n`, 'Id = -1\n'),
  };
}

function writing(): Comparison {
  const data = configuration(count);
  const ours = (): string => flattened(stringify(data));
  const json = (): string => flattened(indentedJson(data));
  return { ours, json, isRight: () => indentedJson(parse(ours())) === json() };
}

const OPERATIONS = {
  parse: reading,
  everyNode: visiting,
  edit: editing,
  stringify: writing,
};

const operation = process.argv[2] as Operation;
const { isRight, ...tasks } = OPERATIONS[operation]();
const schedule =
  count > RECORDS ? { turns: 1, warmUp: 1, runs: 3 } : { turns: 5, warmUp: 1, runs: 3 };
const times: Times = interleave(tasks, schedule);
assert.ok(isRight(), `${operation} gave a wrong result.`);
console.log(JSON.stringify(times));
