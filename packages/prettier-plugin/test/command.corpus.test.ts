import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { decodeText } from '@psdata/text';
import { expect, test } from 'vitest';
import { useBundle } from '../../../apps/cli/test/bundle.js';
import { corpusFiles } from '../../conformance/src/corpus.js';
import { useProjects } from './project.js';

const project = useProjects();
const { psdata } = useBundle();

test('Prettier and the command leave the same bytes in real files', () => {
  const originals = corpusFiles('.psd1', '.pssc', '.psrc').map(
    (file, index) => [`${index}${extname(file)}`, readFileSync(file)] as const,
  );
  const files = {
    ...Object.fromEntries(originals),
    'psdata.config.psd1': "@{ Format = @{ Indent = 2; Align = 'keep'; Newline = 'crlf' } }",
  };
  const [ours, theirs] = [project(files), project(files)];
  psdata(['format', '--write', ours.folder]);
  const { stderr } = theirs.prettier(['--write', '.']);

  const differing = originals.filter(([name, original]) => {
    const isUnread = stderr.includes(` ${name}: SyntaxError: Prettier reads only UTF-8`);
    if (isUnread) expect(decodeText(original).encoding).not.toBe('utf-8');
    return !theirs.bytes(name).equals(isUnread ? original : ours.bytes(name));
  });
  expect(differing.map(([name]) => name)).toEqual([]);
  expect(originals.some(([name, original]) => !theirs.bytes(name).equals(original))).toBe(true);
});
