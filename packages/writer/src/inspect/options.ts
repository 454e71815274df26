import { DEFAULT_MAX_SIZE } from '@psdata/text';
import { DEPTH_CEILING } from '@psdata/text/internal';

export interface InspectOptions {
  /**
   * How many levels of lists and maps to show, up to 500. Deeper ones are `@(...)` and `@{...}`.
   * @defaultValue 9
   */
  readonly depth?: number | undefined;
  /**
   * Fold the white space in strings and shorten them: to this many characters, or to 40 for `true`.
   * @defaultValue false
   */
  readonly strip?: boolean | number | undefined;
  /**
   * Give each member a line of its own: in this many levels, or in all for `true`.
   * @defaultValue false
   */
  readonly expand?: boolean | number | undefined;
  /**
   * Put the type before every value but `$null`.
   * @defaultValue false
   */
  readonly type?: boolean | undefined;
  /**
   * Use ANSI colours.
   * @defaultValue false
   */
  readonly colors?: boolean | undefined;
  /**
   * How a map looks: `@{ a = 1; b = 2 }`, `{[a, 1], [b, 2]}` for `'pairs'`, `@{a=1; b=2}` for `'object'`.
   * `'table'` is PowerShell's display: names beside their values, and columns for a list of maps.
   * @defaultValue `'expression'`
   */
  readonly style?: 'expression' | 'pairs' | 'object' | 'table' | undefined;
  /**
   * The columns of the terminal that a table is fitted to, from 20 to 10,000.
   * @defaultValue 120
   */
  readonly width?: number | undefined;
  /**
   * The length of text after which the rest is only counted. So that one value cannot take it all,
   * a string shows a tenth as many characters at most, and a collection a hundredth as many members.
   * @defaultValue 100000
   */
  readonly maxLength?: number | undefined;
}

export interface InspectSettings {
  readonly depth: number;
  readonly expand: number;
  readonly folds: boolean;
  readonly type: boolean;
  readonly colors: boolean;
  readonly style: NonNullable<InspectOptions['style']>;
  readonly width: number;
  readonly maxLength: number;
  readonly maxString: number;
  /** For strings that `strip` applies to. Keys stay whole. */
  readonly maxStripped: number;
  readonly maxMembers: number;
}

function amount(given: unknown, otherwise: number): number {
  return typeof given === 'number' && given >= 0 ? Math.floor(given) : otherwise;
}

/** `inspect` never throws, so an option that makes no sense has its default. */
export function inspectSettings(options: InspectOptions | undefined): InspectSettings {
  const { depth, strip, expand, type, colors, style, width, maxLength } = options ?? {};
  const length = Math.min(amount(maxLength, 100_000), DEFAULT_MAX_SIZE);
  const maxString = Math.max(Math.ceil(length / 10), 40);
  const maxStripped = amount(strip, strip === true ? 40 : -1);
  return {
    depth: Math.min(amount(depth, 9), DEPTH_CEILING),
    expand: amount(expand, expand === true ? Infinity : 0),
    folds: maxStripped >= 0,
    type: type === true,
    colors: colors === true,
    style: style === 'pairs' || style === 'object' || style === 'table' ? style : 'expression',
    width: Math.min(Math.max(amount(width, 120), 20), 10_000),
    maxLength: length,
    maxString,
    maxStripped: maxStripped < 0 ? maxString : Math.min(maxStripped, maxString),
    maxMembers: Math.max(Math.ceil(length / 100), 10),
  };
}
