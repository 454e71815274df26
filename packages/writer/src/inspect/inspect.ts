import { inspectSettings, type InspectOptions } from './options.js';
import { Inspector } from './printer.js';
import { thrownMarker } from './text.js';

/**
 * Any value as text for people and logs, in PowerShell's notation. It never throws, its length is
 * bounded, and it holds no control character from the data. It is not meant to be read back.
 */
export function inspect(value: unknown, options?: InspectOptions): string {
  try {
    return new Inspector(inspectSettings(options)).print(value);
  } catch (error) {
    return thrownMarker(error);
  }
}
