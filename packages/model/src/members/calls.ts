// The calls that the writer uses where no cast gives the value. Each is read in that form only.
import { OBJECT, ORDERED } from '@psdata/rules/internal';
import { ITEM_COST, type ConvertContext } from '../types/conversions/context.js';
import { convert } from '../types/conversions/convert.js';
import { GENERIC_DICTIONARY } from '../types/names.js';
import { DESCRIPTORS, TYPE_INFOS } from '../types/registry.js';
import { genericParts, isKnownType, resolveType } from '../types/type-names.js';
import { addDistinct, runtimeKey } from '../values/keys.js';
import {
  heldText,
  leaf,
  list,
  map,
  stringLeaf,
  type MapValue,
  type Value,
} from '../values/value.js';

const ENTRY = 'System.Collections.DictionaryEntry';

/** `([ordered]@{ }).GetEnumerator()`. A plain hashtable's order changes from run to run. */
export function enumeratorOf(table: Value, context: ConvertContext): Value | undefined {
  if (table.kind !== 'map' || table.type !== ORDERED) return undefined;
  context.spend?.(table.keys.length * ITEM_COST);
  const names = [stringLeaf('Key'), stringLeaf('Value')];
  return list(
    table.keys.map((key, index) => map(names, [key, table.values[index] as Value], ENTRY)),
    `${ORDERED}+OrderedDictionaryEnumerator`,
  );
}

/** The result type of `[Func[object, T]]{ code }`. */
function selectedType(selector: Value | undefined, code: string): string | undefined {
  const { name = '', arguments: types = [] } = genericParts(selector?.type ?? '') ?? {};
  const isSelector = /^(System\.)?Func$/i.test(name) && types.length === 2 && types[0] === OBJECT;
  return isSelector && heldText(selector, selector?.type)?.trim() === code ? types[1] : undefined;
}

function toDictionary(values: readonly Value[], context: ConvertContext): Value | undefined {
  const [entries, keySelector, valueSelector] = values;
  const keyType = selectedType(keySelector, '$args[0].Key');
  const valueType = selectedType(valueSelector, ',$args[0].Value');
  if (!keyType || !valueType || entries?.kind !== 'list') return undefined;
  if (entries.items.some(({ kind, type }) => kind !== 'map' || type !== ENTRY)) return undefined;

  const keys = new Map<string, Value>();
  const items = entries.items.map((entry) => {
    const [written, item] = (entry as MapValue).values as [Value, Value];
    const key = convert(written, keyType, context);
    // Unlike a hashtable, a generic dictionary tells strings apart by case.
    addDistinct(keys, heldText(key) ?? runtimeKey(key), key);
    return convert(item, valueType, context);
  });
  return map([...keys.values()], items, `${GENERIC_DICTIONARY}[${keyType},${valueType}]`);
}

/** Unlike a cast, this takes a number that the enum has no name for. */
function parseEnum(written: string, member: string): Value | undefined {
  const type = resolveType(written);
  const names = type === undefined ? undefined : TYPE_INFOS.get(type)?.members;
  if (type === undefined || (!names && isKnownType(type))) return undefined;
  if (!names || names.includes(member)) return leaf(type, member);
  const number = /^-?\d{1,9}$/.test(member) ? Number(member) : undefined;
  return number === undefined ? undefined : leaf(type, names[number] ?? String(number));
}

/** `[type]::name(values)`. */
export function staticCall(
  type: string,
  name: string,
  values: readonly Value[],
  context: ConvertContext,
): Value | undefined {
  const calls = (owner: string, method: string, count: number): boolean =>
    values.length === count &&
    [`${type}::${name}`, `System.${type}::${name}`].some(
      (call) => call.toLowerCase() === `${owner}::${method}`.toLowerCase(),
    );
  if (calls('System.Linq.Enumerable', 'ToDictionary', 3)) return toDictionary(values, context);

  const [text, second] = values.map((value) => heldText(value));
  if (text === undefined) return undefined;
  if (calls('System.Enum', 'Parse', 2) && second) return parseEnum(text, second);
  const value = DESCRIPTORS.get(type)?.readCall?.(
    name.toLowerCase(),
    text,
    values.slice(1),
    context,
  );
  return value === undefined ? undefined : leaf(type, value);
}
