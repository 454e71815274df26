// Whole commands against a Node script that reads and rewrites the same records as JSON.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { built, COMMAND, costOf, SCRATCH, type Cost } from '../harness/children.js';
import { atMost, ratio, type Figure, type Task } from '../harness/figures.js';
import { median } from '../harness/timing.js';
import { COMMAND_RECORDS } from '../workloads/records.js';
import { recordFiles } from './records.js';

const TURNS = 5;

interface Program {
  readonly args: readonly string[];
  /** What it must print. */
  readonly output: string;
  readonly costs: Cost[];
}

function medianCost({ costs }: Program): Cost {
  return { ms: median(costs.map(({ ms }) => ms)), mb: median(costs.map(({ mb }) => mb)) };
}

export function* commands(): Iterable<Figure> {
  const files = recordFiles(COMMAND_RECORDS);
  const psd1 = readFileSync(files.psd1, 'utf8');
  const json = readFileSync(files.json, 'utf8');
  const narrower = psd1.replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));
  const program = (output: string, ...args: string[]): Program => ({ args, output, costs: [] });
  const psdata = (output: string, ...args: string[]): Program => program(output, COMMAND, ...args);

  const script = program(json, built('rewrite-json', 'cjs'), files.json);
  const cases: [Task, name: string, limit: number, Program][] = [
    [
      'toJson',
      '`convert` psd1 to JSON',
      2,
      psdata(json, 'convert', files.psd1, '--to', 'json', '--indent', '4'),
    ],
    ['toPsd1', '`convert` JSON to psd1', 2, psdata(psd1, 'convert', files.json, '--to', 'psd1')],
    [
      'check',
      '`check`',
      4,
      psdata('[]\n', 'check', files.psd1, '--json', '--ignore', 'DATA_FILE_LIMIT'),
    ],
    ['format', '`format`', 4, psdata(narrower, 'format', files.psd1, '--indent', '2')],
  ];

  const printed = join(SCRATCH, 'printed.txt');
  for (let turn = 0; turn < TURNS; turn++) {
    for (const { args, output, costs } of [script, ...cases.map((row) => row[3])]) {
      costs.push(costOf(args, printed));
      assert.ok(readFileSync(printed, 'utf8') === output, `A wrong result from ${args.join(' ')}`);
    }
  }

  const theirs = medianCost(script);
  for (const [task, name, limit, command] of cases) {
    const ours = medianCost(command);
    yield {
      ...ratio(`${name} / the JSON script, time`, [ours.ms, theirs.ms], atMost(limit)),
      results: { [task]: { psdata: ours, json: theirs } },
    };
    yield ratio(`${name} / the JSON script, memory`, [ours.mb, theirs.mb], atMost(limit), 'MB');
  }
}
