// PowerShell compares keys twice: as text while it parses (`keyIdentity`), and as values, by .NET's
// `Equals`, whenever it builds a table or looks a key up.
import { foldCase } from '@psdata/rules/internal';
import { duplicateKeyError } from '../javascript/faults.js';
import * as names from '../types/names.js';
import { keyIdentity, keyText } from './leaf-text.js';
import type { Value } from './value.js';

/** Two objects of these types are never equal, whatever they hold. */
export function isComparedByReference({ type }: Value): boolean {
  return type === names.REGEX || type === names.XML_DOCUMENT || type === names.SCRIPT_BLOCK;
}

/** An escape counts as its character, unless that has a meaning in a URI. */
function withoutEscapes(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (escape, hex: string) => {
    const character = String.fromCharCode(parseInt(hex, 16));
    return /[;/?:@&=+$,#[\]!'()*\\]/.test(character) ? escape : character;
  });
}

/** An absolute URI is the resource that it names, so its fragment and its user do not count. */
function uriEquality(text: string): string {
  const trimmed = text.trim();
  // In a Windows path, # and ? are part of a name.
  const path = /^([a-z]:[\\/]|\\\\)/i.test(trimmed)
    ? `file:${trimmed.replace(/[#?%]/g, encodeURIComponent)}`
    : trimmed;
  if (!URL.canParse(path)) return `relative ${text}`;
  const { protocol, host, pathname, search, href } = new URL(path);
  const query = search || (/^[^#]*\?/.test(href) ? '?' : '');
  const resource = withoutEscapes(
    protocol === 'mailto:'
      ? pathname.replace(/@.*/, (domain) => domain.toLowerCase()) + query
      : (pathname || '/') + query,
  );
  const isOnWindows = protocol === 'file:' && (host !== '' || /^\/[a-z]:/i.test(pathname));
  return `${protocol}//${host.toLowerCase()}${isOnWindows ? foldCase(resource) : resource}`;
}

function equalityText(type: string, text: string): string {
  switch (type) {
    case names.STRING:
    case names.MAIL_ADDRESS:
      return foldCase(text);
    case names.DOUBLE:
    case names.SINGLE:
    case names.DECIMAL:
      return text.replace(/\.0*$|(\.\d*[1-9])0+$/, '$1').replace(/^-0$/, '0');
    case names.DATE_TIME:
      return text.slice(0, 27);
    case names.DATE_TIME_OFFSET:
      return `${Date.parse(text)}${text.slice(23, 27)}`;
    case names.URI:
      return uriEquality(text);
    default:
      return text;
  }
}

/** Equal for keys that a table holds as one. Unlike the parser, it tells 1 from '1'. */
export function runtimeKey(key: Value): string {
  return `${key.type} ${equalityText(key.type, keyText(key))}`;
}

/** The keys of a table that is to be written, which must pass both comparisons. */
export class DistinctKeys {
  readonly #byText = new Map<string, Value>();
  readonly #byValue = new Map<string, Value>();

  /** `shown` is what an error calls the key. */
  add(key: Value, shown = key): void {
    const meet = (seen: Map<string, Value>, identity: string): void => {
      const earlier = seen.get(identity);
      if (earlier) throw duplicateKeyError(earlier, shown);
      seen.set(identity, shown);
    };
    meet(this.#byText, keyIdentity(key));
    if (key.type !== names.STRING) meet(this.#byValue, runtimeKey(key));
  }
}
