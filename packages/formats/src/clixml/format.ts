import { parseNodes, parseStream, stringify, type StreamName } from '@psdata/clixml';
import { DocumentWriter, readValues } from '@psdata/clixml/internal';
import { toNode, type PSNode } from '@psdata/model';
import { valueOf } from '@psdata/model/internal';
import { choice, explain, messageFields } from '@psdata/text/internal';
import type { Format } from '../format.js';
import type { CommonReadOptions, TextWriteOptions } from '../options.js';
import { escapeXml } from '../shared/ascii.js';
import { gather, isSeveral } from '../shared/pipeline.js';

export interface ClixmlReadOptions extends CommonReadOptions {
  /**
   * The records to take from a `#< CLIXML` capture.
   * @defaultValue its output, or all if it has none
   */
  readonly stream?: StreamName | 'all' | undefined;
}

/** Whether a text is what PowerShell wrote to a pipe, rather than one CLIXML document. */
function isCapture(text: string): boolean {
  return /^#< CLIXML\s*$/m.test(text);
}

function isDocument(text: string, { stream }: ClixmlReadOptions): boolean {
  return stream === undefined && !isCapture(text);
}

function finished(text: string, { ascii }: TextWriteOptions): string {
  return ascii ? escapeXml(text) : text;
}

function readCapture(input: string | Uint8Array, options: ClixmlReadOptions): PSNode {
  const { records, streams } = parseStream(input, { ...options, mapAs: 'map' });
  const names = Object.keys(streams) as StreamName[];
  // A capture of stderr has no output, and showing nothing of it would help nobody.
  const byDefault = streams.output.length > 0 ? 'output' : 'all';
  const wanted = choice('stream', options.stream ?? byDefault, [...names, 'all']);
  if (wanted === 'all')
    return toNode(records.map(({ stream, node }) => ({ Stream: stream, Value: node })));
  const others = new Set(records.map(({ stream }) => stream).filter((name) => name !== wanted));
  if (options.stream === undefined && others.size > 0) {
    const reason = explain(
      `Only the output is taken. The capture also has: ${[...others].join(', ')}.`,
      { kind: 'take-all-streams', text: "See them with stream: 'all'." },
    );
    options.onWarning?.({ code: 'INPUT_SKIPPED', ...messageFields(reason) });
  }
  return gather(
    streams[wanted].map(({ node }) => node),
    options,
  );
}

export const clixml: Format<ClixmlReadOptions, TextWriteOptions> = {
  title: 'CLIXML',
  extensions: ['.clixml', '.xml'],
  readOptions: ['stream'],
  writeOptions: [],
  // XML may declare its encoding, and a capture may end inside a character.
  decodesBytes: true,
  detect({ text, firstLine }) {
    // In psd1, a string or a comment may quote the line that marks a capture.
    if (isCapture(text) && !/^\s*(@|<#)/.test(text)) return 'marker';
    return firstLine.startsWith('<') ? 'opening' : undefined;
  },
  read(text, options, input) {
    if (!isDocument(text, options)) return readCapture(input, options);
    // The input's size has been checked. References count only when they are written out.
    return gather(parseNodes(input, { ...options, maxSize: Infinity }), options);
  },
  /** A list of several items becomes as many objects, as with `$list | Export-Clixml`. */
  write(value, options) {
    const node = toNode(value, options);
    const enumerate = isSeveral(valueOf(node), options);
    return finished(`${stringify(node, { enumerate })}\n`, options);
  },
  recordWriter(options) {
    const writer = new DocumentWriter();
    return {
      write: (record, steps) => finished(writer.add(record, steps), options),
      end: () => `${writer.end()}\n`,
    };
  },
  pipeline: { isDocument, read: readValues },
};
