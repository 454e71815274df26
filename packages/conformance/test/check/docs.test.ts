import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { RULES } from '../../../lint/src/registry.js';
import { REPOSITORY } from '../../src/powershell.js';

test('the manual lists every check with its severity', () => {
  const page = readFileSync(`${REPOSITORY}/apps/docs/reference/checks.md`, 'utf8');
  const rows = [...page.matchAll(/^\| `([A-Z_]+)` +\| (\w+) +\|/gm)];
  expect(rows.map(([, code, severity]) => `${code} ${severity}`).sort()).toEqual(
    RULES.map(({ code, severity }) => `${code} ${severity}`).sort(),
  );
});
