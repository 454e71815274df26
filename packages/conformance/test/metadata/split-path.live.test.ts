import { parse } from '@psdata/reader';
import { quoteString } from '@psdata/rules';
import { unlessRefused } from '@psdata/text/internal';
import { expect, test } from 'vitest';
import { untyped } from '../../src/description.js';
import { judge } from '../../src/judge.js';

const ROOTS = ['', '/', '\\', 'C:\\', 'c:/', '//', '\\\\host\\share\\'];
const NAMES = ['a', 'b.c.d', '.e', 'f.', '.', '..', '~', '', 'g h ', '*.[i]', 'j`*', 'k:l'];
const PATHS = ROOTS.flatMap((root) =>
  NAMES.flatMap((first) => [
    first,
    ...NAMES.flatMap((next) => [`${first}/${next}`, `${first}\\${next}/`]),
  ]).map((rest) => root + rest),
);

test('Split-Path gives what PowerShell does, or is refused', async () => {
  const cases = PATHS.flatMap((path) =>
    ['', '-Leaf', '-LeafBase', '-Extension'].flatMap((part) => {
      const text = `Split-Path ${quoteString(path)} ${part}`;
      const ours = unlessRefused(() => parse(text));
      return ours === undefined ? [] : [{ text, ours }];
    }),
  );
  expect(cases.length).toBeGreaterThan(PATHS.length);
  const answers = await judge(cases.map(({ text }) => ({ ask: 'script', text })));
  // The judge runs on Linux, and the separator on a drive or a share is that of Windows.
  const differing = cases
    .map((each, index) => ({
      ...each,
      theirs: answers[index].error ?? untyped(answers[index].value),
    }))
    .filter(({ ours, theirs }) => ours.replaceAll('\\', '/') !== theirs);
  expect(differing).toEqual([]);
});
