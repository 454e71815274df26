import { INT32 } from '@psdata/rules/internal';
import type { Primitive } from '../../values/value.js';
import { trim } from '../conversions/trim.js';
import { numberProperties, order, type TypeDescriptor, type TypeInfo } from '../descriptor.js';
import { readDate, WEEKDAYS } from '../time/date-forms.js';
import { clockText, TICKS_PER_DAY, ticksOfTime } from '../time/ticks.js';

/** A leaf holds `2030-01-31`. */
export const dateOnlyInfo: TypeInfo = {
  name: 'System.DateOnly',
  aliases: ['dateonly'],
  languageMode: 'full',
  since: '7',
  properties: (text) => numberProperties('Year Month Day', text.split('-')),
};

function dayText(ticks: bigint): string | undefined {
  return clockText(ticks)?.slice(0, 10);
}

/** Respells a day whose parts are set off in another way, such as `2 Jan, 2030` or `2030年1月2日`. */
function withDashes(text: string): string {
  const [first = '', second = '', third, surplus] = trim(text)
    .replace(/^(\d{4})年(\d+)月(\d+)日$/, '$1 $2 $3')
    .split(/, ?| ?[-/.] ?| /);
  if (surplus !== undefined) return '';
  if (third === undefined) return second.length === 4 ? `${second}-${first}` : '';
  return (/^\d/.test(first) ? [first, second, third] : [second, first, third]).join('-');
}

function invariantDay(text: Primitive): string {
  return (text as string).replace(/(\d+)-(\d+)-(\d+)/, '$2/$3/$1');
}

export const dateOnly: TypeDescriptor = {
  info: dateOnlyInfo,
  isStruct: true,
  parse(text) {
    // .NET drops a time of day only in ISO's form, and takes no zone.
    const date = readDate(text) ?? readDate(withDashes(text));
    const isDay = date && date.offset === undefined && date.time !== 'spaced';
    return isDay ? dayText(date.ticks) : undefined;
  },
  // `[dateonly]2030.1` is January.
  readsNumbers: true,
  advice: "Write it in the form '2030-01-31'.",
  toText: invariantDay,
  compare: order,
  constants: { minvalue: '0001-01-01', maxvalue: '9999-12-31' },
  clixml: {
    // Its `ToString` follows the writer's culture, so the count of days decides.
    read(_, property) {
      const days = property('DayNumber', INT32);
      return days && dayText(BigInt(days) * TICKS_PER_DAY);
    },
    write(text) {
      const dayNumber = (day: string): number =>
        Number(ticksOfTime(Date.parse(day)) / TICKS_PER_DAY);
      const days = dayNumber(text);
      const properties = {
        ...dateOnlyInfo.properties?.(text),
        DayOfWeek: WEEKDAYS.split(' ')[(days + 1) % 7],
        DayOfYear: days - dayNumber(`${text.slice(0, 4)}-01-01`) + 1,
        DayNumber: days,
      };
      return { text: invariantDay(text), properties };
    },
  },
};
