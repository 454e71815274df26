import { keyText, map, showKey, type MapValue, type Value } from '@psdata/model/internal';
import { errorAt, LineMap, type PSDataError } from '@psdata/text';

export function entriesOf({ keys, values }: MapValue): [name: string, value: Value][] {
  return keys.map((key, index) => [keyText(key), values[index] as Value]);
}

export function repeatedName(
  text: string,
  key: Value,
  earlier: number,
  offset: number,
): PSDataError {
  const lines = new LineMap(text);
  const { line, column } = lines.positionAt(earlier);
  // A piece of a stream does not know the numbers of its lines.
  const where = line === lines.positionAt(offset).line ? 'in this line' : `at line ${line}`;
  const reason = `The name ${showKey(key)} is already used ${where}, column ${column}. Rename or remove one.`;
  return errorAt(text, offset, 'DUPLICATE_KEY', reason);
}

/** Gathers the entries of a map that is being read, and refuses a key that comes twice. */
export class MapBuilder {
  readonly keys: Value[] = [];
  readonly values: Value[] = [];
  readonly #offsets = new Map<string, number>();
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  has(key: Value): boolean {
    return this.#offsets.has(keyText(key));
  }

  addKey(key: Value, offset: number): void {
    const identity = keyText(key);
    const earlier = this.#offsets.get(identity);
    if (earlier !== undefined) throw repeatedName(this.#text, key, earlier, offset);
    this.#offsets.set(identity, offset);
    this.keys.push(key);
  }

  build(): MapValue {
    return map(this.keys, this.values);
  }
}
