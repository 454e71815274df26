import { expect, test } from 'vitest';
import { bumpVersion } from './bump-version.js';
import { parseDocument } from './document/document.js';

function manifest(release) {
  const [version, label = ''] = release.split('-');
  return `@{ ModuleVersion = '${version}'; PrivateData = @{ PSData = @{ Prerelease = '${label}' } } }`;
}

test.each([
  ['1.2.3', 'major', '2.0.0'],
  ['1.2.3', 'minor', '1.3.0'],
  ['1.2.9', 'patch', '1.2.10'],
  ['1.2', 'major', '2.0'],
  ['1.2', 'patch', '1.2.1'],
  ['1.2.3.4', 'minor', '1.3.0.0'],
  ['1.2.3.4', 'patch', '1.2.4.0'],
  ['1.2.3.4', 'revision', '1.2.3.5'],
  ['0.4', 'revision', '0.4.0.1'],
  ['2.0.0-rc1', 'major', '2.0.0'],
  ['2.0.0-rc1', 'patch', '2.0.0'],
  ['2.1.0-rc1', 'major', '3.0.0'],
  ['2.1.1-rc1', 'minor', '2.2.0'],
  ['1.2.3', '2.0.0-rc1', '2.0.0-rc1'],
  ['2.0.0-rc1', '2.0.0', '2.0.0'],
  ['unknown', 'v0.1', '0.1'],
])('%s with %s gives %s', (from, release, to) => {
  const document = parseDocument(manifest(from));
  expect(bumpVersion(document, release)).toBe(to);
  expect(document.toString()).toBe(manifest(to));
});

test.each([
  ['@{ moduleversion = "1.0.0" }', 'patch', '@{ moduleversion = "1.0.1" }'],
  ['@{ ModuleVersion = 1.0 }', 'minor', "@{ ModuleVersion = '1.1' }"],
  ['@{ ModuleVersion = $v }', '1.0', "@{ ModuleVersion = '1.0' }"],
  ["@{ ModuleVersion = '1.0' }", '1.1.0-a', manifest('1.1.0-a')],
])('%s with %s', (before, release, after) => {
  const document = parseDocument(before);
  bumpVersion(document, release);
  expect(document.toString()).toBe(after);
});

test.each([
  ...['mayor', '2', '1.2.3.4.5', '1.2.3-', '1.2.3+build', '1.2147483648'].map((release) => [
    manifest('1.0'),
    release,
    /is not a release/,
  ]),
  [manifest('1.0'), '2.0-rc1', /three numbers/],
  [manifest('1'), 'major', /'1' is not a version/],
  [manifest('1.2147483647'), 'minor', /cannot exceed/],
  ['@{ Name = 1 }', '1.0', /no ModuleVersion/],
  ['@{ ModuleVersion = $v }', 'patch', /\$v has no value/],
  ["@{ ModuleVersion = '1.0'; PrivateData = 'x' }", '2.0.0-a', /not a table/],
] as [string, string, RegExp][])(
  '%s with %s is an error, and nothing changes',
  (text, release, message) => {
    const document = parseDocument(text);
    expect(() => bumpVersion(document, release)).toThrow(message);
    expect(document.toString()).toBe(text);
  },
);

test.each(["''", '$null', '@()', '@{}', "@{ PSData = '' }", '@{ PSData = @() }'])(
  'PrivateData = %s takes a prerelease',
  (placeholder) => {
    const document = parseDocument(`@{ ModuleVersion = '1.0'; PrivateData = ${placeholder} }`);
    bumpVersion(document, '2.0.0-rc1');
    expect(document.get('PrivateData')).toEqual({ PSData: { Prerelease: 'rc1' } });
  },
);
