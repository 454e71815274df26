import { quoteString } from '@psdata/rules';
import { heldText } from '../../values/value.js';
import { order, type TypeDescriptor, type TypeInfo } from '../descriptor.js';
import { readDate } from '../time/date-forms.js';
import { CLOCK_LENGTH, clockProperties, invariantClock } from '../time/date-text.js';
import { localClockText, localInstantText, ticksOfMinutes } from '../time/local-zone.js';
import { clockText, clockTicks } from '../time/ticks.js';
import { isNeutralCulture } from './culture.js';

export const DATE_TIME = 'System.DateTime';

/** A leaf holds .NET's `o` format. It ends in `Z` for UTC, in an offset for local time, or in neither. */
export const dateTimeInfo: TypeInfo = {
  name: DATE_TIME,
  aliases: ['datetime'],
  languageMode: 'restricted',
  equalityText: (text) => text.slice(0, CLOCK_LENGTH),
  toJS: (text) => new Date(text as string),
  properties(text) {
    const zone = text.slice(CLOCK_LENGTH);
    return {
      ...clockProperties(text),
      Kind: zone === 'Z' ? 'Utc' : zone ? 'Local' : 'Unspecified',
    };
  },
  // A cast would shift UTC to local time.
  writeCall: (text) =>
    text.endsWith('Z') ? `Parse(${quoteString(text)}, $null, 'RoundtripKind')` : undefined,
};

/** As in PowerShell, a text that names a zone becomes this machine's local time. */
export function parseDateTime(text: string): string | undefined {
  const date = readDate(text);
  if (date?.offset === undefined) return date && clockText(date.ticks);
  return localInstantText(date.ticks - ticksOfMinutes(date.offset));
}

/** The zone plays no part when two are compared or subtracted. */
export const dateTime: TypeDescriptor = {
  info: dateTimeInfo,
  isStruct: true,
  parse: parseDateTime,
  fromInteger: clockText,
  readCall(method, text, [culture, style, surplus]) {
    const clock = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,7})?)Z$/.exec(text)?.[1];
    const keepsKind = /^RoundtripKind$/i.test(heldText(style) ?? '');
    const fits = method === 'parse' && isNeutralCulture(culture) && keepsKind && !surplus;
    return fits && clock ? parseDateTime(clock)?.concat('Z') : undefined;
  },
  advice: "Write it in the form '2030-01-31T18:45:00'.",
  toText: (text) => invariantClock(text as string),
  isConvertible: true,
  compare: (left, right) => order(clockTicks(left), clockTicks(right)),
  addTicks(text, ticks) {
    const clock = clockTicks(text) + ticks;
    const zone = text.slice(CLOCK_LENGTH);
    return zone.length > 1 ? localClockText(clock) : clockText(clock)?.concat(zone);
  },
  subtract: (left, right) => clockTicks(left) - clockTicks(right),
  constants: { minvalue: '0001-01-01T00:00:00.0000000', maxvalue: '9999-12-31T23:59:59.9999999' },
  clixml: { tag: 'DT', content: 'dateTime' },
};
