import { keyText, map, showKey, type MapValue, type Value } from '@psdata/model/internal';
import { errorAt, LineMap } from '@psdata/text';

export function entriesOf({ keys, values }: MapValue): [name: string, value: Value][] {
  return keys.map((key, index) => [keyText(key), values[index] as Value]);
}

/** Gathers the entries of a map that is being read, and refuses a key that comes twice. */
export class MapBuilder {
  readonly keys: Value[] = [];
  readonly values: Value[] = [];
  readonly #offsets = new Map<string, number>();
  readonly #text: string;
  readonly #identify: (key: Value) => string;

  constructor(text: string, identify = keyText) {
    this.#text = text;
    this.#identify = identify;
  }

  has(key: Value): boolean {
    return this.#offsets.has(this.#identify(key));
  }

  addKey(key: Value, offset: number): void {
    const identity = this.#identify(key);
    const earlier = this.#offsets.get(identity);
    if (earlier !== undefined) {
      const { line, column } = new LineMap(this.#text).positionAt(earlier);
      const reason = `The name ${showKey(key)} is already used at line ${line}, column ${column}. Rename or remove one.`;
      throw errorAt(this.#text, offset, 'DUPLICATE_KEY', reason);
    }
    this.#offsets.set(identity, offset);
    this.keys.push(key);
  }

  build(): MapValue {
    return map(this.keys, this.values);
  }
}
