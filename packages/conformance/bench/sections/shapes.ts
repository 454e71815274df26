import { inChild } from '../harness/children.js';
import { atMost, ratio, type Figure } from '../harness/figures.js';
import { RECORDS } from '../workloads/records.js';
import { SHAPES, STEP } from '../workloads/shapes.js';

/** Midway, as a factor, between linear growth and quadratic growth. */
const LINEAR = atMost(STEP ** 1.5);

type Times = Record<'stringify' | 'parse' | 'parseNode', number>;

export function* shapes(): Iterable<Figure> {
  for (const [shape, { name, size }] of Object.entries(SHAPES)) {
    const full = inChild('shapes', shape, size) as Times;
    const quarter = inChild('shapes', shape, size / STEP) as Times;
    for (const operation of Object.keys(full) as (keyof Times)[]) {
      const times = [full[operation], quarter[operation]] as const;
      yield ratio(`\`${operation}\`, ${name} / a quarter`, times, LINEAR);
    }
  }
}

export function* layers(): Iterable<Figure> {
  const times = (count: number): Record<string, number> =>
    inChild('layers', count) as Record<string, number>;
  const [full, quarter] = [times(RECORDS), times(RECORDS / STEP)];
  for (const [name, time] of Object.entries(full))
    yield ratio(
      `\`${name}\` by key, the records / a quarter`,
      [time, quarter[name] ?? NaN],
      LINEAR,
    );
}
