// The columns of the rows to be written, and which value of a row belongs in which.
import {
  childrenOf,
  duplicateKeyError,
  keyText,
  pathText,
  showKey,
  stringLeaf,
  type LeafValue,
  type PathStep,
  type Value,
} from '@psdata/model/internal';
import { foldCase } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { explain, withPlace } from '@psdata/text/internal';
import { unsupported } from '../shared/errors.js';
import { describeKind } from '../shared/plain-tree.js';

/** A key or an index that some row has. Places form a tree, so that related columns stay together. */
interface Place {
  readonly step: PathStep;
  readonly name: string;
  /** The path at which it was first met. */
  readonly steps: readonly PathStep[];
  readonly children: Map<PathStep, Place>;
  /** Whether some row has more here than null, or a list or map that is empty or spread out. */
  hasValue: boolean;
  /** The index of its column, or -1 if it has only those of its children. */
  column: number;
  /** The last visit to a row that had it. */
  visit: number;
}

/** What one cell holds: a single value, or the items of a list that is to be joined. */
export type Content = LeafValue | readonly LeafValue[];

/** `steps` change after the call. */
type OnCell = (column: number, content: Content, steps: readonly PathStep[]) => void;

const isLeaf = (value: Value): value is LeafValue => value.kind === 'leaf';

function newPlace(step: PathStep, name: string, steps: readonly PathStep[]): Place {
  return { step, name, steps, children: new Map(), hasValue: false, column: -1, visit: 0 };
}

function nestedError(value: Value, steps: readonly PathStep[]): PSDataError {
  const canJoin = value.kind === 'list' && value.items.every(isLeaf);
  const joining = canJoin ? 'joinLists to put its items in one cell, ' : '';
  const reason = explain(`A CSV cell cannot hold ${describeKind(value)}.`, {
    kind: 'pick-flat-part',
    ...(canJoin && { subject: 'joinLists' }),
    text: `Use the option ${joining}flatten to spread it over columns, or select to leave it out.`,
  });
  return unsupported(reason, steps);
}

function changedError(steps: readonly PathStep[]): PSDataError {
  const reason = 'This column was not there when the header was made. Did the input change?';
  return unsupported(reason, steps);
}

export class Columns {
  readonly #root = newPlace('', '', []);
  readonly #flattens: boolean;
  readonly #joins: boolean;
  #visits = 0;

  constructor({ flattens, joins }: { flattens: boolean; joins: boolean }) {
    this.#flattens = flattens;
    this.#joins = joins;
  }

  /** Adds the columns that a row needs. */
  add(row: Value, steps: readonly PathStep[]): void {
    this.#visitRow(row, steps, undefined);
  }

  /** Numbers the columns, after all rows were added. Each gets the name that `nameOf` makes. */
  header(nameOf: (name: string, steps: readonly PathStep[]) => string): string[] {
    const names: string[] = [];
    const owners = new Map<string, Place>();
    const number = (place: Place): void => {
      if (place.hasValue || place.children.size === 0) {
        const name = nameOf(place.name, place.steps);
        const owner = owners.get(foldCase(name));
        if (owner) {
          const reason = `This and ${pathText(owner.steps)} would both be the column ${showKey(stringLeaf(name))}. Rename one, or leave it out.`;
          throw new PSDataError('DUPLICATE_KEY', reason, { path: pathText(place.steps) });
        }
        owners.set(foldCase(name), place);
        place.column = names.push(name) - 1;
      }
      place.children.forEach(number);
    };
    this.#root.children.forEach(number);
    return names;
  }

  /** Calls `onCell` for each cell of a row that is not null. The header must have been made. */
  fill(row: Value, steps: readonly PathStep[], onCell: OnCell): void {
    this.#visitRow(row, steps, onCell);
  }

  #visitRow(row: Value, steps: readonly PathStep[], onCell: OnCell | undefined): void {
    if (row.kind !== 'map')
      throw unsupported(`CSV holds a list of maps, and this is ${describeKind(row)}.`, steps);
    this.#visits++;
    this.#visitChildren(row, this.#root, [...steps], onCell);
  }

  #visitChildren(
    parent: Exclude<Value, LeafValue>,
    { children, name: prefix }: Place,
    steps: PathStep[],
    onCell: OnCell | undefined,
  ): void {
    childrenOf(parent).forEach((value, index) => {
      const step = parent.kind === 'map' ? keyText(parent.keys[index] as Value) : index;
      const identity = typeof step === 'string' ? foldCase(step) : step;
      let place = children.get(identity);
      if (place?.visit === this.#visits) {
        const error = duplicateKeyError(stringLeaf(String(place.step)), stringLeaf(String(step)));
        throw withPlace(error, { path: pathText(steps) });
      }
      steps.push(step);
      if (!place) {
        if (onCell) throw changedError(steps);
        const name =
          parent.kind === 'list' ? `${prefix}[${step}]` : `${prefix && `${prefix}.`}${step}`;
        if (name === '') throw unsupported('A CSV column needs a name.', steps);
        children.set(identity, (place = newPlace(step, name, [...steps])));
      }
      place.visit = this.#visits;
      this.#visitValue(value, place, steps, onCell);
      steps.pop();
    });
  }

  #visitValue(value: Value, place: Place, steps: PathStep[], onCell: OnCell | undefined): void {
    let content: Content;
    if (value.kind === 'leaf') content = value;
    else if (this.#joins && value.kind === 'list' && value.items.every(isLeaf))
      content = value.items;
    else if (this.#flattens) {
      this.#visitChildren(value, place, steps, onCell);
      return;
    } else throw nestedError(value, steps);

    if ('kind' in content ? content.value === null : content.length === 0) return;
    if (!onCell) place.hasValue = true;
    else if (place.column < 0) throw changedError(steps);
    else onCell(place.column, content, steps);
  }
}
