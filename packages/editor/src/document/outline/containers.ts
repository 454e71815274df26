// Finds the members of a list or a table in the syntax that gave it.
import { list, NULL_LEAF, type ListValue, type MapValue, type Value } from '@psdata/model/internal';
import { stringDataCallOf } from '@psdata/reader/internal';
import type { Statement, Table } from '@psdata/syntax';
import type { Range } from '@psdata/text';
import { indentAfter } from '../layout/lines.js';
import type { Reading } from '../reading.js';
import type { Container, ContainerForm, Member } from './members.js';
import { afterComma, isSingle, unwrap, type Unwrapped } from './wrappers.js';

type Part = Pick<Member, 'start' | 'statement' | 'value' | 'flattens'> & { readonly end?: number };

interface Parts extends Range, Pick<Container, 'stringData'> {
  readonly form: ContainerForm;
  readonly parts: readonly Part[];
}

function inside({ start, end }: Range, opener: string, closerLength = 1): Range {
  return { start: start + opener.length, end: end - closerLength };
}

function tableParts(table: Table, { keys, values }: MapValue): Parts | undefined {
  let next = 0;
  const parts = table.entries.map(({ start, value: statement }): Part =>
    keys[next]?.start === start
      ? { start, statement, value: values[next++] as Value }
      : { start, statement, value: NULL_LEAF, flattens: 0 },
  );
  return next === keys.length ? { form: 'table', ...inside(table, '@{'), parts } : undefined;
}

/** The lines of a ConvertFrom-StringData block, each with the spaces at its ends. */
function stringDataParts(text: string, core: Statement, table: MapValue): Parts | undefined {
  const stringData = stringDataCallOf(core);
  if (!stringData || table.keys.some(({ start }) => start < 0)) return undefined;
  const [quote] = /^@?['"\u2018-\u201e]/.exec(text.slice(stringData.data.start)) ?? [];
  if (!quote) return undefined;
  const parts = table.values.map((value, index): Part => {
    let { start } = table.keys[index] as Value;
    while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
    let { end } = value;
    while (text[end] === ' ' || text[end] === '\t') end++;
    return {
      start,
      end,
      value,
      statement: { ...stringData.data, start: value.start, end: value.end },
    };
  });
  return { form: 'strings', ...inside(stringData.data, quote, quote.length), parts, stringData };
}

function isListSyntax(core: Statement): boolean {
  return core.kind === 'array' || core.kind === 'commas' || afterComma(core) !== undefined;
}

/** One part for each operand of a comma, and for each other statement. */
function itemParts(
  { contributions }: Reading,
  statements: readonly Statement[],
  { items }: ListValue,
): Part[] | undefined {
  let next = 0;
  const item = (statement: Statement, start = statement.start): Part => ({
    start,
    statement,
    value: items[next++] as Value,
  });
  const parts = statements.flatMap((statement): Part | Part[] => {
    if (isSingle(statement)) return item(statement);
    if (statement.kind === 'commas') return statement.items.map((operand) => item(operand));
    const operand = afterComma(statement);
    if (operand) return item(operand, statement.start);
    const { value, count = 1 } = contributions.get(statement) ?? {};
    const isList = value?.kind === 'list' && isListSyntax(unwrap(statement).core);
    if (count === 1 && !isList) return item(statement);
    const flattened = list(items.slice(next, (next += count)), isList ? value.type : undefined);
    return { start: statement.start, statement, value: flattened, flattens: count };
  });
  return next === items.length ? parts : undefined;
}

function listParts(reading: Reading, found: Unwrapped, value: ListValue): Parts | undefined {
  const { core, wrapper, casts, inDataSection } = found;
  // Both would change an item on its way out, or turn a list of one into that one.
  if (casts.length > 1 || inDataSection) return undefined;
  const statements = 'statements' in core ? core.statements : [core];
  const parts = itemParts(reading, statements, value);
  const as = (form: ContainerForm, { start, end }: Range): Parts | undefined =>
    parts && { form, start, end, parts };
  if (statements === reading.tree.root.statements) return as('script', core);
  if (core.kind === 'array') return as('array', inside(core, '@('));
  if (core.kind === 'subexpression') {
    const isList = parts && parts.length > 1 && parts.every((part) => part.flattens === undefined);
    return isList ? as('subexpression', inside(core, '$(')) : undefined;
  }
  if (isSingle(core)) return as('cast', core);
  if (!isListSyntax(core)) return undefined;
  return wrapper?.kind === 'parentheses'
    ? as('parentheses', inside(wrapper, '('))
    : as('bare', core);
}

function partsOf(reading: Reading, found: Unwrapped, value: Value): Parts | undefined {
  if (value.kind === 'leaf') return undefined;
  if (value.kind === 'list') return listParts(reading, found, value);
  const { core } = found;
  return core.kind === 'table'
    ? tableParts(core, value)
    : stringDataParts(reading.tree.text, core, value);
}

/** Undefined if the member's value is a single one, or is computed. */
export function containerOf(reading: Reading, holder: Member): Container | undefined {
  const found = unwrap(holder.statement);
  const written = partsOf(reading, found, holder.value);
  if (!written) return undefined;
  const { text } = reading.tree;
  const { parts, ...shape } = written;
  const outer = holder.container;
  const members: Member[] = [];
  const container: Container = {
    ...shape,
    holder,
    members,
    depth: (outer?.depth ?? 0) + (holder.flattens === undefined ? 1 : 0),
    inDataSection: found.inDataSection || outer?.inDataSection === true,
  };
  let { indent, start: previousEnd } = holder;
  for (const { start, statement, value, flattens, end = statement.end } of parts) {
    indent = indentAfter(text.slice(previousEnd, start)) ?? indent;
    previousEnd = end;
    members.push({
      start,
      end,
      statement,
      value,
      flattens,
      container,
      index: members.length,
      indent,
    });
  }
  return container;
}
