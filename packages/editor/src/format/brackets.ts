// What is in brackets either shares their line or is spread, with a line for each statement or entry.
import type { Range, Statement, Table } from '@psdata/syntax';
import { alignedColumns, type EntryHead } from './alignment.js';
import { hasLineBreak } from './trivia.js';
import { keyQuoter } from './keys.js';
import type { Printer } from './printer.js';
import { writeNode } from './nodes.js';

function breaksAt(printer: Printer, offset: number): boolean {
  return hasLineBreak(printer.gapAt(offset));
}

function breaksAfterComma(printer: Printer, statement: Statement): boolean {
  if (statement.kind !== 'commas') return false;
  return statement.items
    .slice(0, -1)
    .some(({ end }) => breaksAt(printer, printer.gapAt(end).end + 1));
}

interface BracketStyle {
  readonly spread: boolean;
  /** Between a bracket and what it holds, on one line. */
  readonly padding: '' | ' ';
}

/** Writes from after an opening bracket to the end of the closing one. */
function writeMembers<Node extends Range>(
  printer: Printer,
  members: readonly Node[],
  { spread, padding }: BracketStyle,
  writeMember: (member: Node, index: number) => void,
): void {
  const { level } = printer;
  members.forEach((member, index) => {
    if (index && !spread) printer.insert(';');
    if (spread) printer.breakLine(level + 1);
    else printer.gap(index ? ' ' : padding);
    writeMember(member, index);
  });
  if (!members.length && !printer.gapAt(printer.position).comments.length) printer.join('');
  else if (spread) printer.breakLine(level, level + 1);
  else printer.gap(padding);
  printer.copyToken();
}

/** The brackets are spread if the source has a line break directly inside them. */
function isSpread(printer: Printer, members: readonly Range[]): boolean {
  return breaksAt(printer, printer.position) || members.some(({ end }) => breaksAt(printer, end));
}

/** Writes `@( )`, `$( )`, `( )` or a block, which starts at the printer's position. */
export function writeStatements(
  printer: Printer,
  statements: readonly Statement[],
  padding: BracketStyle['padding'] = '',
): void {
  printer.copyToken();
  const spread =
    isSpread(printer, statements) || statements.some((item) => breaksAfterComma(printer, item));
  writeMembers(printer, statements, { spread, padding }, (statement) =>
    writeNode(printer, statement),
  );
}

/** A bracket under its `=` moves up. Any other value may be there because it is long. */
export function writeAssigned(printer: Printer, value: Statement, level: number): void {
  printer.copyToken();
  if (value.kind === 'table' || value.kind === 'array') printer.join(' ', level + 1);
  else printer.gap(' ', level + 1);
  writeNode(printer, value);
}

function endsWithIf(statement: Statement): boolean {
  return statement.kind === 'assignment' ? endsWithIf(statement.value) : statement.kind === 'if';
}

function isElse(key: Statement | undefined): boolean {
  return key?.kind === 'literal' && /^else(if)?$/i.test(String(key.value));
}

interface WrittenHead extends EntryHead {
  /** From the key to the `=`, as it was written. */
  readonly width: number;
}

function lineUp(printer: Printer, heads: readonly WrittenHead[], leastWidth: number): void {
  const widest = heads.reduce((most, { width }) => Math.max(most, width), leastWidth);
  for (const { width, equals } of heads) printer.pad(equals, widest - width);
}

export function writeTable(printer: Printer, table: Table): void {
  const { text, settings } = printer;
  const { entries } = table;
  printer.copyToken();
  const spread = isSpread(printer, entries);
  const requote = keyQuoter(text, table, settings.quoteKeys);
  const heads: WrittenHead[] = [];

  writeMembers(printer, entries, { spread, padding: ' ' }, ({ key, value }, index) => {
    const { level } = printer;
    printer.copyTo(key.start);
    const keyStart = printer.mark();
    const spelling = requote(key);
    if (spelling === undefined) writeNode(printer, key);
    else printer.replace(key.end, spelling);
    printer.join(' ', level + 1);
    const head = spread && settings.align ? printer.textSince(keyStart) : undefined;
    if (head !== undefined && !/[\r\n]/.test(head))
      heads.push({ width: head.length, start: key.start, equals: printer.position });
    writeAssigned(printer, value, level);

    // With only a line break before it, a key named `else` would continue an `if`.
    if (spread && endsWithIf(value) && isElse(entries[index + 1]?.key)) printer.insert(';');
  });

  if (settings.align !== 'keep') lineUp(printer, heads, 0);
  else for (const [width, column] of alignedColumns(text, heads)) lineUp(printer, column, width);
}
