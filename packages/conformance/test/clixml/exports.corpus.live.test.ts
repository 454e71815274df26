import { parse, parseNodes, stringify } from '@psdata/clixml';
import { decodeText } from '@psdata/text';
import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { corpusFiles } from '../../src/corpus.js';
import { judge } from '../../src/judge.js';
import { importedOutlines, importQuestion, ourOutlines } from './outline.js';

const files = corpusFiles('.xml', '.clixml');
// Import-Clixml hands a CimInstance to a native library that only Windows is sure to have.
const textOf = (file) =>
  decodeText(readFileSync(file)).text.replaceAll('Infrastructure.CimInstance<', 'CimInstance<');
let originals, rewritten;

beforeAll(async () => {
  const sources = files.map((file) =>
    textOf(file).includes('CimInstance<') ? textOf(file) : file,
  );
  const copies = files.map((file) => stringify(parseNodes(textOf(file)), { enumerate: true }));
  const [answer] = await judge([importQuestion([...sources, ...copies])]);
  const outlines = importedOutlines(answer);
  [originals, rewritten] = [outlines.slice(0, files.length), outlines.slice(files.length)];
});

test.for(files.map((file, index) => [file.split(/[\\/]/).at(-1), file, index] as const))(
  '%s is read as Import-Clixml reads it, and written back the same',
  ([, file, index]) => {
    const bytes = readFileSync(file);
    expect(originals[index]).not.toBe('refused');
    expect(ourOutlines(textOf(file))).toEqual(originals[index]);
    expect(rewritten[index]).toEqual(originals[index]);
    expect(parse(bytes)).toHaveLength(originals[index].length);
  },
);
