import { convert, leaf, type LeafValue } from '@psdata/model/internal';
import { fitsInteger, INT64, leafText, narrowInteger } from '@psdata/rules/internal';

const XML_DURATION =
  /^(-?)P(?=.)(?:(\d{1,10})Y)?(?:(\d{1,10})M)?(?:(\d{1,10})D)?(?:T(?=.)(?:(\d{1,10})H)?(?:(\d{1,10})M)?(?:(\d{1,10})(?:\.(\d+))?S)?)?$/;

/** An XML duration in .NET's `c` format. To .NET a year is 365 days and a month 30. */
export function readDuration(text: string): string | undefined {
  const match = XML_DURATION.exec(text);
  if (!match) return undefined;
  const part = (group: number): bigint => BigInt(match[group] ?? 0);
  const days = (part(2) + part(3) / 12n) * 365n + (part(3) % 12n) * 30n + part(4);
  const seconds = ((days * 24n + part(5)) * 60n + part(6)) * 60n + part(7);
  const ticks = BigInt(`${match[1] ?? ''}${seconds}${(match[8] ?? '').slice(0, 7).padEnd(7, '0')}`);
  if (!fitsInteger(ticks, INT64)) return undefined;
  return leafText(convert(leaf(INT64, narrowInteger(ticks)), 'System.TimeSpan') as LeafValue);
}

/** .NET's `c` format as an XML duration. */
export function writeDuration(text: string): string {
  const [, sign = '', days, hours, minutes, seconds] =
    /^(-?)(?:(\d+)\.)?(\d+):(\d+):([\d.]+)$/.exec(text) ?? [];
  const part = (amount: string | undefined, unit: string): string =>
    Number(amount)
      ? Number(amount)
          .toFixed(7)
          .replace(/\.?0+$/, '') + unit
      : '';
  const time = part(hours, 'H') + part(minutes, 'M') + part(seconds, 'S');
  return `${sign}P${part(days, 'D') + (time && `T${time}`) || 'T0S'}`;
}
