import {
  CUSTOM_OBJECT,
  foldCase,
  isReservedProperty,
  OBJECT,
  STRING,
} from '@psdata/rules/internal';
import { duplicateKeyError, showKey } from '../../javascript/faults.js';
import { keyText } from '../../values/key-text.js';
import { leaf, map, type MapValue, type Value } from '../../values/value.js';
import { keyCost, type ConvertContext } from './context.js';
import { castError } from './faults.js';
import { isFloatType } from './number-forms.js';
import { toText } from './text.js';

export function toCustomObject(table: MapValue, context: ConvertContext): MapValue {
  const keys = new Map<string, Value>();
  const values: Value[] = [];
  let typeName: string | undefined;
  table.keys.forEach((key, index) => {
    const name = isFloatType(key.type) ? keyText(key) : toText(key, context);
    // A key that was written out is paid for by the size of the text.
    if (name.length > key.end - key.start) context.spend?.(keyCost(name));
    const identity = foldCase(name);
    const value = table.values[index] as Value;
    const earlier = keys.get(identity);
    if (earlier) throw duplicateKeyError(earlier, key);
    if (isReservedProperty(name))
      throw castError(table, CUSTOM_OBJECT, `No property can be named ${showKey(key)}.`);
    if (identity === 'PSTYPENAME' && value.type === STRING) typeName = toText(value);
    else {
      keys.set(identity, leaf(STRING, name, key.start, key.end));
      values.push(value);
    }
  });
  if (typeName === '') throw castError(table, CUSTOM_OBJECT, 'PSTypeName cannot be empty.');
  const object = map([...keys.values()], values, CUSTOM_OBJECT, table.start, table.end);
  if (typeName === undefined) return object;
  return { ...object, extra: { typeNames: [typeName, CUSTOM_OBJECT, OBJECT] } };
}
