import { isKnownType } from '@psdata/model';
import {
  childrenOf,
  elementType,
  GENERIC_DICTIONARY,
  genericParts,
  keyText,
  map,
  showKey,
  stringLeaf,
  typeAllowedIn,
  UNRESOLVED,
  type ListValue,
  type MapValue,
  type Value,
} from '@psdata/model/internal';
import {
  ARRAY,
  CUSTOM_OBJECT,
  HASHTABLE,
  isReservedProperty,
  NULL,
  OBJECT,
  OBJECT_ARRAY,
  ORDERED,
  PS_OBJECT,
  STRING,
} from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { NO_FRAME, type Frame } from './collections.js';
import type { WriterSettings } from './options.js';
import { propertiesOf } from './properties.js';

type Framed = [frame: Frame, content: ListValue | MapValue];

/** .NET's own collections that a cast or a constructor fills in order. */
const STANDARD_COLLECTION =
  /^(System\.)?Collections\.(Generic\.|ObjectModel\.)?(Sorted(List|Set|Dictionary)|HashSet|Queue|Stack|(ReadOnly)?Collection)$/i;

export function plainFrame(isMap: boolean, { explicit, castTo }: WriterSettings): Frame {
  return explicit ? { before: castTo(isMap ? HASHTABLE : ARRAY), after: '' } : NO_FRAME;
}

/** The type names to give an object, before those that every object has. */
function ownTypeNames({ type, extra }: MapValue): string[] {
  const { typeNames = [type] } = extra ?? {};
  const end = typeNames.indexOf(CUSTOM_OBJECT);
  const names = typeNames.slice(0, end < 0 ? 1 : end).filter((name) => name !== '');
  // Under a real class's bare name, PowerShell would attach members that need the real object.
  return end < 0 ? names.map((name) => `Deserialized.${name}`) : names;
}

/** `[pscustomobject]` rejects some property names, and takes a `PSTypeName` for the object's type. */
function frameCustomObject(value: MapValue, { replacer, dialect, quote }: WriterSettings): Framed {
  value.keys.forEach((key, index) => {
    const name = keyText(key);
    const { type } = value.values[index] ?? key;
    const mayBeText = type === STRING || type === UNRESOLVED || typeof replacer === 'function';
    if (isReservedProperty(name) || (mayBeText && /^PSTypeName$/i.test(name))) {
      const otherwise = dialect ? 'leave out the dialect' : 'use another language mode';
      const reason = `[pscustomobject] cannot have a property named ${showKey(key)}. Rename it, or ${otherwise} for a hashtable.`;
      throw new PSDataError('INVALID_KEY', reason);
    }
  });
  const names = ownTypeNames(value);
  if (dialect) {
    const after = names.length ? ` -TypeName ${names.map(quote).join(',')})` : ')';
    return [{ before: '(PSObject ', after }, value];
  }
  const frame = { before: '[pscustomobject]', after: '' };
  const [typeName] = names;
  if (!typeName) return [frame, value];
  const keys = [stringLeaf('PSTypeName'), ...value.keys];
  return [frame, map(keys, [stringLeaf(typeName), ...value.values])];
}

/** No cast fills a generic dictionary, and 5.1 has no constructor that takes pairs. */
function dictionaryFrame(type: string, [key, value]: string[], { castTo }: WriterSettings): Frame {
  const selector = (result = OBJECT, code: string): string =>
    `${castTo(`System.Func[${OBJECT},${result}]`)}{ ${code} }`;
  const outerCast = type.startsWith(`${GENERIC_DICTIONARY}[`) ? '' : castTo(type);
  return {
    before: `${outerCast}${castTo('System.Linq.Enumerable')}::ToDictionary(@(([ordered]`,
    after: `).GetEnumerator()), ${selector(key, '$args[0].Key')}, ${selector(value, ',$args[0].Value')})`,
    implied: value,
  };
}

/** A collection with its type, where the mode has a way to write that. */
export function frameValue(value: ListValue | MapValue, settings: WriterSettings): Framed {
  const { languageMode, dialect, castTo, highFidelity } = settings;
  const { type } = value;
  const isMap = value.kind === 'map';
  const plain: Framed = [plainFrame(isMap, settings), value];
  if (dialect && isMap && type === CUSTOM_OBJECT) return frameCustomObject(value, settings);
  if (languageMode === 'restricted' || type === HASHTABLE || type === OBJECT_ARRAY) return plain;
  // This accelerator and [pscustomobject] are syntax: the full names do something else.
  if (type === ORDERED) return [{ before: '[ordered]', after: '' }, value];
  if (!typeAllowedIn(type, languageMode)) return plain;

  const { name = type, arguments: types = [] } = genericParts(type) ?? {};
  const standard = STANDARD_COLLECTION.test(name) && types.every(isKnownType);
  // A cast runs the type's constructor, and a CLIXML file must not get to choose one.
  const recorded = value.extra?.typeNames !== undefined;
  const foreign = recorded && !standard && !isKnownType(type);
  if (isMap && (type === CUSTOM_OBJECT || foreign)) return frameCustomObject(value, settings);
  if (foreign) return plain;

  const last = elementType(type) ?? (standard || isKnownType(type) ? types.at(-1) : undefined);
  const implied = last === OBJECT || last === PS_OBJECT ? undefined : last;
  const converts = (member: Value): boolean =>
    (implied === STRING && member.type === NULL) ||
    member.type === UNRESOLVED ||
    (highFidelity && propertiesOf(member) !== undefined);
  if (implied && childrenOf(value).some(converts)) return plain;

  if (isMap && types.length === 2 && (standard || name === GENERIC_DICTIONARY)) {
    return [{ ...dictionaryFrame(type, types, settings), implied }, value];
  }
  const frame = { before: castTo(type), after: '', implied };
  // CLIXML lists a stack from the top.
  const reverses = recorded && !isMap && name.endsWith('.Stack');
  return [frame, reverses ? { ...value, items: value.items.toReversed() } : value];
}
