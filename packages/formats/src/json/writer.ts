import {
  childrenOf,
  keyText,
  list,
  NULL_LEAF,
  type LeafValue,
  type PathStep,
  type Value,
} from '@psdata/model/internal';
import { leafText } from '@psdata/rules/internal';
import { count, indentText, newlineText, TextBuilder } from '@psdata/text/internal';
import type { RecordWriter } from '../format.js';
import type { LineWriteOptions } from '../options.js';
import { escapeUnits } from '../shared/ascii.js';
import { unsupported } from '../shared/errors.js';
import { numberText } from '../shared/exact-numbers.js';

export interface JsonWriteOptions extends LineWriteOptions {
  /**
   * One level of indentation: spaces and tabs, or a count of spaces.
   * @defaultValue 2 in JSON
   */
  readonly indent?: string | number | undefined;
  /**
   * How many levels are spread over lines. `0` gives one line, `-1` also drops optional spaces.
   * @defaultValue all
   */
  readonly expandDepth?: number | undefined;
}

/** Most text needs no escape, and `JSON.stringify` takes longer to find that out. */
function quote(text: string): string {
  return /["\\\0-\x1f\ud800-\udfff]/.test(text) ? JSON.stringify(text) : `"${text}"`;
}

/**
 * JSON text, written here because `JSON.stringify` reorders number-like keys and has no exact form
 * for decimals, big integers or -0. `place` is where `root` stands in the data.
 */
export function writeJson(
  root: Value,
  options: JsonWriteOptions,
  place: readonly PathStep[] = [],
): string {
  const { indent = 2 } = options;
  const unit = indentText(indent);
  const newline = newlineText(options.newline);
  const expandDepth = count('expandDepth', options.expandDepth ?? Infinity, -1);
  const space = expandDepth < 0 ? '' : ' ';
  const colon = `:${space}`;
  const margins: string[] = [];
  const steps = [...place];
  const output = new TextBuilder();

  function writeLeaf(leaf: LeafValue): string {
    const { value } = leaf;
    if (typeof value === 'number' && !Number.isFinite(value)) {
      throw unsupported(`JSON cannot hold ${value}. YAML, psd1 and CLIXML can.`, steps);
    }
    if (value === null || typeof value === 'boolean') return String(value);
    return numberText(leaf) ?? quote(leafText(leaf));
  }

  /** `margin` starts a line at the depth of `value`. */
  function write(value: Value, depth: number, margin: string): void {
    if (value.kind === 'leaf') {
      output.add(writeLeaf(value));
      return;
    }
    const children = childrenOf(value);
    const isSpread = depth < expandDepth && children.length > 0;
    // Joined rather than added: `+` leaves pieces that would be walked again at every use.
    const inner = isSpread ? (margins[depth] ??= [margin, unit].join('')) : '';
    const between = `,${inner || space}`;
    output.add(value.kind === 'list' ? '[' : '{');
    for (let index = 0; index < children.length; index++) {
      const step = value.kind === 'list' ? index : keyText(value.keys[index] as Value);
      output.add(index ? between : inner);
      if (typeof step === 'string') output.add(quote(step) + colon);
      steps.push(step);
      write(children[index] as Value, depth + 1, inner);
      steps.pop();
    }
    output.add((isSpread ? margin : '') + (value.kind === 'list' ? ']' : '}'));
  }

  write(root, place.length, newline + unit.repeat(place.length));
  const text = output.take();
  return options.ascii ? escapeUnits(text) : text;
}

/** Writes a list with the layout that `writeJson` gives it. */
export function jsonListWriter(options: JsonWriteOptions): RecordWriter {
  const [open, between, close] = writeJson(list([NULL_LEAF, NULL_LEAF]), options).split('null');
  let isEmpty = true;
  return {
    write(record, steps) {
      const lead = (isEmpty ? open : between) as string;
      isEmpty = false;
      return lead + writeJson(record, options, steps);
    },
    end: () => (isEmpty ? '[]' : (close as string)) + newlineText(options.newline),
  };
}
