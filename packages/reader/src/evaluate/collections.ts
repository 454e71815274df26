import {
  keyCost,
  keyKindError,
  keyText,
  list,
  map,
  runtimeKey,
  type MapValue,
  type Value,
} from '@psdata/model/internal';
import { HASHTABLE, OBJECT_ARRAY, STRING } from '@psdata/rules/internal';
import type { ArrayExpression, CommaList, Entry, Statement, Table } from '@psdata/syntax';
import { repeatedKeyReason } from '@psdata/syntax/internal';
import { LineMap, PSDataError } from '@psdata/text';
import { evaluate } from './evaluate.js';
import { outputOf } from './output.js';
import type { Scope } from './scope.js';
import { orSourceText } from './unresolved.js';

/** A key, a value or an item: the smallest part that `unresolved: 'keep'` leaves as text. */
export function evaluateMember(scope: Scope, node: Statement, keep: boolean): Value {
  try {
    return evaluate(scope, node, keep);
  } catch (error) {
    return orSourceText(scope, node, keep, error);
  }
}

/** The parser has compared the keys as text. Computed ones can still turn out equal. */
function checkComputedKeys(scope: Scope, keys: readonly Value[]): void {
  const seen = new Map<string, Value>();
  for (const key of keys) {
    scope.at = key.start;
    if (key.kind !== 'leaf' || key.value === null) throw keyKindError();
    // A key that is written out has been paid for as input.
    const text = keyText(key);
    if (text.length > key.end - key.start) scope.spend(keyCost(text));
    const identity = runtimeKey(key);
    const earlier = seen.get(identity);
    if (earlier) {
      throw new PSDataError(
        'DUPLICATE_KEY',
        repeatedKeyReason(key, new LineMap(scope.text).positionAt(earlier.start)),
      );
    }
    seen.set(identity, key);
  }
}

export function evaluateTable(
  scope: Scope,
  { entries, start, end }: Table,
  keep: boolean,
): MapValue {
  const keys = new Array<Value>(entries.length);
  const values = new Array<Value>(entries.length);
  let isComputed = false;
  for (let index = 0; index < entries.length; index++) {
    const { key, value } = entries[index] as Entry;
    isComputed ||= key.kind !== 'literal' || key.type !== STRING;
    keys[index] = evaluateMember(scope, key, keep);
    values[index] = evaluateMember(scope, value, keep);
  }
  if (isComputed) checkComputedKeys(scope, keys);
  return map(keys, values, HASHTABLE, start, end);
}

function itemsOf(scope: Scope, { items }: CommaList, keep: boolean): Value[] {
  return items.map((item) => evaluateMember(scope, item, keep));
}

export function evaluateList(
  scope: Scope,
  node: ArrayExpression | CommaList,
  keep: boolean,
): Value {
  const only =
    node.kind === 'commas' ? node : node.statements.length === 1 ? node.statements[0] : undefined;
  // `@(a, b)` is the comma list itself: it passes through no pipeline.
  const items =
    only?.kind === 'commas'
      ? itemsOf(scope, only, keep)
      : outputOf(scope, (node as ArrayExpression).statements, keep);
  return list(items, OBJECT_ARRAY, node.start, node.end);
}
