// A file may name any type, but a value's `type` ends up in expressions that PowerShell must load.
// So a value takes a file's type only where that is known to be harmless and to fit.
import { isKnownType } from '@psdata/model';
import {
  elementType,
  GENERIC_DICTIONARY,
  genericParts,
  resolveType,
  TYPE_INFOS,
  type Extra,
  type Value,
} from '@psdata/model/internal';
import { HASHTABLE, OBJECT, OBJECT_ARRAY, ORDERED } from '@psdata/rules/internal';
import { ENUM } from '../format/vocabulary.js';

/** A collection type that a cast can build, with the types of its keys and items. */
interface CollectionType {
  readonly type: string;
  readonly key?: string | undefined;
  readonly item?: string | undefined;
}

/** What one `<TN>` says, worked out once for all the objects that refer to it. */
export interface Lineage {
  /** Shared by the objects that have nothing else to remember. */
  readonly extra: Extra;
  readonly names: readonly string[];
  readonly isCim: boolean;
  readonly enumType: string | undefined;
  readonly asList: CollectionType | undefined;
  readonly asDictionary: CollectionType | undefined;
}

const CIM_INSTANCE = 'Microsoft.Management.Infrastructure.CimInstance';
const PLAIN_LIST = /^System\.Collections\.(ArrayList|Queue|Stack)$/;
const TYPED_LIST =
  /^System\.Collections\.(Generic\.(List|Queue|Stack|HashSet)|ObjectModel\.Collection)$/;

function enumTypeOf(names: readonly string[]): string | undefined {
  const type = names[names.indexOf(ENUM) - 1];
  if (!type?.match(/^[^[\]]+$/) || resolveType(type) !== type) return undefined;
  return isKnownType(type) && !TYPE_INFOS.get(type)?.members ? undefined : type;
}

function listTypeOf(type: string): CollectionType | undefined {
  if (PLAIN_LIST.test(type)) return { type };
  const { name = '', arguments: types = [] } = genericParts(type) ?? {};
  const item = TYPED_LIST.test(name) && types.length === 1 ? types[0] : elementType(type);
  return item && isKnownType(item) ? { type, item } : undefined;
}

function dictionaryTypeOf(type: string): CollectionType | undefined {
  if (type === ORDERED) return { type };
  const { name, arguments: [key, item] = [] } = genericParts(type) ?? {};
  return name === GENERIC_DICTIONARY && isKnownType(type) ? { type, key, item } : undefined;
}

export function lineageOf(written: readonly string[]): Lineage {
  const names = written.map((name) => name.replace(/^Deserialized\./, '')).filter(Boolean);
  const withoutAssemblies = names[0]?.replace(/, [^[\]]*/g, '') ?? '';
  const type = resolveType(withoutAssemblies) ?? '';
  return {
    extra: { typeNames: names },
    names,
    isCim: names.some((name) => name.startsWith(CIM_INSTANCE)),
    enumType: enumTypeOf(names),
    asList: listTypeOf(type),
    asDictionary: dictionaryTypeOf(type),
  };
}

/** Whether a cast to the type would leave all of the values as they are. */
function areAll(values: readonly Value[], type = OBJECT): boolean {
  return type === OBJECT || values.every((value) => value.type === type);
}

export function listType(lineage: Lineage | undefined, items: readonly Value[]): string {
  const named = lineage?.asList;
  return named && areAll(items, named.item) ? named.type : OBJECT_ARRAY;
}

export function dictionaryType(
  lineage: Lineage | undefined,
  keys: readonly Value[],
  values: readonly Value[],
): string {
  const named = lineage?.asDictionary;
  return named && areAll(keys, named.key) && areAll(values, named.item) ? named.type : HASHTABLE;
}
