import { parseDocument } from '@psdata/editor';
import type { PSNode } from '@psdata/model';
import { parseNode } from '@psdata/reader';
import { decodeText, encodeText } from '@psdata/text';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { corpusFiles, fingerprint } from '../../src/corpus.js';
import { expectExcused } from '../../src/excused.js';
import { judge } from '../../src/judge.js';
import {
  applyEdit,
  intended,
  randomEdit,
  seeded,
  STRINGS,
  type RandomEdit,
} from './random-edits.js';

const SEED = Number(process.env.PSDATA_SEED ?? 5);
const EDITS_PER_FILE = Number(process.env.PSDATA_RUNS ?? 4);
const LARGE_FILE = 1_000_000;
const READERS = ['restricted', 'dataFile'] as const;
// Unknown, this variable would leave the length of some lists open.
const READ = { unresolved: 'keep', variables: { EnabledExperimentalFeatures: [] } } as const;

// One folder for the originals and the edited files gives both the same $PSScriptRoot.
const folder = mkdtempSync(join(tmpdir(), 'psdata-edits-'));
afterAll(() => rmSync(folder, { recursive: true }));

let count = 0;
function scratchFile(bytes: Uint8Array): string {
  const file = join(folder, `${count++}.psd1`);
  writeFileSync(file, bytes);
  return file;
}

const startOf = (node: PSNode | undefined) => (node?.key ?? node)?.range?.start;

/** The offsets between which an edit may change the text. */
function reachOf(text: string, { action, node, key }: RandomEdit): [number, number] {
  const { start = 0, end = text.length } = node.range ?? {};
  const lineEnd = (from: number) => from + text.slice(from).search(/[\r\n]|$/);
  if (action === 'set') return [start, end];
  if (action === 'delete') {
    const { children = [], range } = node.parent ?? {};
    const index = children.indexOf(node);
    // A list that is down to one item may need `@( )`, or a comma in front of that item.
    const isShort = node.parent?.kind === 'list' && children.length <= 2;
    const [previous, next] = isShort ? [] : [children[index - 1], children[index + 1]];
    return [previous?.range?.end ?? range?.start ?? 0, startOf(next) ?? lineEnd(range?.end ?? end)];
  }
  const commented = key
    ? new RegExp(`^[ \\t]*#\\s*${key}\\s*=.*`, 'im').exec(text.slice(start, end))
    : null;
  const last = node.kind === 'leaf' ? undefined : node.children.at(-1);
  const from = last?.range?.end ?? start;
  return [Math.min(from, start + (commented?.index ?? Infinity)), lineEnd(end)];
}

function commentsIn(text: string): string[] {
  return text.match(/^[ \t]*#.*/gm) ?? [];
}

function expectRestUnchanged(
  before: Buffer,
  after: Buffer,
  edit: RandomEdit,
  context: string,
): void {
  const { text, ...format } = decodeText(before);
  const [start, end] = reachOf(text, edit);
  const head = encodeText(text.slice(0, start), format).length;
  const tail = encodeText(text.slice(end), { ...format, bom: false }).length;
  const gainsBom = !format.bom && format.encoding === 'utf-8' && after[0] === 0xef;
  const body = after.subarray(gainsBom ? 3 : 0);
  expect(body.subarray(0, head).equals(before.subarray(0, head)), context).toBe(true);
  expect(
    body.subarray(body.length - tail).equals(before.subarray(before.length - tail)),
    context,
  ).toBe(true);

  // Within that reach, only the comments inside a value that is gone, or one that became the entry, may go.
  const { start: from = 0, end: to = 0 } = edit.node.range ?? {};
  const removes = edit.action === 'set' || edit.action === 'delete';
  const mayGo = removes ? commentsIn(text.slice(from, to)).length : Number(edit.action === 'add');
  expect(commentsIn(decodeText(after).text).length, context).toBeGreaterThanOrEqual(
    commentsIn(text).length - mayGo,
  );
}

test('random edits give the intended value in PowerShell and change no other byte', async () => {
  const originals = corpusFiles('.psd1').map((name) => ({ name, bytes: readFileSync(name) }));
  const answers = await judge(
    originals.flatMap(({ bytes }) => {
      const file = scratchFile(bytes);
      return READERS.map((ask) => ({ ask, file }));
    }),
  );

  const present: string[] = [];
  const skipped = [];
  const cases = originals.flatMap(({ name, bytes }) => {
    const id = fingerprint(name);
    const editIds = Array.from(
      { length: bytes.length > LARGE_FILE ? 1 : EDITS_PER_FILE },
      (_, index) => `${id} edit ${index + 1}`,
    );
    present.push(id, ...editIds);
    const values = answers.splice(0, READERS.length).map(({ value }) => value);
    const before = values.find(Boolean);
    const ask = READERS[values.indexOf(before)];
    if (!ask || !before || !('entries' in before)) return [];
    const root = parseNode(bytes, READ);
    if (root.kind !== 'map') {
      const reason =
        ask === 'dataFile'
          ? 'Import-PowerShellDataFile takes the first table of a list, so our paths do not fit'
          : undefined;
      skipped.push({ name: id, file: name, reason });
      return [];
    }
    const { text, encoding } = decodeText(bytes);
    const isStringData = text.startsWith('ConvertFrom-StringData', root.range?.start);
    // PowerShell 7 reads Windows-1252 as UTF-8, so it cannot judge that code page's own letters.
    const strings = encoding === 'windows-1252' ? STRINGS : [...STRINGS, '‘é”'];
    // A file gets the same edits whichever other files are present.
    const random = seeded(SEED ^ parseInt(id.slice(0, 8), 16));
    return editIds.flatMap((editId) => {
      const edit = randomEdit(random, root, strings, isStringData);
      const context = `${name}: ${edit.action} ${edit.node.path} ${edit.key} ${JSON.stringify(edit.value)}`;
      const document = parseDocument(bytes, READ);
      try {
        applyEdit(document, edit);
      } catch (error) {
        const reason = String(error).includes('is computed')
          ? 'A part of a conditional or a sum has no text of its own'
          : undefined;
        skipped.push({ name: editId, context, error, reason });
        return [];
      }
      const after = Buffer.from(document.toBytes());
      expectRestUnchanged(bytes, after, edit, context);
      return { context, ask, file: scratchFile(after), value: intended(before, edit) };
    });
  });

  expectExcused('corpus-edits', skipped, { present, isSampled: true });
  expect(cases.length).toBeGreaterThan(originals.length);
  const results = await judge(cases.map(({ ask, file }) => ({ ask, file })));
  cases.forEach(({ context, value }, index) => {
    expect(results[index], context).toEqual({ value });
  });
});
