import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { REPOSITORY } from '../../src/powershell.js';
import { PACKAGE } from '../harness/children.js';
import { rounded, type Figure } from '../harness/figures.js';

const BUNDLES = [
  { name: 'stringify', from: 'writer', input: true, output: '$true' },
  { name: 'parse', from: 'reader', input: '1kb + 1', output: 1025 },
  { name: 'quoteString', from: 'rules', input: "it's", output: "'it''s'" },
];

const kilobytes = (bytes: number): string => rounded(bytes / 1000);

export function* bundles(): Iterable<Figure> {
  for (const { name, from, input, output } of BUNDLES) {
    const contents = `import { ${name} } from '@psdata/${from}'; globalThis.call = ${name};`;
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: PACKAGE },
      absWorkingDir: REPOSITORY,
      // Without the repository's tsconfig.json, so that it takes dist as a user's bundler does.
      tsconfigRaw: {},
      bundle: true,
      minify: true,
      format: 'esm',
      platform: 'browser',
      write: false,
    });
    const code = outputFiles.map(({ text }) => text).join('');
    assert.equal(runInNewContext(`${code}; call(input)`, { input }), output);
    const gzipped = gzipSync(code, { level: 9 }).length;
    yield {
      name: `Bundle of \`${name}\``,
      value: gzipped / 1000,
      measured: `${kilobytes(gzipped)} KB`,
      detail: `${kilobytes(Buffer.byteLength(code))} KB before gzip`,
    };
  }
}
