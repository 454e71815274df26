import { leaf, type LeafValue } from '@psdata/model/internal';
import { DATE_TIME } from '../shared/dates.js';

/** Milliseconds since 1970 in UTC. An offset after them only tells the zone of the writer. */
const WINDOWS_DATE = /^\/Date\((-?\d+)([-+]\d{4})?\)\/$/;

export function isWindowsDate(value: unknown): value is string {
  return typeof value === 'string' && WINDOWS_DATE.test(value);
}

/** The date in UTC, or undefined if .NET has no such year. */
export function windowsDate(text: string): LeafValue | undefined {
  const date = new Date(Number(WINDOWS_DATE.exec(text)?.[1]));
  const year = date.getUTCFullYear();
  if (!(year >= 1 && year <= 9999)) return undefined;
  return leaf(DATE_TIME, date.toISOString().replace('Z', '0000Z'));
}
