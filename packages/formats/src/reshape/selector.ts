// One name or path of the option `select`. The model's `select` says what it matches.
import { select, type PSNode } from '@psdata/model';
import {
  list,
  map,
  nodeOf,
  NULL_LEAF,
  stringLeaf,
  valueOf,
  type Value,
} from '@psdata/model/internal';
import { foldCase } from '@psdata/rules/internal';
import { PSDataError, type Warning } from '@psdata/text';
import { excerpt, unlessRefused } from '@psdata/text/internal';
import { fits, follow, shapeOf, wayTo, type Shape, type Way } from './ways.js';

/** The columns that a selector gives the records of one shape. */
interface Plan {
  readonly shape: Shape;
  readonly keys: readonly Value[];
  readonly ways: readonly Way[];
}

/** Records of a few kinds often take turns, as files and folders do. */
const MOST_SHAPES = 8;

const LITERAL =
  /`[^]|['\u2018-\u201b](?:[^'\u2018-\u201b]|'')*['\u2018-\u201b]|["\u201c-\u201e](?:[^"\u201c-\u201e`]|""|`[^])*["\u201c-\u201e]/g;

function unquote(path: string): string {
  return path
    .replace(/\[\s*(['"].*?['"])\s*\]/g, (_, key: string, at: number) => (at ? `.${key}` : key))
    .replace(LITERAL, (text) =>
      text.startsWith('`')
        ? text.slice(1)
        : text.slice(1, -1).replaceAll(text.charAt(0).repeat(2), text.charAt(0)),
    );
}

/** A path without quotes, which would only be in the way in the header of a table. */
function columnName({ parent, name }: PSNode): string {
  if (!parent) return '';
  const start = columnName(parent);
  if (parent.kind === 'list') return `${start}[${String(name)}]`;
  return parent.parent ? `${start}.${String(name)}` : String(name);
}

/** A value with the properties that CLIXML gives a leaf, a list or a dictionary as its entries. */
export function withProperties(value: Value): Value {
  const properties = value.extra?.properties;
  if (!properties || value.kind !== 'map') return properties ?? value;
  return map([...value.keys, ...properties.keys], [...value.values, ...properties.values]);
}

export class Selector {
  readonly #path: string;
  /** The path with a letter for all that is quoted or escaped, so that its signs can be told. */
  readonly #signs: string;
  readonly #name: Value;
  /** Whether each match is a column. Otherwise there is one column, whatever matches. */
  readonly #spreads: boolean;
  readonly #plans: Plan[] = [];
  /** Records of different shapes in which to look for what was meant, until something matches. */
  #unmatched: Value[] | undefined = [];

  constructor(path: string) {
    // A faulty path fails now, and also if there are no records.
    select(nodeOf(NULL_LEAF), path);
    this.#path = path;
    this.#signs = path.replace(LITERAL, 'x');
    this.#name = stringLeaf(path === '.' ? 'Value' : unquote(path));
    this.#spreads = /[*?/~]/.test(this.#signs.replace(/\[[^\]]*\]|=(?:[^.]|\.(?!\.))*/g, ''));
  }

