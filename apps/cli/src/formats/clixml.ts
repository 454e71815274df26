import { parseNodes, parseStream, stringify, type StreamRecord } from '@psdata/clixml';
import {
  list,
  map,
  nodeOf,
  OBJECT_ARRAY,
  stringLeaf,
  valueOf,
  type Value,
} from '@psdata/model/internal';
import { isCapture } from './detect.js';
import type { FormatOptions } from './format.js';

const RECORD_KEYS = ['Stream', 'Value'].map(stringLeaf);

/** As a variable holds what Import-Clixml gives: one object is itself, any other count a list. */
function gather(values: readonly Value[]): Value {
  return values.length === 1 ? (values[0] as Value) : list(values);
}

function readCapture(
  records: readonly StreamRecord[],
  { stream, onWarning }: FormatOptions,
): Value {
  // A capture of stderr has no output, and showing nothing of it would help nobody.
  const wanted =
    stream ?? (records.some((record) => record.stream === 'output') ? 'output' : 'all');
  if (wanted === 'all') {
    return list(
      records.map((record) => map(RECORD_KEYS, [stringLeaf(record.stream), valueOf(record.node)])),
    );
  }
  const others = new Set(records.map((record) => record.stream).filter((name) => name !== wanted));
  if (stream === undefined && others.size > 0) {
    onWarning({
      message: `Only the output is taken. The capture also has: ${[...others].join(', ')}. See them with --stream all.`,
    });
  }
  return gather(
    records.filter((record) => record.stream === wanted).map(({ node }) => valueOf(node)),
  );
}

export function read(text: string, options: FormatOptions): Value {
  // XML may declare its encoding and a capture may end inside a character, so bytes are better.
  const input = options.bytes ?? text;
  if (!isCapture(text) && options.stream === undefined) {
    // The input's size has been checked. References count only where a command writes them out.
    return gather(parseNodes(input, { ...options, maxSize: Infinity }).map(valueOf));
  }
  return readCapture(parseStream(input, { ...options, mapAs: 'map' }).records, options);
}

/** A list of several items becomes as many objects, as with `$list | Export-Clixml`. */
export function write(value: Value): string {
  const enumerate =
    value.kind === 'list' && value.type === OBJECT_ARRAY && !value.shared && value.items.length > 1;
  return `${stringify(nodeOf(value), { enumerate })}\n`;
}
