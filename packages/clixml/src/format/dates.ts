const XML_DATE =
  /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d:\d\d)(?:\.(\d+))?)?(Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?$/;
const EARLIEST = '0001-01-01T00:00:00.0000000';
const LATEST = '9999-12-31T23:59:59.9999999';
const TICKS_PER_SECOND = 1e7;

/** The clock reading to the tick, rounded as .NET rounds it. Undefined if there is no such day or time. */
function clockText(day: string, time: string, fraction: string): string | undefined {
  const clock = new Date(`${day}T${time}Z`);
  // JavaScript rolls 30 February and 24:00 over, and the day of the month shows it.
  if (clock.getUTCDate() !== Number(day.slice(8)) || day.startsWith('0000')) return undefined;
  const ticks = Math.round(Number(fraction.slice(0, 8).padEnd(8, '0')) / 10);
  if (ticks < TICKS_PER_SECOND) return `${day}T${time}.${String(ticks).padStart(7, '0')}`;
  const next = new Date(clock.getTime() + 1000).toISOString();
  return next.startsWith('+') ? undefined : next.replace('Z', '0000');
}

function withOffset(clock: string, offset: string): string {
  // An offset can push a moment past the end of the calendar, and .NET then takes the end.
  if (clock.startsWith('0001') || clock.startsWith('9999')) {
    const year = new Date(clock + offset).getUTCFullYear();
    if (year < 1 || year > 9999) return `${year < 1 ? EARLIEST : LATEST}+00:00`;
  }
  return clock + (offset === '-00:00' ? '+00:00' : offset);
}

/** An XML date in .NET's `o` format. It keeps its offset, so it reads the same on every machine. */
export function readXmlDate(text: string): string | undefined {
  const [, day, time = '00:00:00', fraction = '', zone = ''] = XML_DATE.exec(text) ?? [];
  const clock = day && clockText(day, time, fraction);
  if (!clock) return undefined;
  return zone === '' || zone === 'Z' ? clock + zone : withOffset(clock, zone);
}

/** .NET's `o` format is an XML date already, but for its trailing zeros. */
export function writeXmlDate(text: string): string {
  return text.replace(/\.(\d*?)0*(?!\d)/, (_, digits: string) => digits && `.${digits}`);
}
