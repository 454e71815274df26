// Dates on this machine's clock. A `clock` is what a clock shows, an `instant` a moment in UTC: both in ticks.
import { clockText, dateOfTicks, TICKS_PER_DAY, TICKS_PER_MINUTE } from './ticks.js';

export const ticksOfMinutes = (minutes: number): bigint => BigInt(minutes) * TICKS_PER_MINUTE;

/** Minutes that this machine's clock is ahead of UTC at a moment. */
function localOffsetAt(instant: bigint): number {
  return -Math.round(dateOfTicks(instant).getTimezoneOffset());
}

/** The offset of a local time. One that a clock change skips or repeats counts as standard time. */
function localOffsetOf(clock: bigint): number {
  const near = [clock - TICKS_PER_DAY, clock + TICKS_PER_DAY].map(localOffsetAt);
  const fitting = near.filter((offset) => localOffsetAt(clock - ticksOfMinutes(offset)) === offset);
  return Math.min(...(fitting.length ? fitting : near));
}

/** .NET's `o` format with an offset in minutes, or undefined out of range. */
export function withOffset(clock: bigint, offset: number): string | undefined {
  const size = new Date(Math.abs(offset) * 60_000).toISOString().slice(11, 16);
  const isInRange = clockText(clock - ticksOfMinutes(offset));
  return isInRange && clockText(clock)?.concat(offset < 0 ? '-' : '+', size);
}

/** Before standard time, zones were off UTC by odd seconds, which .NET rounds in its own way. */
function hasStandardTime(instant: bigint): boolean {
  const date = dateOfTicks(instant);
  return date.getSeconds() === date.getUTCSeconds();
}

/** A clock's reading, taken as this machine's local time. */
export function localClockText(clock: bigint): string | undefined {
  return hasStandardTime(clock) ? withOffset(clock, localOffsetOf(clock)) : undefined;
}

/** A moment in UTC, as this machine's clock shows it. */
export function localInstantText(instant: bigint): string | undefined {
  const offset = localOffsetAt(instant);
  return hasStandardTime(instant)
    ? withOffset(instant + ticksOfMinutes(offset), offset)
    : undefined;
}
