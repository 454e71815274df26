// .NET counts time in ticks of 100 ns, and dates from the start of the year 1.

export const TICKS_PER_SECOND = 10_000_000n;
export const TICKS_PER_MINUTE = 600_000_000n;
export const TICKS_PER_DAY = 864_000_000_000n;
const TICKS_AT_1970 = 621_355_968_000_000_000n;
const TICKS_AT_10000 = 3_155_378_976_000_000_000n;

export function ticksOfTime(milliseconds: number): bigint {
  return BigInt(milliseconds) * 10_000n + TICKS_AT_1970;
}

/** The JavaScript date of a count of ticks, without its fraction of a second. */
export function dateOfTicks(ticks: bigint): Date {
  return new Date(Number(ticks / TICKS_PER_SECOND - TICKS_AT_1970 / TICKS_PER_SECOND) * 1000);
}

export function fractionText(ticks: bigint): string {
  return `.${String(ticks % TICKS_PER_SECOND).padStart(7, '0')}`;
}

/** The `o` format without its zone, or undefined outside the years 1 to 9999. */
export function clockText(ticks: bigint): string | undefined {
  if (ticks < 0n || ticks >= TICKS_AT_10000) return undefined;
  return dateOfTicks(ticks).toISOString().slice(0, 19) + fractionText(ticks);
}

/** What the clock shows in a date's `o` text, whatever its zone. */
export function clockTicks(text: string): bigint {
  return ticksOfTime(Date.parse(`${text.slice(0, 19)}Z`)) + BigInt(text.slice(20, 27));
}

/** The moment that a date's `o` text names, in UTC. */
export function instantTicks(text: string): bigint {
  return ticksOfTime(Date.parse(text.slice(0, 19) + text.slice(27))) + BigInt(text.slice(20, 27));
}
