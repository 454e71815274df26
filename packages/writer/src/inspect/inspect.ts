import { inspectSettings, type InspectOptions } from './options.js';
import { Inspector } from './printer.js';
import { TablePrinter } from './table.js';
import { thrownMarker } from './text.js';

/**
 * Any value as text for people and logs, in PowerShell's notation. It never throws, its length is
 * bounded, and it holds no control character from the data. It is not meant to be read back.
 */
export function inspect(value: unknown, options?: InspectOptions): string {
  try {
    const settings = inspectSettings(options);
    const { style } = settings;
    const printer = style === 'table' ? new TablePrinter(settings) : new Inspector(settings, style);
    return printer.print(value);
  } catch (error) {
    return thrownMarker(error);
  }
}
