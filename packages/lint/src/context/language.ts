// A file is judged by the reader that will load it. Where that is not known, it is held against both
// Import-PowerShellDataFile, which only reads values off the first table, and the restricted language.
import { isKnownType } from '@psdata/model';
import { resolveType } from '@psdata/model/internal';
import { checkRestricted, type LanguageReport } from '@psdata/reader/internal';
import { BIG_INTEGER, BOOLEAN, DECIMAL, isNumericType } from '@psdata/rules/internal';
import { visit, type Command, type SyntaxNode, type Table } from '@psdata/syntax';
import { isCustomConverter } from '@psdata/syntax/internal';
import type { Range } from '@psdata/text';
import { excerpt, explanationOf } from '@psdata/text/internal';
import { isInside } from '../rule.js';
import type { Loader } from './loader.js';
import type { SoundSyntax } from './sound-syntax.js';

/** A place that the restricted language does not allow. */
interface RestrictedFault {
  readonly range: Range;
  readonly reason: string;
  /** The end of `reason`. A word without quotes has none, since its reason says what to write. */
  readonly advice: string | undefined;
}

/** A construct that Import-PowerShellDataFile does not allow. */
interface RefusedConstruct {
  readonly node: SyntaxNode;
  /** The part of the node to point at. */
  readonly range: Range;
  /** Names the construct inside a sentence. */
  readonly what: string;
}

export interface LanguageVerdict {
  /** Whether the file may be meant for Import-PowerShellDataFile. */
  readonly isDataFile: boolean;
  /** The table that Import-PowerShellDataFile reads, if `isDataFile`. */
  readonly dataTable: Table | undefined;
  /** By offset. */
  readonly restrictedFaults: ReadonlyMap<number, RestrictedFault>;
  /** The constructs in `dataTable` that neither reader allows. */
  readonly refusedByBoth: readonly RefusedConstruct[];
  /** Those that the restricted language allows. */
  readonly refusedByDataFile: readonly RefusedConstruct[];
  /** What loading the file would have to compute. */
  readonly evaluated: readonly SyntaxNode[];
}

export const WRITE_PLAIN = 'Write a plain value instead.';
const KEEP_CONVERTER =
  'If it is a converter that was added to the Metadata module, only that module loads the file: leave it as it is.';

function commandFault(command: Command, loader: Loader): [problem: string, advice: string] {
  const problem = `PowerShell does not run the command ${excerpt(command.name)} in a data file.`;
  if (loader === 'metadata')
    return [problem, 'Unless it was added to the Metadata module as a converter, write its value.'];
  const mayConvert = loader === 'unknown' && isCustomConverter(command);
  return [problem, mayConvert ? KEEP_CONVERTER : WRITE_PLAIN];
}

function findRestrictedFaults(
  { computed, nodesOf }: SoundSyntax,
  loader: Loader,
): Map<number, RestrictedFault> {
  const faults = new Map<number, RestrictedFault>();
  const commands = new Map(nodesOf('command').map((command) => [command.start, command]));
  const language = loader === 'localized' || loader === 'metadata' ? loader : 'restricted';
  const report: LanguageReport = (range, code, why) => {
    const command = code === 'COMMAND_NOT_RUN' && commands.get(range.start);
    const [problem, advice] = command
      ? commandFault(command, loader)
      : [explanationOf(why).problem, code === 'BARE_WORD' ? undefined : WRITE_PLAIN];
    const reason = advice ? `${problem} ${advice}` : problem;
    if (!faults.has(range.start)) faults.set(range.start, { range, reason, advice });
  };
  for (const node of computed) checkRestricted(node, language, report);
  // A type that psdata does not know may be an enum, and every enum is allowed.
  for (const type of nodesOf('type')) {
    const isRefusedAsType = faults.get(type.start)?.range === type;
    if (isRefusedAsType && !isKnownType(resolveType(type.name) ?? '')) faults.delete(type.start);
  }
  return faults;
}

function isPrimitive(type: string): boolean {
  if (type === DECIMAL || type === BIG_INTEGER) return false;
  return type === BOOLEAN || type === 'System.Char' || isNumericType(type);
}

/** Names a node that Import-PowerShellDataFile does not allow. */
function refusedAs(node: SyntaxNode, parent: SyntaxNode | undefined): string | false {
  switch (node.kind) {
    case 'variable':
      return (
        !/^(variable:)?(true|false|null|args)$/i.test(node.name) &&
        `the variable $${excerpt(node.name)}`
      );
    case 'type': {
      const isCast = parent?.kind === 'prefixed' && parent.operand !== node;
      return (
        !(isCast && isPrimitive(resolveType(node.name) ?? '')) && `the type [${excerpt(node.name)}]`
      );
    }
    case 'access':
      return node.steps.some(({ kind }) => kind === 'member') && 'a property or method';
    case 'command':
      return `the command ${excerpt(node.name)}`;
    case 'if':
      return 'an if statement';
    case 'data':
      return 'a data section';
    case 'assignment':
      return 'an assignment';
    default:
      return false;
  }
}

/** Outer ones come first. */
function findRefusedConstructs(roots: readonly SyntaxNode[]): RefusedConstruct[] {
  const found: RefusedConstruct[] = [];
  const enter = (node: SyntaxNode, parent: SyntaxNode | undefined): void => {
    const what = refusedAs(node, parent);
    if (what) found.push({ node, range: node, what });
    if (node.kind !== 'binary' && node.kind !== 'prefixed') return;
    for (const range of node.kind === 'binary' ? node.operators : node.prefixes) {
      if (node.kind === 'binary' || (range.kind === 'operator' && /split|join/.test(range.name)))
        found.push({ node, range, what: `the operator ${range.name}` });
    }
  };
  for (const root of roots) visit(root, enter);
  return found;
}

/** One finding is enough for a construct, whatever else is inside it. */
function outermost(constructs: readonly RefusedConstruct[]): RefusedConstruct[] {
  let covered = -1;
  return constructs.filter(({ node }) => {
    if (node.start < covered) return false;
    covered = node.end;
    return true;
  });
}

function computedIn(table: Table, { computed }: SoundSyntax): readonly SyntaxNode[] {
  if (computed.some((node) => isInside(table, node))) return [table];
  return computed.filter((node) => isInside(node, table));
}

export function judgeLanguage(syntax: SoundSyntax, loader: Loader): LanguageVerdict {
  // A session's files are run as scripts, so they may hold anything.
  const restrictedFaults =
    loader === 'session' ? new Map<never, never>() : findRestrictedFaults(syntax, loader);
  const [table] = syntax.nodesOf('table');
  const isDataFile = loader === 'unknown' && (table !== undefined || !restrictedFaults.size);
  const dataTable = isDataFile ? table : undefined;
  const inTable = dataTable ? computedIn(dataTable, syntax) : [];
  const refused = findRefusedConstructs(inTable);
  const isByBoth = ({ range }: RefusedConstruct): boolean => restrictedFaults.has(range.start);
  return {
    isDataFile,
    dataTable,
    restrictedFaults,
    refusedByBoth: outermost(refused.filter(isByBoth)),
    refusedByDataFile: outermost(refused).filter((construct) => !isByBoth(construct)),
    evaluated: dataTable && !refused.length ? inTable : syntax.computed,
  };
}
