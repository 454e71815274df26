// Converts an export that is far larger than the memory that this may take.
import assert from 'node:assert/strict';
import { createReadStream, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { COMMAND, costOf, SCRATCH } from '../harness/children.js';
import { below, rounded, type Figure } from '../harness/figures.js';
import { EXPORT_MEGABYTES, writeExport } from '../workloads/export.js';
import { record } from '../workloads/records.js';

const CSV_HEADER = 'Id,Name,Description,Region,Port,Weight,Enabled,Tags,Limits.Cpu,Limits.Memory';

const csvLine = (cells: readonly unknown[]): string => `"${cells.join('","')}"`;

/** A Double that is whole keeps its point. */
const doubleText = (value: number): string => (value % 1 ? String(value) : value.toFixed(1));

function jsonRow(index: number): string {
  const data = record(index);
  return JSON.stringify(data).replace(/(?<="Weight":)[\d.]+/, doubleText(data.Weight));
}

function csvRow(index: number): string {
  const { Weight, Enabled, Tags, Limits, ...others } = record(index);
  const rest = [
    doubleText(Weight),
    Enabled ? 'True' : 'False',
    Tags.join(';'),
    Limits.Cpu,
    Limits.Memory,
  ];
  return csvLine([...Object.values(others), ...rest]);
}

const OUTPUTS = [
  {
    task: 'exportToJsonl',
    name: 'JSON Lines',
    flags: ['--to', 'jsonl'],
    header: [],
    row: jsonRow,
  },
  {
    task: 'exportToCsv',
    name: 'CSV',
    flags: ['--to', 'csv', '--flatten', '--join-lists', ';'],
    header: [csvLine(CSV_HEADER.split(','))],
    row: csvRow,
  },
] as const;

export async function* streaming(): AsyncIterable<Figure> {
  const [input, output] = [join(SCRATCH, 'export.xml'), join(SCRATCH, 'converted.txt')];
  const count = writeExport(input, EXPORT_MEGABYTES * 1e6);
  for (const { task, name, flags, header, row } of OUTPUTS) {
    const cost = costOf([COMMAND, 'convert', input, ...flags, '-o', output]);
    let lines = 0;
    for await (const line of createInterface({ input: createReadStream(output) })) {
      assert.equal(line, header[lines] ?? row(lines - header.length));
      lines++;
    }
    assert.equal(lines, header.length + count);
    rmSync(output);
    yield {
      name: `Peak memory, ${rounded(EXPORT_MEGABYTES)} MB of CLIXML to ${name}`,
      value: cost.mb,
      measured: `${rounded(cost.mb)} MB`,
      detail: `${rounded(count)} objects in ${rounded(cost.ms / 1000)} s`,
      target: below(200, 'MB'),
      results: { [task]: { psdata: cost } },
    };
  }
  rmSync(input);
}
