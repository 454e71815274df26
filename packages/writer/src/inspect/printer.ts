import type { LeafValue } from '@psdata/model/internal';
import { isBareKey } from '@psdata/rules';
import { isNumericType, STRING } from '@psdata/rules/internal';
import { shorten } from '@psdata/text/internal';
import { numberLiteral } from '../stringify/number-literals.js';
import type { InspectSettings } from './options.js';
import { foldSpace, marker, showString, showType, thrownMarker } from './text.js';
import { identityOf, viewOf, type ShownCollection, type Shown } from './views.js';

/** ANSI codes for the colour of the text. */
const COLORS = { string: 32, number: 33, constant: 35, type: 36, marker: 90, key: 34 } as const;

type Notation = Exclude<InspectSettings['style'], 'table'>;
type Role = 'value' | 'key' | 'lone item';

interface InspectPunctuation {
  readonly open: string;
  readonly close: string;
  /** Inside the brackets, on one line. */
  readonly padding: string;
  readonly separator: string;
  /** Before a key, before its value, and after that. */
  readonly entry: readonly [string, string, string];
}

const LIST: InspectPunctuation = {
  open: '@(',
  close: ')',
  padding: '',
  separator: ',',
  entry: ['', '', ''],
};
const MAPS: Readonly<Record<Notation, InspectPunctuation>> = {
  expression: { open: '@{', close: '}', padding: ' ', separator: ';', entry: ['', ' = ', ''] },
  object: { open: '@{', close: '}', padding: '', separator: ';', entry: ['', '=', ''] },
  pairs: { open: '{', close: '}', padding: '', separator: ',', entry: ['[', ', ', ']'] },
};

/** Prints one value. Each member adds to the text, so the limit on its length bounds the work too. */
export class Inspector {
  readonly #settings: InspectSettings;
  readonly #map: InspectPunctuation;
  readonly #ancestors = new Set<unknown>();
  /** Listing an object's keys is slow if there are many, and it may be met again and again. */
  readonly #views = new Map<unknown, Shown>();
  #text = '';
  /** Without colour codes, so that they do not change what is shown. */
  #length = 0;

  constructor(settings: InspectSettings, notation: Notation) {
    this.#settings = settings;
    this.#map = MAPS[notation];
  }

  print(value: unknown): string {
    this.#value(() => value, 0, 'value');
    return this.#text;
  }

  #add(text: string, color?: keyof typeof COLORS): void {
    this.#length += text.length;
    this.#text += color && this.#settings.colors ? `\x1b[${COLORS[color]}m${text}\x1b[39m` : text;
  }

  #value(read: () => unknown, depth: number, role: Role): void {
    try {
      const value = read();
      const identity = identityOf(value);
      const view = this.#ancestors.has(identity)
        ? marker('cycle')
        : (this.#views.get(identity) ?? viewOf(value, this.#settings.maxMembers));
      if (typeof view === 'string') this.#add(view, 'marker');
      else if (view.kind === 'collection') this.#enter(identity, view, depth, role);
      else if (role === 'key' && view.type === STRING) this.#key(String(view.value));
      else this.#leaf(view);
    } catch (error) {
      this.#add(thrownMarker(error), 'marker');
    }
  }

  #enter(identity: unknown, view: ShownCollection, depth: number, role: Role): void {
    this.#views.set(identity, view);
    // As in PowerShell, where `@( )` would unroll a lone list.
    if (role === 'lone item' && !view.keyAt) this.#add(',');
    this.#ancestors.add(identity);
    try {
      this.#collection(view, depth);
    } finally {
      this.#ancestors.delete(identity);
    }
  }

  #key(name: string): void {
    const { maxString } = this.#settings;
    const isBare = name.length <= maxString && isBareKey(name);
    this.#add(isBare ? name : showString(name, maxString), 'key');
  }

  #leaf(leaf: LeafValue): void {
    const { type, value } = leaf;
    const { folds, maxString, maxStripped } = this.#settings;
    const isText = typeof value === 'string' && !isNumericType(type);
    // Without its type, a date or a version could not be told from a string.
    const typed = this.#settings.type ? value !== null : isText && type !== STRING;
    if (typed) this.#add(showType(type), 'type');
    if (value === null || typeof value === 'boolean') this.#add(`$${String(value)}`, 'constant');
    else if (!isText) this.#add(shorten(numberLiteral(leaf) ?? String(value), maxString), 'number');
    else
      this.#add(showString(folds ? foldSpace(value, maxStripped) : value, maxStripped), 'string');
  }

  #collection({ type, size, keyAt, memberAt }: ShownCollection, depth: number): void {
    const settings = this.#settings;
    const { open, close, padding, separator, entry } = keyAt ? this.#map : LIST;
    if (settings.type) this.#add(showType(type), 'type');
    this.#add(open);
    if (!size || depth >= settings.depth) {
      if (size) this.#add('...', 'marker');
      this.#add(close);
      return;
    }

    const line = depth < settings.expand ? `\n${'    '.repeat(depth)}` : '';
    const indented = line && `${line}    `;
    const between = line && separator === ';' ? indented : separator + (indented || ' ');
    for (let index = 0; index < size; index++) {
      this.#add(index ? between : indented || padding);
      if (index >= settings.maxMembers || this.#length >= settings.maxLength) {
        this.#add(marker(`${size - index} more`), 'marker');
        break;
      }
      this.#add(entry[0]);
      if (keyAt) this.#value(() => keyAt(index), depth + 1, 'key');
      this.#add(entry[1]);
      this.#value(() => memberAt(index), depth + 1, size === 1 && !keyAt ? 'lone item' : 'value');
      this.#add(entry[2]);
    }
    this.#add((line || padding) + close);
  }
}
