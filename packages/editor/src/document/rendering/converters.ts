// A file with the Metadata module's converters loads only through that module, which refuses most casts.
import { convert, stringLeaf, type Value } from '@psdata/model/internal';
import { checkRestricted } from '@psdata/reader/internal';
import { CUSTOM_OBJECT, HASHTABLE, OBJECT, STRING } from '@psdata/rules/internal';
import { parseSyntax, visit, type Command, type Script, type Statement } from '@psdata/syntax';
import { bareWord, converterOf, CONVERTERS, metadataCommandOf } from '@psdata/syntax/internal';
import { newlineIn } from '../layout/lines.js';
import { unwrap } from '../outline/wrappers.js';
import type { Snippet } from './render.js';
import { quoteLike } from './strings.js';

const hasConverter = new WeakMap<Script, boolean>();

/**
 * Whether a value is to be written in the metadata dialect. Split-Path and ConvertTo-SecureString
 * work in any script, so they speak only for their own place.
 */
export function needsDialect(root: Script, old: Statement | undefined): boolean {
  const core = old && unwrap(old).core;
  if (core?.kind === 'command' && metadataCommandOf(core)) return true;
  let found = hasConverter.get(root);
  if (found === undefined) {
    visit(root, (node) => !(found ||= converterOf(node) !== undefined));
    hasConverter.set(root, (found ??= false));
  }
  return found;
}

/** The value as the dialect gives it back: a UTC date is the same instant in local time. */
export function afterDialect(value: Value): Value {
  if (value.kind === 'list') return { ...value, items: value.items.map(afterDialect) };
  if (value.kind === 'map')
    return { ...value, keys: value.keys.map(afterDialect), values: value.values.map(afterDialect) };
  const isDate = value.type === CONVERTERS.DateTime;
  return isDate ? convert(stringLeaf(String(value.value)), value.type) : value;
}

/** Whether the module would refuse a text for more than a variable, which its caller can allow. */
export function isRefusedByModule(text: string): boolean {
  let isRefused = false;
  checkRestricted(parseSyntax(text).root, 'metadata', ({ start }, code) => {
    isRefused ||= code === 'LANGUAGE_MODE' && text[start] !== '$';
  });
  return isRefused;
}

function commandIn(statement: Statement): Command | undefined {
  if (statement.kind === 'parentheses') return commandIn(statement.statement);
  return statement.kind === 'command' ? statement : undefined;
}

/**
 * The old converter around a plain value that suits it: a table for an object, or else a string.
 * `spell` gives the text of a value.
 */
export function inOldConverter(
  { text, statement }: Snippet,
  value: Value,
  spell: (value: Value) => string,
): string | undefined {
  const command = commandIn(statement);
  const name = command && converterOf(command);
  if (!name) return undefined;
  if (name === 'PSCredential') {
    const extra = { typeNames: [CONVERTERS[name], OBJECT] };
    const written = value.type === HASHTABLE && spell({ ...value, type: CUSTOM_OBJECT, extra });
    return written && written.startsWith(`(${name} `) ? written : undefined;
  }
  const argument = name === 'PSObject' ? unwrap(command).core : command.elements[0];
  if (!argument || argument === command) return undefined;
  if (value.type !== (name === 'PSObject' ? HASHTABLE : STRING)) return undefined;
  const [before, after] = [
    text.slice(statement.start, argument.start),
    text.slice(argument.end, statement.end),
  ];
  if (value.kind !== 'leaf') return before + spell(value) + after;
  const word = String(value.value);
  const staysBare = argument.kind === 'literal' && bareWord(argument) && /^[a-z]+$/i.test(word);
  const model = text.slice(argument.start, argument.end);
  const quoted = staysBare ? word : quoteLike(model, word, newlineIn(model) ?? '\n');
  return before + (quoted ?? spell(value)) + after;
}
