import { map, stringLeaf, type Value } from '@psdata/model/internal';
import { foldCase } from '@psdata/rules/internal';
import { repeatedName } from '../shared/entries.js';
import { unresolvedLeaf, type Fault } from '../shared/unresolved.js';

/** One place where a name is given something: a line, or a section with all its lines. */
export interface Entry {
  readonly name: string;
  readonly start: number;
  end: number;
  readonly content: string | Table;
  /** Why it has no value. */
  fault?: Fault | undefined;
  /** Whether even the name is a guess. */
  readonly isGuess?: boolean;
}

/** The root or a section. */
export class Table {
  readonly #text: string;
  readonly #keep: (fault: Fault) => Fault;
  readonly #entries = new Map<string, [Entry, ...Entry[]]>();

  constructor(text: string, keep: (fault: Fault) => Fault) {
    this.#text = text;
    this.#keep = keep;
  }

  add(entry: Entry): Entry {
    const identity = foldCase(entry.name);
    const earlier = this.#entries.get(identity);
    if (earlier) {
      entry.fault ??= this.#keep(() =>
        repeatedName(this.#text, stringLeaf(entry.name), earlier[0].start, entry.start),
      );
      earlier.push(entry);
    } else this.#entries.set(identity, [entry]);
    return entry;
  }

  build(): Value {
    const keys: Value[] = [];
    const values: Value[] = [];
    for (const entries of this.#entries.values()) {
      const [{ name, content }] = entries;
      const fault = entries.find((entry) => entry.fault)?.fault;
      const isGuess = fault && entries.every((entry) => entry.isGuess);
      keys.push(isGuess ? unresolvedLeaf(name, fault) : stringLeaf(name));
      if (fault) {
        const sources = entries.map(({ start, end }) => this.#text.slice(start, end).trim());
        values.push(unresolvedLeaf(sources.join('\n'), fault));
      } else values.push(typeof content === 'string' ? stringLeaf(content) : content.build());
    }
    return map(keys, values);
  }
}
