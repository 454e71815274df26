import { join } from 'node:path';
import type { Operation, Times } from '../children/records.js';
import { inChild, SCRATCH } from '../harness/children.js';
import { atMost, ratio, type Figure } from '../harness/figures.js';
import { RECORDS } from '../workloads/records.js';

const LABELS: Record<Operation, string> = {
  parse: '`parse`',
  stringify: '`stringify`',
  parseNode: '`parseNode`',
  everyNode: '`parseNode`, then `toJS` of it all',
  edit: '`parseDocument`, `set`, `toString`',
};

const measured = new Map<string, Times>();

/** Sections share a measurement, so that the table shows one time for one thing. */
function times(operation: Operation, count: number): Times {
  const key = `${operation} ${count}`;
  const result = measured.get(key) ?? (inChild('records', operation, count) as Times);
  measured.set(key, result);
  return result;
}

export function againstJson(operation: Operation, limit?: number): Figure {
  const { ours, json } = times(operation, RECORDS);
  const baseline = operation === 'stringify' ? 'indented `JSON.stringify`' : '`JSON.parse`';
  return ratio(
    `${LABELS[operation]} / ${baseline}`,
    [ours, json],
    limit === undefined ? undefined : atMost(limit),
  );
}

export function* scale(): Iterable<Figure> {
  for (const operation of ['parse', 'stringify', 'parseNode', 'edit'] as const) {
    // An edit of ten times the usual records does not fit Node's default heap.
    const count = operation === 'edit' ? RECORDS / 10 : RECORDS;
    const [small, large] = [times(operation, count), times(operation, count * 10)];
    const name = `${LABELS[operation]}, ten times the records`;
    const figure = ratio(name, [large.ours, small.ours], atMost(12));
    const { measured: json } = ratio('JSON', [large.json, small.json]);
    yield { ...figure, detail: `${figure.detail}; JSON ${json}` };
  }
}

export function recordFiles(count: number): { psd1: string; json: string } {
  const stem = join(SCRATCH, `records-${count}`);
  return inChild('write-records', stem, count) as { psd1: string; json: string };
}

function peaks(count: number): [ours: number, json: number] {
  const { psd1, json } = recordFiles(count);
  return [inChild('memory', psd1, count) as number, inChild('memory', json, count) as number];
}

export function* memory(): Iterable<Figure> {
  const [small, large] = [peaks(RECORDS), peaks(RECORDS * 10)];
  const name = 'Peak memory, `parse` / `JSON.parse`';
  yield ratio(name, small, atMost(1.5), 'MB');
  yield ratio(`${name}, ten times the records`, large, atMost(1.5), 'MB');
  yield ratio(
    'Peak memory of `parse`, ten times the records',
    [large[0], small[0]],
    atMost(12),
    'MB',
  );
}
