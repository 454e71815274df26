import { expect, test, vi } from 'vitest';
import { bumpScriptVersion } from './bump-script-version.js';

const script = (version) =>
  `'<#PSScriptInfo\n.VERSION 9.9\n#>'\n<#PSScriptInfo\r\n.VERSION ${version} \r\n#>`;

test('only the version in the comment changes', () => {
  expect(bumpScriptVersion(script('1.9.3'), 'minor')).toEqual({
    output: script('1.10.0'),
    version: '1.10.0',
  });
  expect(bumpScriptVersion(script('draft'), '1.0').output).toBe(script('1.0'));
});

test('a label that cannot be published gets a warning', () => {
  const onWarning = vi.fn();
  bumpScriptVersion(script('1.0'), '2.0.0-rc.1', { onWarning });
  expect(onWarning).toHaveBeenCalledWith(expect.objectContaining({ code: 'PRERELEASE_LABEL' }));
});

test.each([
  ['param()', 'major', { code: 'NO_MATCH' }],
  [script(''), 'major', { code: 'NO_MATCH', line: 4 }],
  [script('draft'), 'major', { code: 'INVALID_EDIT', line: 5 }],
  [script('1.0'), 'mayor', { code: 'INVALID_OPTION' }],
])('%j with %s is an error', (text, release, fault) => {
  expect(() => bumpScriptVersion(text, release)).toThrow(expect.objectContaining(fault));
});
