// The ways to write a date that a cast takes. .NET reads many more, some with today's date filled in. Those are refused, not guessed.
import { roundHalfToEven } from '@psdata/rules/internal';
import { trim } from '../conversions/trim.js';
import { ticksOfTime } from './ticks.js';

export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';
const MONTHS =
  'January February March April May June July August September October November December';

const DAY_FORMS = [
  /^(?<year>\d{4})([-/.])(?<month>\d\d?|[a-z]+)(?:\2(?<day>\d\d?))?/i,
  /^(?<month>\d\d?)([-/.])(?<day>\d\d?)\2(?<year>\d{4}|\d\d)/,
  /^(?<day>\d\d?)([- ])(?<month>[a-z]+)\2(?<year>\d{4}|\d\d)/i,
  /^(?<month>[a-z]+)\.? (?:(?<day>\d\d?),? )?(?<year>\d{4})/i,
];
const ISO_TIME = /^T(\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?/i;
const TIME = /^,? (\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d+))?)?|(?= ?[ap]m))(?: ?([ap])m\b)?/i;
const ZONE = /^ ?(?:z|gmt|([+-])(\d\d?)(?::?([0-5]\d))?)$/i;

export interface WrittenDate {
  readonly ticks: bigint;
  /** Minutes ahead of UTC, if the text names a zone. */
  readonly offset?: number;
  /** How the time of day follows the day, if it does: after ISO's `T`, or after a space. */
  readonly time?: 'iso' | 'spaced' | undefined;
}

/** The place of a name, in full or in three letters, in a list of names. -1 if it has none. */
function indexOfName(names: string, written: string): number {
  const wanted = written.toLowerCase();
  const list = names.toLowerCase().split(' ');
  return list.findIndex((name) => name === wanted || name.slice(0, 3) === wanted);
}

/** Midnight of the day that the text starts with, and the text after it. */
function readDay(text: string): [midnight: Date, rest: string] | undefined {
  const [prefix = '', name = ''] = /^([a-z]+),? /i.exec(text) ?? [];
  const weekday = indexOfName(WEEKDAYS, name);
  const dated = weekday < 0 ? text : text.slice(prefix.length);
  const match = DAY_FORMS.map((form) => form.exec(dated)).find(Boolean);
  if (!match) return undefined;
  const { year = '', month = '', day } = match.groups ?? {};
  const rest = dated.slice(match[0].length);
  const century = year.length > 2 ? 0 : Number(year) < 50 ? 2000 : 1900;
  const monthIndex = Number(month) ? Number(month) - 1 : indexOfName(MONTHS, month);
  const midnight = new Date(0);
  midnight.setUTCFullYear(century + Number(year), monthIndex, Number(day ?? 1));
  const exists = midnight.getUTCMonth() === monthIndex && midnight.getUTCFullYear() > 0;
  const agrees = weekday < 0 || weekday === midnight.getUTCDay();
  return exists && agrees && (day || !rest) ? [midnight, rest] : undefined;
}

/** A date in one of the forms that people write, read in the invariant culture. */
export function readDate(written: string): WrittenDate | undefined {
  const text = trim(written).replace(/[ \t\xa0\u202f]+/g, ' ');
  const [midnight, rest = ''] = readDay(text) ?? [];
  if (!midnight) return undefined;
  const isIso = /^\d{4}-\d\d-\d\d(?!\d)/.test(text);
  const [time = '', hourText = 0, minute = 0, second = 0, fraction = 0, half] =
    (isIso ? ISO_TIME.exec(rest) : null) ?? TIME.exec(rest) ?? [];
  let hour = Number(hourText);
  const isMorning = half?.toLowerCase() === 'a';
  if (hour > (isMorning ? 12 : 23) || Number(minute) > 59 || Number(second) > 59) return undefined;
  if (half) hour = (hour % 12) + (isMorning ? 0 : 12);
  const ticks =
    ticksOfTime(midnight.setUTCHours(hour, Number(minute), Number(second))) +
    fractionTicks(String(fraction));
  const form = time ? (/^T/i.test(time) ? 'iso' : 'spaced') : undefined;
  if (time === rest) return { ticks, time: form };

  const [zone, sign, hours = 0, minutes = 0] = ZONE.exec(rest.slice(time.length)) ?? [];
  const offset = Number(hours) * 60 + Number(minutes);
  if (/T\d.*gmt/i.test(rest)) return undefined;
  if (!zone || offset > 14 * 60 || !(time || (isIso && !sign))) return undefined;
  return { ticks, offset: sign === '-' ? -offset : offset, time: form };
}

/** Digit by digit in floating point, as .NET does: that decides which way an eighth digit rounds. */
function fractionTicks(digits: string): bigint {
  let seconds = 0;
  let unit = 0.1;
  for (const digit of digits) {
    seconds += Number(digit) * unit;
    unit *= 0.1;
  }
  return BigInt(roundHalfToEven(seconds * 1e7));
}
