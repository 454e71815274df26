import { leaf } from '../../values/value.js';
import { order, type TypeDescriptor, type TypeInfo } from '../descriptor.js';
import { readDate } from '../time/date-forms.js';
import { CLOCK_LENGTH, clockProperties, invariantClock } from '../time/date-text.js';
import { localClockText, withOffset } from '../time/local-zone.js';
import { clockText, clockTicks, instantTicks } from '../time/ticks.js';
import { DATE_TIME } from './date-time.js';
import { TIME_SPAN } from './time-span.js';

/** The offset from UTC as a `[timespan]` holds it. */
function offsetOf(text: string): string {
  return `${text.slice(CLOCK_LENGTH).replace('+', '')}:00`;
}

/** A leaf holds .NET's `o` format, which ends in the offset. */
export const dateTimeOffsetInfo: TypeInfo = {
  name: 'System.DateTimeOffset',
  aliases: ['datetimeoffset'],
  languageMode: 'full',
  equalityText: (text) => `${Date.parse(text)}${text.slice(23, CLOCK_LENGTH)}`,
  toJS: (text) => new Date(text as string),
  properties: (text) => ({ ...clockProperties(text), Offset: offsetOf(text) }),
};

function parse(text: string): string | undefined {
  const date = readDate(text);
  if (date?.offset === undefined) return date && localClockText(date.ticks);
  return withOffset(date.ticks, date.offset);
}

export const dateTimeOffset: TypeDescriptor = {
  info: dateTimeOffsetInfo,
  isStruct: true,
  parse,
  from: ({ type, value }) => (type === DATE_TIME ? parse(value as string) : undefined),
  advice: "Write it in the form '2030-01-31T18:45:00+01:00'.",
  toText: (text) => `${invariantClock(text as string)} ${(text as string).slice(CLOCK_LENGTH)}`,
  compare: (left, right) => order(instantTicks(left), instantTicks(right)),
  addTicks: (text, ticks) =>
    clockText(instantTicks(text) + ticks) &&
    clockText(clockTicks(text) + ticks)?.concat(text.slice(CLOCK_LENGTH)),
  subtract: (left, right) => instantTicks(left) - instantTicks(right),
  clixml: {
    // Its `ToString` follows the writer's culture and drops the fraction, so the properties decide.
    read(_, property) {
      const clock = property('DateTime', DATE_TIME);
      const [, minus, offset] =
        /^(-?)(\d\d:\d\d):00$/.exec(property('Offset', TIME_SPAN) ?? '') ?? [];
      return clock && offset ? parse(clock + (minus || '+') + offset) : undefined;
    },
    write: (text) => ({
      text,
      properties: {
        DateTime: leaf(DATE_TIME, text.slice(0, CLOCK_LENGTH)),
        UtcDateTime: leaf(DATE_TIME, `${clockText(instantTicks(text)) ?? ''}Z`),
        Offset: leaf(TIME_SPAN, offsetOf(text)),
      },
    }),
  },
};
