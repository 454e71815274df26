import { expect, test } from 'vitest';
import { nearestName } from './nearest.js';

const KEYS = ['ModuleVersion', 'PowerShellVersion', 'Author', 'GUID', 'Tags', 'ModuleList', 'a'];

test.each([
  ['ModuleVerison', 'ModuleVersion'],
  ['authors', 'Author'],
  ['GIUD', 'GUID'],
  ['Tag', 'Tags'],
  ['Version', 'ModuleVersion'],
  ['Licence', undefined],
  ['b', undefined],
  ['', undefined],
])('%s', (name, expected) => {
  expect(nearestName(name, KEYS)).toBe(expected);
});
