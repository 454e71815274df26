import type { PlainValue, PSNode } from '@psdata/model';
import { list, nodeOf, valueToJS } from '@psdata/model/internal';
import { LineMap, type Warning } from '@psdata/text';
import { expansionCheck } from '../read/expansion.js';
import { limitsOf, type ParseOptions } from '../read/options.js';
import { locating } from '../xml/faults.js';
import { xmlText } from '../xml/input.js';
import { CaptureReader } from './capture-reader.js';
import { withoutCutCharacter } from './cut-bytes.js';
import { recordText } from './record-text.js';

/** One of PowerShell's streams, or `text` for what stands outside the records. */
export type StreamName =
  'output' | 'error' | 'warning' | 'verbose' | 'debug' | 'information' | 'progress' | 'text';

export interface StreamRecord {
  readonly stream: StreamName;
  /** Its message, without terminal codes. Empty for an object that has no text of its own. */
  readonly text: string;
  readonly value: PlainValue;
  readonly node: PSNode;
}

/** What PowerShell wrote to a pipe. */
export interface Capture {
  /** All the records, in order. */
  readonly records: readonly StreamRecord[];
  /** The same records, by stream. */
  readonly streams: Readonly<Record<StreamName, readonly StreamRecord[]>>;
  /** The error records and the plain text, as a console would show them but without colours. */
  readonly errorText: string;
  /** False if a document was cut off or a record was damaged. `onWarning` is told which. */
  readonly complete: boolean;
}

function warningsOf({ isCut, faults }: CaptureReader, text: string): Warning[] {
  const warnings: Warning[] = [];
  const [first] = faults;
  if (first) {
    const { line, column } = new LineMap(text).positionAt(first.offset ?? 0);
    const what =
      faults.length > 1 ? `${faults.length} damaged records were` : 'A damaged record was';
    const message = `${what} skipped, from line ${line}, column ${column}: ${first.reason}`;
    warnings.push({ code: 'RECORD_SKIPPED', message });
  }
  if (isCut) {
    const message =
      'The CLIXML ends before </Objs>, so only its complete records were read. PowerShell was stopped, or is still running.';
    warnings.push({ code: 'TRUNCATED', message });
  }
  return warnings;
}

/** Strings are pieces of lines and bring their own line ends. An object is a whole message. */
function errorTextOf(records: readonly StreamRecord[]): string {
  return records
    .filter(({ stream }) => stream === 'error' || stream === 'text')
    .map(({ text, node }) => (node.kind === 'leaf' || text.endsWith('\n') ? text : `${text}\n`))
    .join('');
}

function readCapture(text: string, options: ParseOptions): Capture {
  const limits = limitsOf(options);
  const reader = new CaptureReader(text, limits.maxDepth).readAll();
  const values = reader.pieces.map(({ value }) => value);
  values.forEach(expansionCheck(limits, 'nodes', 'document'));
  const plain = valueToJS(list(values), options) as PlainValue[];

  const streams: Record<StreamName, StreamRecord[]> = {
    output: [],
    error: [],
    warning: [],
    verbose: [],
    debug: [],
    information: [],
    progress: [],
    text: [],
  };
  const records = reader.pieces.map(({ stream: name, value }, index) => {
    const stream = Object.hasOwn(streams, name) ? (name as StreamName) : 'output';
    const node = nodeOf(value);
    const record = { stream, text: recordText(value), value: plain[index] ?? null, node };
    streams[stream].push(record);
    return record;
  });
  const warnings = warningsOf(reader, text);
  for (const warning of warnings) options.onWarning?.(warning);
  return { records, streams, errorText: errorTextOf(records), complete: warnings.length === 0 };
}

/** Splits the captured stdout or stderr of PowerShell into records. Plain text is kept as it is. */
export function parseStream(input: string | Uint8Array, options: ParseOptions = {}): Capture {
  const text = xmlText(withoutCutCharacter(input), options);
  return locating(text, () => readCapture(text, options));
}
