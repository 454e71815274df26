import { check } from '@psdata/lint';
import { decodeText } from '@psdata/text';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { corpusFiles } from '../../../../packages/conformance/src/corpus.js';
import { useBundle } from '../../test/bundle.js';
import { startClient, typeIn } from '../../test/language-client.js';
import { useScratchFolder } from '../../test/run.js';

const { bin } = useBundle();
useScratchFolder();

/** Each character takes a round trip, so by default only some of the files are typed. */
const COUNT = Number(process.env.PSDATA_RUNS ?? 6);
const LONGEST = 2500;

test('real files, typed a character at a time, end with the findings of check', async () => {
  const all = corpusFiles('.psd1')
    .map((file) => ({ name: basename(file), text: decodeText(readFileSync(file)).text }))
    .filter(({ text }) => text.length < LONGEST);
  const sample = all.filter((_, index) => index % Math.ceil(all.length / COUNT) === 0);
  expect(sample).not.toEqual([]);
  const client = await startClient(bin);
  for (const { name, text } of sample) {
    const typed = await typeIn(client, name, text);
    expect(typed.map(({ code, range }) => `${name} ${code} ${range.start.line + 1}`)).toEqual(
      check(text, { file: name }).map(({ code, line }) => `${name} ${code} ${line}`),
    );
  }
  expect(client.logs).toEqual([]);
}, 3_000_000);
