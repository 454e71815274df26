import type { LeafValue, PathStep, Value } from '@psdata/model/internal';
import { leafText } from '@psdata/rules/internal';
import { count, indentText, newlineText } from '@psdata/text/internal';
import type { LineWriteOptions } from '../options.js';
import { escapeUnits } from '../shared/ascii.js';
import { entriesOf } from '../shared/entries.js';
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
  const steps = [...place];

  function writeLeaf(leaf: LeafValue): string {
    const { value } = leaf;
    if (typeof value === 'number' && !Number.isFinite(value)) {
      throw unsupported(`JSON cannot hold ${value}. YAML, psd1 and CLIXML can.`, steps);
    }
    if (value === null || typeof value === 'boolean') return String(value);
    return numberText(leaf) ?? JSON.stringify(leafText(leaf));
  }

  function write(value: Value, depth: number): string {
    if (value.kind === 'leaf') return writeLeaf(value);
    const writeChild = (child: Value, step: PathStep): string => {
      steps.push(step);
      const text = write(child, depth + 1);
      steps.pop();
      return typeof step === 'number' ? text : `${JSON.stringify(step)}:${space}${text}`;
    };
    const [open, close, parts] =
      value.kind === 'list'
        ? ['[', ']', value.items.map(writeChild)]
        : ['{', '}', entriesOf(value).map(([name, child]) => writeChild(child, name))];
    if (depth >= expandDepth || parts.length === 0) return open + parts.join(`,${space}`) + close;
    const margin = newline + unit.repeat(depth);
    return open + margin + unit + parts.join(`,${margin}${unit}`) + margin + close;
  }

  const text = write(root, 0);
  return options.ascii ? escapeUnits(text) : text;
}
