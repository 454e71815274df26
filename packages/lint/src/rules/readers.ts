// A file is judged by the reader that will load it. Where that is not known, it has no error here if
// Import-PowerShellDataFile or the restricted language takes it.
import { isKnownType, resolveType } from '@psdata/model/internal';
import { checkRestricted } from '@psdata/reader/internal';
import { visit, type SyntaxTree, type Statement, type Table } from '@psdata/syntax';
import type { PSDataError } from '@psdata/text';
import { errorAt, excerpt } from '@psdata/text/internal';
import type { Report } from '../codes.js';
import type { Loader } from '../loader.js';
import { checkKeyCollisions, checkRoot, dataFileRefusals, type Refusal } from './data-file.js';
import { checkLimits } from './limits.js';

const ADVICE = 'Write a plain value instead.';

/** Why the restricted language refuses each place that it does, by offset. */
function restrictedRefusals(script: SyntaxTree, loader: Loader): Map<number, PSDataError> {
  const faults = new Map<number, PSDataError>();
  checkRestricted(
    script.root,
    loader === 'localized' ? loader : 'restricted',
    ({ start }, code, reason) => {
      if (!faults.has(start)) faults.set(start, errorAt(script.text, start, code, reason));
    },
  );
  if (!faults.size) return faults;
  // A type that psdata does not know may be an enum, and every enum is allowed.
  visit(script.root, (node, parent) => {
    if (node.kind !== 'type' || parent?.kind === 'access') return;
    if (!isKnownType(resolveType(node.name) ?? '')) faults.delete(node.start);
  });
  return faults;
}

/** The reader's own advice about a command names an option that `check` does not have. */
function explain({ code, reason, offset = 0 }: PSDataError, text: string): string {
  if (code === 'BARE_WORD') return reason;
  if (code !== 'COMMAND_NOT_RUN') return `${reason} ${ADVICE}`;
  const [name = ''] = text.slice(offset, offset + 100).split(/[\s;,(){}|]/);
  return `PowerShell does not run the command ${excerpt(name)} in a data file. ${ADVICE}`;
}

/** One finding is enough for a construct, whatever else is inside it. */
function outermost(refusals: readonly Refusal[]): Refusal[] {
  let covered = -1;
  return refusals.filter(({ span }) => {
    if (span.start < covered) return false;
    covered = span.end;
    return true;
  });
}

function warnOfDataFile(refusals: readonly Refusal[], report: Report): void {
  for (const { offset, what } of outermost(refusals)) {
    const message = `Import-PowerShellDataFile refuses ${what}. Write a plain value if the file must load that way.`;
    report('DATA_FILE_LANGUAGE', offset, message);
  }
}

function reportUnloadable(
  refusals: readonly Refusal[],
  restricted: ReadonlyMap<number, PSDataError>,
  report: Report,
): void {
  const byBoth = outermost(refusals.filter(({ offset }) => restricted.has(offset)));
  for (const { offset, what } of byBoth) {
    const fault = restricted.get(offset);
    const message = `Neither Import-PowerShellDataFile nor Import-LocalizedData allows ${what}. ${ADVICE}`;
    report('NOT_DATA', offset, fault?.code === 'BARE_WORD' ? fault.reason : message);
  }
  const others = outermost(refusals).filter(({ offset }) => !restricted.has(offset));
  if (byBoth.length) {
    warnOfDataFile(others, report);
    return;
  }
  const [{ line = 1 } = {}] = restricted.values();
  for (const { offset, what } of others) {
    const message = `Import-PowerShellDataFile refuses ${what}, and Import-LocalizedData what is on line ${line}, so nothing loads the file. ${ADVICE}`;
    report('NOT_DATA', offset, message);
  }
}

/** Returns the statements that loading the file would evaluate. */
export function checkReaders(
  script: SyntaxTree,
  table: Table | undefined,
  loader: Loader,
  report: Report,
): readonly Statement[] {
  const restricted = restrictedRefusals(script, loader);
  if (loader !== 'unknown' || (!table && restricted.size)) {
    const code = loader === 'manifest' ? 'MANIFEST_LANGUAGE' : 'NOT_DATA';
    for (const [offset, fault] of restricted) report(code, offset, explain(fault, script.text));
    return script.root.statements;
  }
  const refusals = table ? dataFileRefusals(table) : [];
  if (table) {
    checkKeyCollisions(table, report);
    checkLimits(table, report);
  }
  checkRoot(script, report);
  if (table && !refusals.length) return [table];
  if (restricted.size) reportUnloadable(refusals, restricted, report);
  else warnOfDataFile(refusals, report);
  return script.root.statements;
}
