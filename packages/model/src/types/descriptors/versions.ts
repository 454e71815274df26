import { trim } from '../conversions/trim.js';
import { numberProperties, order, type TypeDescriptor, type TypeInfo } from '../descriptor.js';

function joinParts(parts: readonly string[]): string | undefined {
  const fits = (part: string): boolean => /^(\+?\d+|-0+)$/.test(part) && Number(part) < 2 ** 31;
  return parts.every(fits) ? parts.map(Number).join('.') : undefined;
}

/** Dotted parts in turn: numbers by size and before words, and the shorter list first. */
function compareParts(left: string, right: string): number {
  const sortable = (text: string): string =>
    text
      .split('.')
      .map((part) => (/^\d+$/.test(part) ? part.padStart(12, '!') : part))
      .join(' ');
  return order(sortable(left), sortable(right));
}

function compareVersions(left: string, right: string): number {
  // A release comes after its previews, and build labels do not count.
  const [a = '', aPreview = '~'] = left.replace(/\+.*/, '').split(/-(.*)/);
  const [b = '', bPreview = '~'] = right.replace(/\+.*/, '').split(/-(.*)/);
  return compareParts(a, b) || compareParts(aPreview, bPreview);
}

const VERSION = 'System.Version';
const SEMANTIC_VERSION = 'System.Management.Automation.SemanticVersion';

const versionInfo: TypeInfo = {
  name: VERSION,
  aliases: ['version'],
  languageMode: 'constrained',
  properties: (text) => numberProperties('Major Minor Build Revision', text.split('.')),
};

const version: TypeDescriptor = {
  info: versionInfo,
  readsNumbers: true,
  parse(text) {
    const parts = text.split('.').map(trim);
    return parts.length > 1 && parts.length < 5 ? joinParts(parts) : undefined;
  },
  from: ({ type, value }) =>
    type === SEMANTIC_VERSION ? (value as string).replace(/[-+].*/, '') : undefined,
  advice: "Write it in the form '1.2.3'.",
  hasAllCasts: true,
  compare: compareVersions,
  clixml: { tag: 'Version', content: 'cast' },
};

function parseSemantic(text: string): string | undefined {
  const [, major = '', minor = '0', patch = '0', preview = '', build = ''] =
    /^(\d+)(?:\.(\d+))?(?:\.(\d+))?(-[\da-z.-]+)?(\+[\da-z.-]+)?$/i.exec(text) ?? [];
  const hasEmptyPart = [preview, build].some((label) => /(^.|\.)(\.|$)/.test(label));
  if (hasEmptyPart || text.endsWith('-') || /(^-|\.)0\d+(\.|$)/.test(preview)) return undefined;
  return joinParts([major, minor, patch])?.concat(preview, build);
}

const semanticVersionInfo: TypeInfo = {
  name: SEMANTIC_VERSION,
  aliases: ['semver'],
  languageMode: 'constrained',
  since: '7',
  properties(text) {
    const [, PreReleaseLabel, BuildLabel] = /^[\d.]+(?:-([^+]+))?(?:\+(.+))?/.exec(text) ?? [];
    return {
      ...numberProperties('Major Minor Patch', text.split(/\D/)),
      PreReleaseLabel,
      BuildLabel,
    };
  },
};

const semanticVersion: TypeDescriptor = {
  info: semanticVersionInfo,
  readsNumbers: true,
  parse: parseSemantic,
  from: ({ type, value }) =>
    type === VERSION
      ? parseSemantic((value as string).replace(/^(.+\..+\..+)\.0$/, '$1'))
      : undefined,
  advice: "Write it in the form '1.2.3-rc.1'.",
  compare: compareVersions,
};

export const versionInfos = [versionInfo, semanticVersionInfo];
export const versions = [version, semanticVersion];
