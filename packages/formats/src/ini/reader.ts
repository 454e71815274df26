import type { Value } from '@psdata/model/internal';
import { LineMap } from '@psdata/text';
import { invalidInput } from '../shared/errors.js';
import { faultKeeper, type Fault, type UnresolvedOptions } from '../shared/unresolved.js';
import { COMMENT_LIKE, parseLine } from './line.js';
import { Table, type Entry } from './table.js';

const NO_LINE =
  'An INI line is a [section], a key=value pair, or a comment that starts with ; or #.';

/** What other programs would take for the key of a line without `=`: `key: value`, `key value` or `key`. */
const BARE_NAME = /^[^:]*[^:\s](?=:(\s|$))|^.[^\s:]*/;

/**
 * An entry and the lines that go on with its value for some programs: each after a backslash, as
 * for systemd and git, or with more indentation, as for Python. A bare line shows that they do.
 */
interface Run {
  readonly entries: [Entry, ...Entry[]];
  readonly indent: number;
  endsInBackslash: boolean;
  fault?: Fault | undefined;
}

/** A map of the entries before the first section, and of the sections. Every value is a string. */
export function readIni(text: string, options: UnresolvedOptions): Value {
  const keep = faultKeeper(text, options);
  const root = new Table(text, keep);
  let table = root;
  let section: Entry | undefined;
  let run: Run | undefined;
  let commentLike: number | undefined;
  const seemContinued: Entry[] = [];

  function addBareLine(source: string, start: number, goesOn: boolean): Entry {
    const invalid: Fault = () => invalidInput(text, start, NO_LINE);
    const line = source.trim();
    // After a damaged header, nothing tells which section an entry is in.
    if (line.startsWith('[') && !goesOn) throw invalid();
    const name = BARE_NAME.exec(line)?.[0] ?? line;
    const [end, isGuess] = [start + source.length, goesOn || name !== line];
    return table.add({ name, start, end, content: '', fault: keep(invalid), isGuess });
  }

  function extend(current: Run, entry: Entry, isBare: boolean): void {
    const { entries } = current;
    const [first] = entries;
    const isOpen = first.content === '' || current.endsInBackslash;
    if (entries.push(entry) === 2 && isOpen && indentAt(entry) > current.indent)
      seemContinued.push(first);
    if (isBare && !current.fault) {
      current.fault = entry.fault;
      for (const each of entries) each.fault ??= current.fault;
    }
    entry.fault ??= current.fault;
    if (current.fault) first.end = entry.end;
  }

  const indentAt = ({ start, end }: Pick<Entry, 'start' | 'end'>): number =>
    text.slice(start, end).search(/\S/);

  for (const { 0: source, index: start } of text.matchAll(/[^\r\n]+/g)) {
    const line = parseLine(source);
    const end = start + source.length;
    if (line.kind === 'blank') continue;
    if (line.kind === 'section') {
      table = new Table(text, keep);
      section = root.add({ name: line.name, start, end, content: table });
      run = undefined;
      continue;
    }
    if (section) section.end = end;
    const indent = indentAt({ start, end });
    if (run && !run.endsInBackslash && indent <= run.indent) run = undefined;
    const entry =
      line.kind === 'entry'
        ? table.add({ name: line.name, start, end, content: line.text })
        : addBareLine(source, start, run !== undefined);
    if (run) extend(run, entry, line.kind !== 'entry');
    else if (line.kind === 'entry') run = { entries: [entry], indent, endsInBackslash: false };
    if (run) run.endsInBackslash = source.endsWith('\\');
    if (line.kind === 'entry' && !line.isQuoted && COMMENT_LIKE.test(line.text))
      commentLike ??= start;
  }

  const warn = (offset: number | undefined, doubt: string): void => {
    if (offset === undefined) return;
    const { line } = new LineMap(text).positionAt(offset);
    options.onWarning?.({ code: 'AMBIGUOUS_INPUT', message: `On line ${line}, ${doubt}` });
  };
  warn(
    commentLike,
    'what follows ; or # is part of the value, as it is for Windows. A comment needs a line of its own.',
  );
  warn(
    seemContinued.find(({ fault }) => !fault)?.start,
    'the value seems to go on in the next line. As for Windows, that line is an entry of its own.',
  );
  return root.build();
}
