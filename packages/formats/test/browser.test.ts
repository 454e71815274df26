import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function bundle(entry: string) {
  const { outputFiles, metafile } = await build({
    entryPoints: [fileURLToPath(new URL(`../src/${entry}`, import.meta.url))],
    bundle: true,
    write: false,
    metafile: true,
    platform: 'browser',
    globalName: 'library',
    conditions: ['@psdata/source', 'module'],
  });
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs).join('\n') };
}

test('every format works without the globals of Node', async () => {
  const { code } = await bundle('index.ts');
  const library = runInNewContext(`${code}; library`, { TextDecoder, TextEncoder });
  for (const to of Object.keys(library.formats)) {
    const text = library.convert('{"a": "é"}', { to });
    // Variables are never detected.
    const from = to === 'variables' ? to : undefined;
    expect(library.convert(text, { from, to: 'jsonl' })).toBe('{"a":"é"}\n');
  }
  expect(() => library.read('é,b\n€,2\n"3')).toThrow(/never closed.*line 3, column 1/);
});

test('a subpath brings no other format with it', async () => {
  const { inputs } = await bundle('json/index.ts');
  expect(inputs).toMatch(/jsonc-parser/);
  expect(inputs).not.toMatch(/yaml|csv|js-ini|saxes|(reader|writer)\/src/);
});
