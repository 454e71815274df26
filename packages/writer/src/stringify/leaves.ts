import { isKnownType } from '@psdata/model';
import {
  SECURE_STRING,
  secureStringError,
  shapeOf,
  TYPE_INFOS,
  typeAllowedIn,
  UNRESOLVED,
  type LeafValue,
} from '@psdata/model/internal';
import {
  BIG_INTEGER,
  BOOLEAN,
  DECIMAL,
  DOUBLE,
  INT32,
  INT64,
  isNumericType,
  SCRIPT_BLOCK,
  STRING,
} from '@psdata/rules/internal';
import { codeKindOf } from './code-as-text.js';
import { formatConverter } from './converters.js';
import { numberLiteral } from './number-literals.js';
import type { WriterSettings } from './options.js';
import { formatScriptBlock } from './script-blocks.js';
import { formatString } from './strings.js';

/** Whether PowerShell gives the number's bare literal this very type. */
function literalHasType({ type, value }: LeafValue): boolean {
  if (type !== INT64) return type === INT32 || type === DOUBLE || type === DECIMAL;
  return typeof value === 'bigint' || ((value as number) | 0) !== value;
}

/** `[type]::Parse(...)`, for a value that a cast of its text would not give back. */
function formatCall({ type, value }: LeafValue, { castTo }: WriterSettings): string | undefined {
  const call = TYPE_INFOS.get(type)?.writeCall?.(String(value), castTo);
  return call && `${castTo(type)}::${call}`;
}

function formatNumber(
  leaf: LeafValue,
  settings: WriterSettings,
  implied: string | undefined,
): string {
  const { type } = leaf;
  const { castTo, explicit } = settings;
  const typed = settings.languageMode !== 'restricted';
  const literal = numberLiteral(leaf);
  if (literal) {
    const casts = explicit || (typed && type !== implied && !literalHasType(leaf));
    return casts ? castTo(type) + literal : literal;
  }
  const text = `'${String(leaf.value)}'`;
  if (!typed) return type === BIG_INTEGER ? text : castTo(DOUBLE) + text;
  return formatCall(leaf, settings) ?? castTo(type) + text;
}

/** A leaf whose value is its round-trip text, with its type. Undefined if the mode has no way. */
function formatTypedText(
  leaf: LeafValue,
  text: string,
  settings: WriterSettings,
): string | undefined {
  const { type, extra } = leaf;
  const { castTo, languageMode, quote } = settings;
  const full = languageMode === 'full';
  if (type === SCRIPT_BLOCK) return formatScriptBlock(text, settings);
  const recorded = extra?.typeNames !== undefined && !isKnownType(type);
  if (extra?.underlying ?? TYPE_INFOS.get(type)?.members) {
    // A cast refuses a number with no name, and would construct whatever a file calls an enum.
    const unnamed = /^-?\d+$/.test(text);
    if (full && (unnamed || recorded)) {
      return `${castTo('System.Enum')}::Parse(${quote(type)}, ${quote(text)})`;
    }
    return unnamed ? undefined : castTo(type) + quote(text);
  }
  if (recorded || !typeAllowedIn(type, languageMode)) return undefined;
  return formatCall(leaf, settings) ?? castTo(type) + quote(text);
}

/**
 * A leaf as one unary expression. A string may take lines if `newline` is given. `implied` is the
 * type that the leaf's collection will convert it to.
 */
export function formatLeaf(
  leaf: LeafValue,
  settings: WriterSettings,
  newline?: string,
  implied?: string,
): string {
  const { type, value } = leaf;
  const { castTo, explicit, languageMode } = settings;
  if (value === null) return '$null';
  if (isNumericType(type)) return formatNumber(leaf, settings, implied);
  const command = settings.dialect && formatConverter(leaf, settings);
  if (command) return command;
  if (type === SECURE_STRING) throw secureStringError();
  if (typeof value !== 'string') {
    // A boolean, or a boolean or a number that is labelled with a type that we do not know.
    const labelled = languageMode === 'full' && type !== BOOLEAN && !leaf.extra?.typeNames;
    if (typeof value === 'boolean') {
      return `${labelled ? castTo(type) : explicit ? castTo(BOOLEAN) : ''}$${String(value)}`;
    }
    return (labelled ? castTo(type) : '') + formatLeaf(shapeOf(value) as LeafValue, settings);
  }
  const typed = languageMode !== 'restricted' && type !== STRING && type !== UNRESOLVED;
  const text = typed ? formatTypedText(leaf, value, settings) : undefined;
  if (text !== undefined) return text;
  const code = codeKindOf(leaf);
  if (code) settings.onCodeAsText?.(code);
  return (explicit ? castTo(STRING) : '') + formatString(value, newline, settings);
}
