import { INT64 } from '@psdata/rules/internal';
import { leaf, type Primitive } from '../../values/value.js';
import { numberProperties, order, type TypeDescriptor, type TypeInfo } from '../descriptor.js';
import { readDate } from '../time/date-forms.js';
import { clockText, TICKS_PER_DAY } from '../time/ticks.js';
import { ticksOfSpan, timeSpanText } from './time-span.js';

/** A leaf holds `18:45:00`, with seven more digits if it has a fraction, as a `[timespan]` does. */
export const timeOnlyInfo: TypeInfo = {
  name: 'System.TimeOnly',
  aliases: ['timeonly'],
  languageMode: 'full',
  since: '7',
  properties: (text) =>
    numberProperties('Hour Minute Second Millisecond', `${text}.0`.slice(0, 12).split(/\D/)),
};

function timeText(ticks: bigint): string | undefined {
  return ticks >= 0n && ticks < TICKS_PER_DAY ? timeSpanText(ticks) : undefined;
}

function invariantTime(text: Primitive): string {
  return (text as string).slice(0, 5);
}

export const timeOnly: TypeDescriptor = {
  info: timeOnlyInfo,
  isStruct: true,
  parse(text) {
    // .NET drops a day only in ISO's form, and takes no zone.
    const dated = readDate(text);
    const date = dated ?? readDate(`0001-01-01 ${text.replace(/(:\d+:\d+),/, '$1.')}`);
    const isTime = date?.time === (dated ? 'iso' : 'spaced') && date.offset === undefined;
    return isTime && clockText(date.ticks) ? timeText(date.ticks % TICKS_PER_DAY) : undefined;
  },
  fromInteger: timeText,
  advice: "Write it in the form '18:45:00'.",
  toText: invariantTime,
  compare: order,
  // The clock goes round, so 01:00 is two hours after 23:00.
  subtract: (left, right) =>
    (ticksOfSpan(left) - ticksOfSpan(right) + TICKS_PER_DAY) % TICKS_PER_DAY,
  constants: { minvalue: '00:00:00', maxvalue: '23:59:59.9999999' },
  clixml: {
    // Its `ToString` drops the seconds, so the ticks decide.
    read(_, property) {
      const ticks = property('Ticks', INT64);
      return ticks && timeText(BigInt(ticks));
    },
    write(text) {
      const ticks = ticksOfSpan(text);
      const properties = {
        ...timeOnlyInfo.properties?.(text),
        Microsecond: Number((ticks / 10n) % 1000n),
        Nanosecond: Number(ticks % 10n) * 100,
        Ticks: leaf(INT64, Number(ticks)),
      };
      return { text: invariantTime(text), properties };
    },
  },
};
