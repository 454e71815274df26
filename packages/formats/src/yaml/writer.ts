import type { LeafValue, Value } from '@psdata/model/internal';
import { isAscii, leafText } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { newlineText } from '@psdata/text/internal';
import { Document, Pair, Scalar, YAMLMap, YAMLSeq, type Node, type ScalarTag } from 'yaml';
import type { LineWriteOptions } from '../options.js';
import { escapeCodePoints, unicodeEscape } from '../shared/ascii.js';
import { numberText } from '../shared/exact-numbers.js';
import { plainTreeOf } from '../shared/plain-tree.js';

export interface YamlWriteOptions extends LineWriteOptions {
  /**
   * One level of indentation. YAML takes only a count of spaces.
   * @defaultValue 2 in YAML
   */
  readonly indent?: string | number | undefined;
}

/** Text that is ready to print. The yaml package's own numbers would go through a double. */
class RawScalar {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

const RAW_TAG: ScalarTag = {
  tag: '!raw',
  default: true,
  identify: (value) => value instanceof RawScalar,
  resolve: (text) => text,
  stringify: ({ value }) => (value as RawScalar).text,
};

const NOT_FINITE: Readonly<Record<string, string>> = {
  NaN: '.nan',
  Infinity: '.inf',
  '-Infinity': '-.inf',
};

/** What YAML allows only as an escape, or what YAML 1.1 takes for a line break. */
const NEEDS_ESCAPE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
/** Lines that start or end in white space, which block scalars do not always keep. */
const FRAGILE_LINES = /^\s[^]*\n|^\n|[ \t]\n|\n[ \t]+$/;

/** Plain scalars that are strings to the yaml package, but not to every other reader. */
const NOT_TEXT_ELSEWHERE = [
  // The keys of YAML 1.1 for a merge and for a default value.
  /^(<<|=)$/,
  // PyYAML fails on a tab, except in a block of lines.
  /^[^\n\t]*\t[^\n]*$/,
  // powershell-yaml tries .NET's parsers, which ignore case and take `1,000`, `(5)` and `5-`.
  /^(true|false|null|[-+]?(nan|\.?inf(inity)?))$/i,
  /^[-+(¤\s]*(\d[\d,]*(\.\d*)?|\.\d+)(e[-+]?\d+)?[-+)¤\s]*$/i,
  // YAML 1.1 has these dates, and its readers fail on one that does not exist.
  /^\d{4}-\d\d?-\d\d?([t \t]+\d\d?:\d\d:\d\d(\.\d*)?[ \t]*(z|[-+]\d\d?(:\d\d)?)?)?$/i,
];

/** In YAML 1.1 a number with an exponent also needs a point. */
function yamlNumber(text: string): string {
  return NOT_FINITE[text] ?? text.replace(/^(-?\d+)e/, '$1.0e');
}

function quoted(text: string): RawScalar {
  return new RawScalar(JSON.stringify(text).replace(NEEDS_ESCAPE, unicodeEscape));
}

function scalarOf(leaf: LeafValue, ascii: boolean): Scalar {
  if (leaf.value === null || typeof leaf.value === 'boolean') return new Scalar(leaf.value);
  const number = numberText(leaf);
  if (number !== undefined) return new Scalar(new RawScalar(yamlNumber(number)));
  const text = leafText(leaf);
  const needsQuotes =
    (ascii && !isAscii(text)) ||
    text.search(NEEDS_ESCAPE) >= 0 ||
    FRAGILE_LINES.test(text) ||
    NOT_TEXT_ELSEWHERE.some((form) => form.test(text));
  return new Scalar(needsQuotes ? quoted(text) : text);
}

function nodeFor(value: Value, ascii: boolean): Node {
  if (value.kind === 'leaf') return scalarOf(value, ascii);
  if (value.kind === 'list')
    return Object.assign(new YAMLSeq(), { items: value.items.map((item) => nodeFor(item, ascii)) });
  const pairOf = (key: Value, index: number): Pair =>
    new Pair(nodeFor(key, ascii), nodeFor(value.values[index] as Value, ascii));
  return Object.assign(new YAMLMap(), { items: value.keys.map(pairOf) });
}

export function writeYaml(value: unknown, options: YamlWriteOptions): string {
  const { indent = 2, ascii = false } = options;
  if (typeof indent !== 'number' || !Number.isInteger(indent) || indent < 1 || indent > 100) {
    const reason = 'YAML is indented with spaces. The indent must be a number from 1 to 100.';
    throw new PSDataError('INVALID_OPTION', reason);
  }
  const newline = newlineText(options.newline);
  // With `compat`, texts such as `no` get quotes, so that readers of YAML 1.1 agree.
  const document = new Document(null, { compat: 'yaml-1.1', customTags: [RAW_TAG] });
  document.contents = nodeFor(plainTreeOf(value, options), ascii);
  const text = document.toString({ indent, lineWidth: 0, doubleQuotedAsJSON: true });
  return (ascii ? escapeCodePoints(text) : text).replaceAll('\n', newline);
}
