import { trim } from '../conversions/trim.js';
import { numberProperties, order, type TypeDescriptor, type TypeInfo } from '../descriptor.js';
import { dateOfTicks, fractionText, TICKS_PER_DAY, TICKS_PER_SECOND } from '../time/ticks.js';

/** What a `[timespan]` leaf holds: .NET's `c` format, or undefined out of range. */
export function timeSpanText(ticks: bigint): string | undefined {
  if (BigInt.asIntN(64, ticks) !== ticks) return undefined;
  const length = ticks < 0n ? -ticks : ticks;
  const days = length / TICKS_PER_DAY;
  return (
    (ticks < 0n ? '-' : '') +
    (days ? `${days}.` : '') +
    dateOfTicks(length % TICKS_PER_DAY)
      .toISOString()
      .slice(11, 19) +
    (length % TICKS_PER_SECOND ? fractionText(length) : '')
  );
}

function readTicks(written: string): bigint | undefined {
  const text = trim(written)
    .replace(/^-?\d+$/, '$&.0:0')
    // Hours cannot pass 23, so .NET reads 24:00:00 as 24 days.
    .replace(/^(-?)(\d+):(\d+:\d+)$/, (all, sign: string, first: string, rest: string) =>
      Number(first) > 23 ? `${sign}${first}.${rest}` : all,
    );
  const match = /^(-?)(?:(\d+)(?:\.|:(?=\d+:\d+:)))?(\d+):(\d+)(?::(\d+)(?:\.(\d{1,7}))?)?$/.exec(
    text,
  );
  if (!match) return undefined;
  const [, sign, days = 0, hours = 0, minutes = 0, seconds = 0, fraction = ''] = match;
  if (Number(hours) > 23 || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const time = (Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds);
  const ticks =
    BigInt(days) * TICKS_PER_DAY +
    BigInt(time) * TICKS_PER_SECOND +
    BigInt(fraction.padEnd(7, '0'));
  return sign ? -ticks : ticks;
}

/** The length of what a `[timespan]` leaf holds. */
export function ticksOfSpan(text: string): bigint {
  return readTicks(text) as bigint;
}

export const TIME_SPAN = 'System.TimeSpan';

export const timeSpanInfo: TypeInfo = {
  name: TIME_SPAN,
  aliases: ['timespan'],
  languageMode: 'constrained',
  properties(text) {
    const [, minus, days = '0', hours, minutes, seconds, milliseconds = '0'] =
      /^(-)?(?:(\d+)\.)?(\d+):(\d+):(\d+)(?:\.(\d{3}))?/.exec(text) ?? [];
    const parts = [days, hours, minutes, seconds, milliseconds];
    return numberProperties('Days Hours Minutes Seconds Milliseconds', parts, minus ? -1 : 1);
  },
};

export const timeSpan: TypeDescriptor = {
  info: timeSpanInfo,
  readsNumbers: true,
  parse(text) {
    const ticks = readTicks(text);
    return ticks === undefined ? ticks : timeSpanText(ticks);
  },
  fromInteger: timeSpanText,
  advice: "Write it in the form '1.02:30:00'.",
  isStruct: true,
  compare: (left, right) => order(ticksOfSpan(left), ticksOfSpan(right)),
  addTicks: (text, ticks) => timeSpanText(ticksOfSpan(text) + ticks),
  constants: {
    zero: '00:00:00',
    minvalue: '-10675199.02:48:05.4775808',
    maxvalue: '10675199.02:48:05.4775807',
  },
  clixml: { tag: 'TS', content: 'duration' },
};
