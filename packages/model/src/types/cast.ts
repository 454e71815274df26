import { NULL, STRING } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { keyKindError, showKey } from '../javascript/faults.js';
import { valueFromJS } from '../javascript/from-js.js';
import type { PSNode } from '../nodes/ps-node.js';
import { nodeOf } from '../nodes/views.js';
import { keyText } from '../values/key-text.js';
import { DistinctKeys } from '../values/keys.js';
import { withPath, type PathStep } from '../values/path-text.js';
import { leaf, list, map, stringLeaf, type MapValue, type Value } from '../values/value.js';
import { convert } from './conversions/convert.js';
import { toText } from './conversions/text.js';
import { CHAR } from './descriptors/char.js';
import { GENERIC_DICTIONARY } from './names.js';
import { DESCRIPTORS } from './registry.js';
import { genericParts, resolveType } from './type-names.js';
import { itemType } from './type-relations.js';

/** `steps` is left as the path of the value at fault if this throws. */
function castChild(value: Value, type: string, step: PathStep, steps: PathStep[]): Value {
  steps.push(step);
  const result = castValue(value, type, steps);
  steps.pop();
  return result;
}

function castEntries(table: MapValue, type: string, steps: PathStep[]): Value {
  const [keyType = '', valueType = ''] = genericParts(type)?.arguments ?? [];
  const distinct = new DistinctKeys();
  const keys: Value[] = [];
  const values = table.keys.map((source, index) => {
    const name = keyText(source);
    const key = castChild(source, keyType, name, steps);
    if (key.kind !== 'leaf') throw keyKindError();
    distinct.add(key, source);
    keys.push(key);
    return castChild(table.values[index] as Value, valueType, name, steps);
  });
  return map(keys, values, type);
}

function castValue(value: Value, type: string, steps: PathStep[]): Value {
  if (value.type === type || value.type === NULL) return convert(value, type);
  if (value.kind === 'map' && genericParts(type)?.name === GENERIC_DICTIONARY)
    return castEntries(value, type, steps);
  const element = itemType(type);
  if (element && value.kind === 'list')
    return list(
      value.items.map((item, index) => castChild(item, element, index, steps)),
      type,
    );
  if (element && element !== CHAR) return list([castValue(value, element, steps)], type);
  const exact =
    value.type === STRING ? DESCRIPTORS.get(type)?.fromJSText?.(toText(value)) : undefined;
  return exact === undefined ? convert(value, type) : leaf(type, exact);
}

/**
 * A node of a .NET type, checked as PowerShell checks `[type]value`. It may stand anywhere inside a
 * plain value. A type that psdata does not know, such as your own enum, becomes a label.
 *
 * @param type - As it is written between PowerShell's brackets: `'guid'`, `'string[]'`, `'ordered'`.
 */
export function cast(type: string, value: unknown): PSNode {
  const resolved = typeof type === 'string' ? resolveType(type) : undefined;
  if (resolved === undefined || /^(system\.)?void$/i.test(resolved)) {
    const name = typeof type === 'string' ? showKey(stringLeaf(type)) : 'The first argument';
    const reason = `${name} is not the name of a type. Write one such as 'int' or 'string[]', without outer brackets.`;
    throw new PSDataError('INVALID_TYPE', reason);
  }
  const source = valueFromJS(value);
  const steps: PathStep[] = [];
  return nodeOf(withPath(steps, () => castValue(source, resolved, steps)));
}
