import { write } from '@psdata/formats';
import { printsAscii, type Io } from './io.js';

/** What a command prints for `--json`. */
export function jsonReport(io: Io, value: unknown, maxSize?: number): string {
  return write(value, { format: 'json', ascii: printsAscii(io, 'json'), maxSize });
}
