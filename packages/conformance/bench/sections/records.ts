import { join } from 'node:path';
import type { Peer } from '../children/peers.js';
import type { Operation, Times } from '../children/records.js';
import { inChild, SCRATCH } from '../harness/children.js';
import { atMost, ratio, rounded, type Figure } from '../harness/figures.js';
import { RECORDS } from '../workloads/records.js';

const LABELS: Record<Operation, string> = {
  parse: '`parse`',
  stringify: '`stringify`',
  everyNode: '`parseNode`, every node visited',
  edit: '`parseDocument`, `set`, `toString`',
};

const TASKS = { parse: 'read', stringify: 'write' } as const;

const measured = new Map<string, Times>();

/** Sections share a measurement, so that the table shows one time for one thing. */
export function times(operation: Operation, count: number): Times {
  const key = `${operation} ${count}`;
  const result = measured.get(key) ?? (inChild('records', operation, count) as Times);
  measured.set(key, result);
  return result;
}

export function againstJson(operation: Operation, limit?: number): Figure {
  const { ours, json } = times(operation, RECORDS);
  const baseline = operation === 'stringify' ? 'indented `JSON.stringify`' : '`JSON.parse`';
  const target = limit === undefined ? undefined : atMost(limit);
  const figure = ratio(`${LABELS[operation]} / ${baseline}`, [ours, json], target);
  if (operation !== 'parse' && operation !== 'stringify') return figure;
  return {
    ...figure,
    results: { [TASKS[operation]]: { psdata: { ms: ours }, json: { ms: json } } },
  };
}

export function* peers(): Iterable<Figure> {
  for (const peer of ['smol-toml', 'yaml'] satisfies Peer[]) {
    const theirs = inChild('peers', peer) as Record<'read' | 'write', number>;
    for (const operation of ['parse', 'stringify'] as const) {
      const task = TASKS[operation];
      const name = `${peer} / psdata, ${LABELS[operation]}`;
      const figure = ratio(name, [theirs[task], times(operation, RECORDS).ours]);
      yield { ...figure, results: { [task]: { [peer]: { ms: theirs[task] } } } };
    }
  }
}

/** More data also means more work for the collector, so JSON's growth is the measure, and not 10. */
export function* scale(): Iterable<Figure> {
  for (const operation of ['parse', 'stringify', 'everyNode'] as const) {
    const [small, large] = [times(operation, RECORDS), times(operation, RECORDS * 10)];
    const name = `${LABELS[operation]}: growth at ten times the records / JSON's`;
    const growth = [large.ours / small.ours, large.json / small.json] as const;
    const figure = ratio(name, growth, atMost(1), 'times');
    yield { ...figure, detail: `${figure.detail}; ${rounded(large.ours)} ms` };
  }
}

export function recordFiles(count: number): { psd1: string; json: string } {
  const stem = join(SCRATCH, `records-${count}`);
  return inChild('write-records', stem, count) as { psd1: string; json: string };
}
