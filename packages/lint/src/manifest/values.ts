// Reads the values of a manifest as its loader does.
import {
  convert,
  keyIdentity,
  showKey,
  UNRESOLVED,
  type MapValue,
  type Value,
} from '@psdata/model/internal';
import { foldCase, leafText, NULL, STRING } from '@psdata/rules/internal';
import { unlessRefused } from '@psdata/text/internal';

export function lookUp(table: Value | undefined, key: string): Value | undefined {
  if (table?.kind !== 'map') return undefined;
  const identity = foldCase(key);
  return table.values[table.keys.findIndex((found) => keyIdentity(found) === identity)];
}

/** `path` is keys with dots between them. */
export function valueAt(table: Value, path: string): Value | undefined {
  return path.split('.').reduce<Value | undefined>(lookUp, table);
}

/** The key under which a table has one of its values. */
export function keyFor(table: MapValue, value: Value): Value {
  return table.keys[table.values.indexOf(value)] ?? value;
}

export function isUnset(value: Value): boolean {
  return (
    value.type === NULL || (value.kind === 'leaf' && value.type === STRING && value.value === '')
  );
}

/** False for damaged text, and for what depends on the machine, as `$env:NAME` does. No rule judges that. */
export function isResolved(value: Value): boolean {
  return value.type !== UNRESOLVED;
}

/** The known items of a list. A single value serves as a list of one. */
export function itemsOf(value: Value | undefined): Value[] {
  if (!value) return [];
  return (value.kind === 'list' ? value.items : [value]).filter(isResolved);
}

/** Whether `itemsOf` gives all the items. */
export function hasOnlyKnownItems(value: Value): boolean {
  return (value.kind === 'list' ? value.items : [value]).every(isResolved);
}

/** The text of a value after a cast, or undefined if the cast fails or the value is not known. */
export function textAfterCast(value: Value, type: string): string | undefined {
  const result = isResolved(value) ? unlessRefused(() => convert(value, type)) : undefined;
  return result?.kind === 'leaf' ? leafText(result) : undefined;
}

/** A value as a string, or `''` if that is not known. */
export function stringOf(value: Value): string {
  return textAfterCast(value, STRING) ?? '';
}

export function versionOf(value: Value): string | undefined {
  return textAfterCast(value, 'System.Version');
}

/** A value as a message names it. */
export function show(value: Value): string {
  if (value.kind !== 'leaf') return value.kind === 'list' ? 'a list' : 'a table';
  if (value.type === NULL) return '$null';
  return value.type === STRING ? showKey(value) : leafText(value);
}

/** Why a value cannot be a version, if it cannot. */
export function versionFault(key: string, value: Value): string | undefined {
  if (!isResolved(value) || versionOf(value) !== undefined) return undefined;
  const hasLabel = value.kind === 'leaf' && /^\d[\d.]*-/.test(leafText(value));
  const hint = hasLabel ? ' A label such as rc1 goes in PrivateData.PSData.Prerelease.' : '';
  return `${key} is ${show(value)}, which is not a version. Write two to four numbers in quotes, such as '1.0'.${hint}`;
}
