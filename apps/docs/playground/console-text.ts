import { parseStream, type StreamRecord } from '@psdata/clixml';
import { PSDataError } from '@psdata/text';
import { inspect } from '@psdata/writer';
import type { Conversion } from './convert.js';
import { MAX_SIZE } from './formats.js';
import { noteOf, noteOfWarning, type Note } from './notes.js';
import type { TypedText } from './read.js';

function lineOf({ stream, text, node }: StreamRecord): string {
  // These strings are pieces of lines, and bring their own line ends.
  if ((stream === 'error' || stream === 'text') && node.kind === 'leaf') return text;
  const label = stream === 'output' || stream === 'error' ? '' : `${stream.toUpperCase()}: `;
  const isString = node.type === 'System.String';
  return `${label}${(text || isString ? text : inspect(node)).replace(/\r?\n$/, '')}\n`;
}

/** The records of CLIXML in their order, much as a console would show them. */
export function consoleText(input: TypedText): Conversion {
  const texts = { [input.language]: input.text };
  const notes: Note[] = [];
  try {
    const { records } = parseStream(input.text, {
      mapAs: 'map',
      maxSize: MAX_SIZE,
      onWarning: (warning) => notes.push(noteOfWarning(warning, input)),
    });
    return { texts: { ...texts, text: records.map(lineOf).join('').trimEnd() }, notes };
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    return { texts, notes: [noteOf(error, input, undefined)] };
  }
}
