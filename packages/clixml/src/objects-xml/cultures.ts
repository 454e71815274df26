// ConvertTo-Xml writes numbers and dates in the culture of its session, and does not say which.

export type DateOrder = 'mdy' | 'dmy';

export const DATE_TYPE = /^System\.Date(Time|TimeOffset|Only)$/;

/** No culture puts a group separator in these texts, so a comma is the decimal point. */
export function invariantNumber(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[,\u066b]/, '.')
    .replaceAll('\u2212', '-')
    .replace('∞', 'Infinity');
}

const DAY = /(?<first>\d+)(?<separator>[-/.]) ?(?<second>\d+)[-/.] ?(?<third>\d+)\.?/;
const TIME = /\s(?<hour>\d\d?)[:.](?<rest>\d\d[:.]\d\d)(?:\s(?<half>[ap])\.?\s?m\.?)?/;
const CULTURE_DATE = new RegExp(
  `^${DAY.source}(?:${TIME.source})?(?: (?<offset>[-+]\\d\\d:\\d\\d))?$`,
  'i',
);
/** Today's years in the Persian, Hijri and Thai calendars, which some cultures count in. */
const OTHER_CALENDAR = /^(1[34]|25)\d\d$/;

/** The order of the dates with slashes in a document, if one of them can be read only one way. */
export function evidentOrder(xml: string): DateOrder | undefined {
  const dates = xml.matchAll(/"System\.Date\w+"[^<>]{0,200}>(\d\d?)\/(\d\d?)\//g);
  for (const [, first, second] of dates) {
    if (Number(first) > 12) return 'dmy';
    if (Number(second) > 12) return 'mdy';
  }
  return undefined;
}

/** A date in ISO's form, or undefined. `orderOfSlashes` is asked only where the order matters. */
export function isoDate(text: string, orderOfSlashes: () => DateOrder): string | undefined {
  if (/^\d{4}-\d\d-\d\d(T|$)/.test(text)) return text;
  const parts = CULTURE_DATE.exec(text)?.groups;
  if (!parts) return undefined;
  const { first = '', second = '', third = '', separator, hour, rest = '', half } = parts;
  const year = first.length === 4 ? first : third;
  if (year.length !== 4 || OTHER_CALENDAR.test(year)) return undefined;
  const isMonthFirst = (): boolean =>
    separator === '/' && Number(first) !== Number(second) && orderOfSlashes() === 'mdy';
  const [month, day] =
    year === first ? [second, third] : isMonthFirst() ? [first, second] : [second, first];
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  if (hour === undefined) return date;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  return `${date}T${String(hours).padStart(2, '0')}:${rest.replace('.', ':')}${parts.offset ?? ''}`;
}
