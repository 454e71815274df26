import { PSDataError } from '@psdata/text';

/** A multiple of three, so that the chunks need no padding between them. */
const CHUNK = 3072;

/** The value for PowerShell's `-EncodedCommand`: the script as UTF-16LE, in base64. */
export function encodeCommand(script: string): string {
  if (typeof script !== 'string' || script === '') {
    const reason = 'The script to encode must be a string that is not empty.';
    throw new PSDataError('INVALID_COMMAND', reason);
  }
  let encoded = '';
  for (let start = 0; start < script.length; start += CHUNK) {
    let bytes = '';
    for (let at = start; at < Math.min(start + CHUNK, script.length); at++) {
      const unit = script.charCodeAt(at);
      bytes += String.fromCharCode(unit & 0xff, unit >> 8);
    }
    encoded += btoa(bytes);
  }
  return encoded;
}
