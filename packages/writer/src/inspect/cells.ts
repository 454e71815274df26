// A value on one line, in the notation of PowerShell's tables.
import type { LeafValue } from '@psdata/model/internal';
import { isNumericType, leafText } from '@psdata/rules/internal';
import { shorten } from '@psdata/text/internal';
import type { InspectSettings } from './options.js';
import { foldSpace, marker, showType, thrownMarker } from './text.js';
import { identityOf, viewOf, type Shown, type ShownCollection } from './views.js';

/** A value that has been looked at, and the collections that it is in. */
export interface Seen {
  readonly view: Shown;
  readonly ancestors: readonly unknown[];
}

/** PowerShell's default `$FormatEnumerationLimit`. */
const MOST_ITEMS = 4;

export function collectionOf({ view }: Seen): ShownCollection | undefined {
  return typeof view !== 'string' && view.kind === 'collection' ? view : undefined;
}

export function isNumberOrBoolean({ view }: Seen): boolean {
  if (typeof view === 'string' || view.kind !== 'leaf') return false;
  return typeof view.value === 'boolean' || isNumericType(view.type);
}

export class Cells {
  readonly #settings: InspectSettings;
  /** Listing an object's keys is slow if there are many, and it may be met again and again. */
  readonly #views = new Map<unknown, Shown>();

  constructor(settings: InspectSettings) {
    this.#settings = settings;
  }

  see(read: () => unknown, parent?: Seen): Seen {
    const { ancestors = [] } = parent ?? {};
    try {
      const value = read();
      const identity = identityOf(value);
      if (ancestors.includes(identity)) return { view: marker('cycle'), ancestors };
      const view = this.#views.get(identity) ?? viewOf(value, this.#settings.maxMembers);
      if (typeof view === 'string' || view.kind === 'leaf') return { view, ancestors };
      this.#views.set(identity, view);
      return { view, ancestors: [...ancestors, identity] };
    } catch (error) {
      return { view: thrownMarker(error), ancestors };
    }
  }

  /** A key has no type, and is not stripped. */
  name(key: Seen): string {
    const { view } = key;
    if (typeof view === 'string' || view.kind !== 'leaf') return this.text(key);
    return shorten(leafText(view), this.#room);
  }

  /** It stops soon after it has `room` characters, which bounds the work. */
  text(seen: Seen, room = this.#room): string {
    const { view } = seen;
    if (typeof view === 'string') return view;
    if (view.kind === 'leaf' && view.value === null) return '';
    const type = this.#settings.type ? showType(view.type) : '';
    return type + (view.kind === 'leaf' ? this.#leaf(view) : this.#collection(seen, view, room));
  }

  /** Twice the line, as the accents of letters take no cell. */
  get #room(): number {
    return Math.min(2 * this.#settings.width, this.#settings.maxString);
  }

  #leaf(leaf: LeafValue): string {
    const { folds, maxStripped } = this.#settings;
    const isString = typeof leaf.value === 'string' && !isNumericType(leaf.type);
    const limit = isString ? Math.min(maxStripped, this.#room) : this.#room;
    const exact = leafText(leaf);
    const whole = leaf.type.startsWith('System.DateTime') ? exact.replace('.0000000', '') : exact;
    const text = folds ? foldSpace(whole, limit) : whole;
    const line = text.slice(0, limit).replace(/[\r\n][^]*|[\ud800-\udbff]$/, '');
    return shorten(line, limit) + (line.length < text.length ? '…' : '');
  }

  #collection(seen: Seen, view: ShownCollection, room: number): string {
    const { size, keyAt, memberAt, isObject } = view;
    const isTooDeep = seen.ancestors.length > this.#settings.depth;
    let text = isObject ? '@{' : '{';
    for (let index = 0; index < size; index++) {
      const limit = isObject ? this.#settings.maxMembers : MOST_ITEMS;
      if (isTooDeep || index >= limit || text.length > room) return `${text}…}`;
      if (index > 0) text += isObject ? '; ' : ', ';
      const key = keyAt && this.name(this.see(() => keyAt(index), seen));
      const member = this.see(() => memberAt(index), seen);
      const isNullItem = !keyAt && typeof member.view !== 'string' && member.view.type === 'null';
      const value = isNullItem ? '$null' : this.text(member, room - text.length);
      text += key === undefined ? value : isObject ? `${key}=${value}` : `[${key}, ${value}]`;
    }
    return `${text}}`;
  }
}
