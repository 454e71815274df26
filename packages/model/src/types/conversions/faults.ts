import { NULL, STRING } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { showKey } from '../../javascript/faults.js';
import type { Value } from '../../values/value.js';
import { isKnownType, shortTypeName } from '../type-names.js';

/** A value as a message names it. */
export function showValue(value: Value): string {
  if (value.type === NULL) return '$null';
  if (value.type === STRING) return showKey(value);
  return `[${shortTypeName(value.type)}]${value.kind === 'leaf' ? showKey(value) : ''}`;
}

export function castError(value: Value, type: string, advice?: string): PSDataError {
  const reason = `Cannot convert ${showValue(value)} to [${shortTypeName(type)}].`;
  return new PSDataError('INVALID_CAST', advice ? `${reason} ${advice}` : reason);
}

/** For what PowerShell may well compute, but from facts that only .NET has. */
export function needsDotNet(value: Value): PSDataError {
  const reason = `Only .NET can work with ${showValue(value)} here. Write the result out instead.`;
  return new PSDataError('NOT_DATA', reason);
}

/** A label says nothing of what the value would have become, so nothing can be computed from it. */
export function requireKnown(value: Value): void {
  if (value.type !== NULL && !isKnownType(value.type)) throw needsDotNet(value);
}
