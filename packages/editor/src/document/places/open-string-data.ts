import { leaf, STRING, type LeafValue, type MapValue } from '@psdata/model/internal';
import { stringDataEntries, type Statement } from '@psdata/reader/internal';
import { isDoubleQuote, leafText } from '@psdata/rules/internal';
import { cut, type Row } from './cut.js';
import type { Body, Place, Source } from './place.js';
import { unwrap } from './wrappers.js';

const QUOTE = /@?['"\u2018-\u201e]/y;
const HEADER_LINE = /[^\r\n]*(\r\n?|\n)/y;

/** The constant arguments of a lone ConvertFrom-StringData, what is piped into it first. */
function argumentsOf(core: Statement): LeafValue[] | undefined {
  const command = core.kind === 'pipeline' && core.commands.length === 1 ? core.commands[0] : core;
  if (command?.kind !== 'command') return undefined;
  if (!/(^|\\)ConvertFrom-StringData$/i.test(command.name)) return undefined;
  const given = command.elements.flatMap((element) =>
    element.kind === 'parameter' ? (element.argument ?? []) : element,
  );
  const all = (core.kind === 'pipeline' ? [core.input, ...given] : given).map(
    (argument) => unwrap(argument).core,
  );
  return all.every((argument) => argument.kind === 'leaf') ? all : undefined;
}

function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

/** The text's offset for each offset of the string's value. They drift apart at every escape. */
function offsetsOf(
  text: string,
  start: number,
  value: string,
  quote: string,
  hasUnicodeEscapes: boolean,
): number[] {
  const expands = isDoubleQuote(quote.charCodeAt(quote.length - 1));
  const doubled = quote.length > 1 ? undefined : expands ? /["\u201c-\u201e]/ : /['\u2018-\u201b]/;
  const offsets: number[] = [];
  let at = start;
  while (offsets.length <= value.length) {
    offsets.push(at);
    const isEscape = expands && text[at] === '`';
    if (isEscape && hasUnicodeEscapes && text[at + 1] === 'u') {
      const end = text.indexOf('}', at);
      if (parseInt(text.slice(at + 3, end), 16) > 0xffff) offsets.push(at);
      at = end + 1;
    } else at += isEscape || doubled?.test(text.charAt(at)) ? 2 : 1;
  }
  return offsets;
}

/** The lines of a ConvertFrom-StringData block. A row's head starts where its line does. */
export function openStringData(
  place: Place,
  source: Source,
  core: Statement,
  { keys, values }: MapValue,
): Body | undefined {
  const { text } = source.script;
  // A delimiter is one character, which is too short for an entry.
  const given = argumentsOf(core) ?? [];
  const mark = given.length > 1 ? given.find((value) => leafText(value).length === 1) : undefined;
  const data = given.find((value) => value !== mark);
  const quote = data && matchAt(QUOTE, text, data.start);
  if (!quote || given.length > (mark ? 2 : 1)) return undefined;

  const delimiter = mark ? leafText(mark) : '=';
  const lines = leafText(data);
  const inner = { start: data.start + quote.length, end: data.end - quote.length };
  const header = quote.length > 1 ? (matchAt(HEADER_LINE, text, inner.start) ?? '') : '';
  const hasUnicodeEscapes = source.options.version !== '5.1';
  const offsets = offsetsOf(text, inner.start + header.length, lines, quote, hasUnicodeEscapes);
  const at = (offset: number): number => offsets[offset] as number;
  const rows = stringDataEntries(lines, delimiter).map((entry, index): Row => {
    const statement = leaf(STRING, entry.value, at(entry.valueStart), at(entry.valueEnd));
    const start = at(lines.lastIndexOf('\n', entry.keyStart) + 1);
    return { start, statement, key: keys[index], value: values[index] ?? statement };
  });
  if (rows.length !== keys.length) return undefined;
  return { ...cut(place, source, { form: 'strings', inner, rows }), quote, delimiter };
}
