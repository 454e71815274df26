// One name or path of the option `select`. The model's `select` says what it matches.
import { select, type PSNode } from '@psdata/model';
import { list, nodeOf, NULL_LEAF, stringLeaf, valueOf, type Value } from '@psdata/model/internal';
import { foldCase } from '@psdata/rules/internal';
import { PSDataError, type Warning } from '@psdata/text';
import { excerpt } from '@psdata/text/internal';
import { LITERAL, nameOfNode, nameOfPath } from './column-names.js';
import { hiddenMatches } from './hidden-properties.js';
import { fits, shapeOf } from './shapes.js';

/** The entries of a record that is being put together. */
export interface Columns {
  readonly keys: Value[];
  readonly values: Value[];
}

/** How many kinds of record a warning draws its suggestion from. */
const MOST_SHAPES = 8;

/** The sign of a step that can have many matches: a wildcard, alternatives or a search. */
const MANY = /[*?/~]/;

/** An entry of the record keeps its key, which may be a number or a secret. */
function keyOf(match: PSNode): Value {
  return match.depth === 1 && match.key ? valueOf(match.key) : stringLeaf(nameOfNode(match));
}

export class Selector {
  readonly #path: string;
  readonly #name: string;
  /** Whether each match is a column. Otherwise there is one column, whatever matches. */
  readonly #spreads: boolean;
  /** Whether its one column is a list even of one match. */
  readonly #lists: boolean;
  /** Records of different shapes in which to look for what was meant, until something matches. */
  #unmatched: Value[] | undefined = [];

  constructor(path: string) {
    // A faulty path fails now, and also if there are no records.
    select(nodeOf(NULL_LEAF), path);
    // What is quoted or escaped is no sign.
    const signs = path.replace(LITERAL, 'x');
    this.#path = path;
    this.#name = nameOfPath(path);
    this.#spreads = MANY.test(signs.replace(/\[[^\]]*\]|=(?:[^.]|\.(?!\.))*/g, ''));
    this.#lists = /\[\s*\*/.test(signs);
  }

  /** Whether it is about a list as a whole, and not about the records in it. */
  picksFrom(value: Value): boolean {
    if (this.#path.startsWith('[')) return true;
    const properties = value.extra?.properties;
    return !this.#spreads && !!properties && select(nodeOf(properties), this.#path).length > 0;
  }

  /** `members` is the record with its hidden properties. */
  addColumns(record: Value, members: Value, columns: Columns): void {
    if (this.#path === '.') {
      this.#unmatched = undefined;
      this.#add([stringLeaf(this.#name)], [record], columns);
      return;
    }
    const source = record.kind === 'list' && this.#path.startsWith('[') ? record : members;
    const matches = select(nodeOf(source), this.#path);
    const looksFurther = matches.length === 0 && !this.#spreads;
    const found = looksFurther ? hiddenMatches(source, this.#path) : matches.map(valueOf);
    const keys = this.#spreads ? matches.map(keyOf) : [this.#keyFor(matches[0])];
    this.#add(keys, found, columns);

    if (found.length > 0) this.#unmatched = undefined;
    const others = this.#unmatched;
    if (others && others.length < MOST_SHAPES && !others.some((it) => fits(shapeOf(it), source)))
      others.push(source);
  }

  /** The warning for a selector that has met records and matched in none. */
  warning(): Warning | undefined {
    if (!this.#unmatched?.length) return undefined;
    const advice = this.#advice(this.#unmatched);
    const message = `Nothing matches ${excerpt(this.#path, 200)} in any record.${advice}`;
    return { code: 'NO_MATCH', message };
  }

  #add(keys: readonly Value[], found: readonly Value[], columns: Columns): void {
    for (const key of keys) columns.keys.push(key);
    if (this.#spreads) for (const value of found) columns.values.push(value);
    else if (this.#lists || found.length > 1) columns.values.push(list(found));
    else columns.values.push(found[0] ?? NULL_LEAF);
  }

  /** The data's spelling wins over the user's, as in Select-Object. */
  #keyFor(match: PSNode | undefined): Value {
    const own = match ? nameOfNode(match) : this.#name;
    return stringLeaf(foldCase(own) === foldCase(this.#name) ? own : this.#name);
  }

  /** The model suggests a path in the list of these records, which starts with an index. */
  #advice(records: readonly Value[]): string {
    try {
      select(nodeOf(list(records)), this.#path.replace(/^\[/, '[*]['), { required: true });
    } catch (error) {
      if (!(error instanceof PSDataError)) throw error;
      const [advice = ''] = / (Did you mean|The keys are) .*$/.exec(error.problem) ?? [];
      return advice.replace(/(?<=^ Did you mean )\[\d+\]\.?/, '');
    }
    return '';
  }
}
