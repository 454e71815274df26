import {
  CUSTOM_OBJECT,
  NULL,
  ORDERED,
  parseTypeName,
  PS_OBJECT,
  splitTypeArguments,
  type TypeName,
} from '@psdata/rules/internal';
import type { LanguageMode } from '../language-mode.js';
import { GENERIC_DICTIONARY, GENERIC_LIST, NULLABLE, UNRESOLVED } from './names.js';
import { TYPE_INFOS } from './registry.js';

const ARITIES: Readonly<Record<string, number>> = {
  [GENERIC_LIST]: 1,
  [GENERIC_DICTIONARY]: 2,
  [NULLABLE]: 1,
};

let spellings: Map<string, string> | undefined;

function fullName(written: string): string | undefined {
  if (!spellings) {
    spellings = new Map();
    for (const type of [...TYPE_INFOS.keys(), ...Object.keys(ARITIES)]) {
      const aliases = TYPE_INFOS.get(type)?.aliases ?? [];
      for (const name of [type, type.replace('System.', ''), ...aliases]) {
        spellings.set(name.toLowerCase(), type);
      }
    }
  }
  return spellings.get(written.toLowerCase());
}

/** The type of the items of an array type. */
export function elementType(type: string): string | undefined {
  return type.endsWith('[]') ? type.slice(0, -2) : undefined;
}

/** A generic type's name and arguments. An array of a generic type is not one. */
export function genericParts(type: string): { name: string; arguments: string[] } | undefined {
  const open = type.indexOf('[');
  if (open < 0 || !/[^[,]\]$/.test(type)) return undefined;
  return { name: type.slice(0, open), arguments: splitTypeArguments(type.slice(open + 1, -1)) };
}

/** Inside another type's name, `pscustomobject` is no more than an alias of `psobject`. */
function resolveInner(type: TypeName): string | undefined {
  const isAlias = 'name' in type && /^pscustomobject$/i.test(type.name) && !type.arguments.length;
  return isAlias ? PS_OBJECT : resolveName(type);
}

function resolveName(type: TypeName): string | undefined {
  if ('element' in type) return resolveInner(type.element)?.concat(type.rank);
  const known = fullName(type.name);
  if (type.arguments.length === 0) return known ?? type.name;
  const types = type.arguments.map(resolveInner);
  if (types.includes(undefined) || (known && ARITIES[known] !== types.length)) return undefined;
  return `${known ?? type.name}[${types.join()}]`;
}

/**
 * The full name of a type as it is written between brackets. A name that we do not know comes back
 * as written, and one that is not well formed as undefined.
 */
export function resolveType(written: string): string | undefined {
  const name = parseTypeName(written);
  const type = name && resolveName(name);
  // These two mark leaves that have no .NET type, and no label may pass for them.
  return type === NULL || type === UNRESOLVED || Object.hasOwn(ARITIES, type ?? '')
    ? undefined
    : type;
}

/** Whether psdata converts to a type, given as a node's `type`. Any other is only a label. */
export function isKnownType(type: string): boolean {
  const element = elementType(type);
  if (element) return isKnownType(element);
  const generic = genericParts(type);
  if (generic) return Object.hasOwn(ARITIES, generic.name) && generic.arguments.every(isKnownType);
  return TYPE_INFOS.has(type);
}

/** Whether the type is one of the enums that psdata knows. */
export function isEnum(type: string): boolean {
  return TYPE_INFOS.get(type)?.members !== undefined;
}

/** The shortest spelling of a type that PowerShell 5.1 and 7 both resolve. */
export function shortTypeName(type: string): string {
  return type.replace(/[^[\],]+/g, (name) => {
    if (!fullName(name)) return name;
    // These two accelerators mean their type only directly before a hash literal.
    const isInner = name !== type && (name === ORDERED || name === CUSTOM_OBJECT);
    return (
      (isInner ? undefined : TYPE_INFOS.get(name)?.aliases?.[0]) ?? name.replace(/^System\./, '')
    );
  });
}

/** Whether a language mode allows a cast to the type. Only full mode is sure to allow an unknown one. */
export function typeAllowedIn(type: string, languageMode: LanguageMode): boolean {
  if (languageMode === 'full') return true;
  const element = elementType(type);
  if (languageMode === 'restricted')
    return TYPE_INFOS.get(element ?? type)?.languageMode === 'restricted';
  const generic = genericParts(type);
  const inner = element ?? (generic?.name === NULLABLE ? generic.arguments[0] : undefined);
  if (inner) return typeAllowedIn(inner, languageMode);
  return (TYPE_INFOS.get(type)?.languageMode ?? 'full') !== 'full';
}
