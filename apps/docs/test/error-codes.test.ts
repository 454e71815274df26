import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const codesIn = (text) => text.match(/(?<=['`])[A-Z][A-Z_]+(?=['`])/g).sort();

test.each([
  ['ErrorCode', 'Error codes'],
  ['WarningCode', 'Warning codes'],
])('the manual lists every %s and no other', (type, heading) => {
  const union = read('../../../packages/text/src/errors/codes.ts').split(`type ${type} =`)[1];
  const section = read('../reference/errors.md').split(`## ${heading}`)[1]?.split('\n## ')[0];
  const firstColumn = section?.match(/^\|[^|]*/gm)?.join('');
  expect(codesIn(firstColumn)).toEqual(codesIn(union?.split(';')[0]));
});
