// What `[datetime]` and `[datetimeoffset]` read off their text, which is in .NET's `o` format.
import { numberProperties } from '../descriptor.js';

/** Where the zone starts. */
export const CLOCK_LENGTH = 27;

export function clockProperties(text: string): Record<string, number> {
  return numberProperties(
    'Year Month Day Hour Minute Second Millisecond',
    text.slice(0, 23).split(/\D/),
  );
}

/** The day and the time as the invariant culture shows them. */
export function invariantClock(text: string): string {
  return text.replace(/(\d+)-(\d+)-(\d+)T(.{8}).*/, '$2/$3/$1 $4');
}