  /** Whether it is about a list as a whole, and not about the records in it. */
  picksFrom(value: Value): boolean {
    if (this.#path.startsWith('[')) return true;
    const properties = value.extra?.properties;
    return !this.#spreads && !!properties && select(nodeOf(properties), this.#path).length > 0;
  }

  /** Adds its columns for a record. `members` is `withProperties(record)`. */
  addColumns(record: Value, members: Value, keys: Value[], values: Value[]): void {
    if (this.#path === '.') {
      this.#unmatched = undefined;
      keys.push(this.#name);
      values.push(record);
      return;
    }
    const source = this.#path.startsWith('[') && record.kind === 'list' ? record : members;
    for (const plan of this.#plans) {
      if (!fits(plan.shape, source)) continue;
      const found = plan.ways.map((way) => follow(way, source));
      if (found.includes(undefined)) continue;
      for (const key of plan.keys) keys.push(key);
      for (const value of found) values.push(value as Value);
      if (found.length < plan.keys.length) values.push(NULL_LEAF);
      return;
    }
    this.#search(source, keys, values);
  }

  /** The warning for a selector that has met records and matched in none. */
  warning(): Warning | undefined {
    if (!this.#unmatched?.length) return undefined;
    const message = `Nothing matches ${excerpt(this.#path, 200)} in any record.${this.#advice(this.#unmatched)}`;
    return { code: 'NO_MATCH', message };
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

  #search(source: Value, keys: Value[], values: Value[]): void {
    const matches = select(nodeOf(source), this.#path);
    const found = matches.length > 0 ? matches.map(valueOf) : hiddenMatches(source, this.#path);
    this.#note(source, found.length > 0);
    const isMany = !this.#spreads && (found.length > 1 || /\[\s*\*/.test(this.#signs));
    const names = this.#spreads ? matches.map(keyOf) : [this.#nameFor(matches[0])];
    for (const name of names) keys.push(name);
    if (this.#spreads) for (const match of matches) values.push(valueOf(match));
    else values.push(isMany ? list(found) : (found[0] ?? NULL_LEAF));
    if (isMany || !this.#dependsOnShapes(source, matches)) return;
    this.#plans.unshift({ shape: shapeOf(source), keys: names, ways: matches.map(wayTo) });
    this.#plans.length = Math.min(this.#plans.length, MOST_SHAPES);
  }

  #note(source: Value, isMatch: boolean): void {
    if (isMatch) this.#unmatched = undefined;
    const records = this.#unmatched;
    if (!records || records.length === MOST_SHAPES) return;
    if (!records.some((record) => fits(shapeOf(record), source))) records.push(source);
  }

  /** The data's spelling wins over the user's, as in Select-Object. */
  #nameFor(match: PSNode | undefined): Value {
    const typed = (this.#name as { value: string }).value;
    const own = match && columnName(match);
    return own !== undefined && foldCase(own) === foldCase(typed) ? stringLeaf(own) : this.#name;
  }

  /** Whether a record with the same keys on the way to the matches must have the same matches. */
  #dependsOnShapes(source: Value, matches: readonly PSNode[]): boolean {
    const signs = this.#signs;
    if (source.kind !== 'map' || /[~=]|\.\./.test(signs)) return false;
    if (!/[.[]/.test(signs)) return true;
    // A name is also looked for in all the items of a list, and a dotted key is only a last resort.
    const [match] = matches;
    if (this.#spreads || !match || matches.length > 1) return false;
    const steps = signs.match(/\[[^\]]*\]|[^.[]+/g) ?? [];
    const way = wayTo(match);
    const isSpelledOut = way.every(
      ({ shape }, index) => typeof shape !== 'number' || steps[index]?.startsWith('['),
    );
    return way.length === steps.length && isSpelledOut;
  }
}

/** An entry of the record keeps its key, which may be a number or a secret. */
function keyOf(match: PSNode): Value {
  return match.depth === 1 && match.key ? valueOf(match.key) : stringLeaf(columnName(match));
}

/** What a path finds if it goes on into the properties of a leaf, a list or a dictionary. */
function hiddenMatches(source: Value, path: string): Value[] {
  for (const { index } of path.matchAll(/\./g)) {
    const owners = unlessRefused(() => select(nodeOf(source), path.slice(0, index))) ?? [];
    const found = owners.flatMap((owner) => {
      const properties = valueOf(owner).extra?.properties;
      if (!properties || index === 0) return [];
      const rest = path.slice(index + 1);
      const matches = unlessRefused(() => select(nodeOf(properties), rest)) ?? [];
      return matches.length > 0 ? matches.map(valueOf) : hiddenMatches(properties, rest);
    });
    if (found.length > 0) return found;
  }
  return [];
}
