import { shapeOf, type LeafValue } from '@psdata/model/internal';
import { unlessRefused } from '@psdata/text/internal';

/** Milliseconds since 1970 in UTC. An offset after them only tells the zone of the writer. */
const WINDOWS_DATE = /^\/Date\((-?\d+)([-+]\d{4})?\)\/$/;

export function isWindowsDate(value: unknown): value is string {
  return typeof value === 'string' && WINDOWS_DATE.test(value);
}

/** The date in UTC, or undefined if .NET has no such year. */
export function windowsDate(text: string): LeafValue | undefined {
  const date = new Date(Number(WINDOWS_DATE.exec(text)?.[1]));
  return unlessRefused(() => shapeOf(date) as LeafValue);
}
