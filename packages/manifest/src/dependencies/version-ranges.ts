// Versions and ranges in one string, as NuGet writes them: `1.0`, `[1.0,2.0)` or `1.*`.
import type { Versions } from './dependency.js';

const VERSION = String.raw`\d+(?:\.\d+){0,3}(?:-[\da-z.-]+)?(?:\+[\da-z.-]+)?`;
const ANY = /^(latest|\*)?$/i;
const SINGLE = new RegExp(`^${VERSION}$`, 'i');
const WILDCARD = /^(\d+(?:\.\d+){0,2})\.\*$/;
const EXACT = new RegExp(String.raw`^\[\s*(${VERSION})\s*\]$`, 'i');
const INTERVAL = new RegExp(
  String.raw`^([[(])\s*(?:(${VERSION})\s*)?,\s*(?:(${VERSION})\s*)?([\])])$`,
  'i',
);
/** ModuleFast also takes these, and a colon before a range. */
const COMPARISON = new RegExp(String.raw`^(=|[<>]=?)\s*(${VERSION})$`, 'i');

export function isSingleVersion(text: string): boolean {
  return SINGLE.test(text);
}

function between(
  lowest: string | undefined,
  highest: string | undefined,
  [open, close]: string,
): Versions {
  return {
    ...(lowest !== undefined && {
      minimumVersion: lowest,
      ...(open === '(' && { excludesMinimum: true }),
    }),
    ...(highest !== undefined && {
      maximumVersion: highest,
      ...(close === ')' && { excludesMaximum: true }),
    }),
  };
}

/** Undefined if the text is not well formed. Tools differ in what a `single` version means. */
export function parseRange(
  written: string,
  single: 'requiredVersion' | 'minimumVersion',
): Versions | undefined {
  const text = written.trim().replace(/^:/, '');
  if (ANY.test(text)) return {};
  if (SINGLE.test(text)) return { [single]: text };
  const [, stem] = WILDCARD.exec(text) ?? [];
  if (stem)
    return { minimumVersion: stem.includes('.') ? stem : `${stem}.0`, maximumVersion: text };
  const [, exact] = EXACT.exec(text) ?? [];
  if (exact) return { requiredVersion: exact };
  const [, sign, bound] = COMPARISON.exec(text) ?? [];
  if (sign && bound) {
    const brackets = sign.endsWith('=') ? '[]' : '()';
    if (sign === '=') return { requiredVersion: bound };
    return sign.startsWith('>')
      ? between(bound, undefined, brackets)
      : between(undefined, bound, brackets);
  }
  const [, open = '', lowest, highest, close = ''] = INTERVAL.exec(text) ?? [];
  return (lowest ?? highest) ? between(lowest, highest, open + close) : undefined;
}

/** A single version takes the place of the first one in a range. All else replaces the whole. */
export function rangeWith(written: string, version: string): string {
  if (isSingleVersion(version) && /^\s*:?[[(<>=]/.test(written))
    return written.replace(new RegExp(VERSION, 'i'), version);
  return written.startsWith(':') && !ANY.test(version) ? `:${version}` : version;
}

function partsOf(version: string): { numbers: number[]; label: string } {
  const [, numbers = '', label = ''] = /^([^+-]*)(?:-([^+]*))?/.exec(version) ?? [];
  return {
    numbers: numbers.split('.').map((part) => (part === '*' ? Infinity : Number(part))),
    label,
  };
}

/** Negative if `a` comes first. A star is above every number, and a prerelease below its release. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [partsOf(a), partsOf(b)];
  for (let index = 0; index < 4; index++) {
    const [own = 0, other = 0] = [left.numbers[index], right.numbers[index]];
    if (own !== other) return own < other ? -1 : 1;
  }
  if (!left.label || !right.label) return Number(!left.label) - Number(!right.label);
  return left.label.localeCompare(right.label, 'en', { numeric: true, sensitivity: 'base' });
}

export function acceptsNone({
  minimumVersion,
  maximumVersion,
  excludesMinimum,
  excludesMaximum,
}: Versions): boolean {
  if (minimumVersion === undefined || maximumVersion === undefined) return false;
  const order = compareVersions(minimumVersion, maximumVersion);
  return order > 0 || (order === 0 && (excludesMinimum ?? excludesMaximum ?? false));
}
