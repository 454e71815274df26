import { parseDocument } from '@psdata/editor';
import { merge, sort, walk } from '@psdata/model';
import { parseNode } from '@psdata/reader';
import { expect, test } from 'vitest';
import { describeNode } from '../../src/describe-node.js';
import { judge } from '../../src/judge.js';
import { commentsIn } from './comments-in.js';
import { pick, seeded, STRINGS } from './random-edits.js';
import { stringDataText, untidyText } from './untidy-text.js';

const SEED = Number(process.env.PSDATA_SEED ?? 5);
const FILES = Number(process.env.PSDATA_RUNS ?? 300);

/** Edits untidy files. `edit` gives the node that PowerShell should then read. */
async function expectInPowerShell(edit) {
  const random = seeded(SEED);
  const cases = Array.from({ length: FILES }, (_, index) => {
    const makeText = () =>
      (index % 5 ? untidyText : stringDataText)(random).replaceAll(
        '\n',
        pick(random, ['\n', '\r\n']),
      );
    const before = makeText();
    const warnings: string[] = [];
    const document = parseDocument(before, { onWarning: ({ code }) => warnings.push(code) });
    let expected;
    expect(() => (expected = edit(document, { random, makeText, warnings })), before).not.toThrow();
    return { before, text: document.toString(), expected };
  });
  expect(cases.filter(({ before, text }) => before !== text).length).toBeGreaterThan(FILES / 3);
  const answers = await judge(cases.map(({ text }) => ({ ask: 'evaluate' as const, text })));
  cases.forEach(({ before, text, expected }, index) => {
    expect(answers[index], `${before}\nbecame\n${text}`).toEqual({ value: describeNode(expected) });
  });
}

test('a merged document holds what the model merges', () =>
  expectInPowerShell((document, { random, makeText }) => {
    const text = makeText();
    const lists = pick(random, ['replace', 'append', 'union']);
    const options = { lists, key: pick(random, [undefined, 'k0']) };
    const expected = merge([parseNode(document.toString()), parseNode(text)], options);
    document.merge(random(2) ? parseDocument(text) : parseNode(text), options);
    return expected;
  }));

test('a sorted document holds what the model sorts, and all its comments', () =>
  expectInPowerShell((document, { random, warnings }) => {
    const before = document.toString();
    const options = { items: random(2) > 0, descending: random(4) > 0 };
    document.sort('', options);
    expect(commentsIn(document.toString())).toEqual(commentsIn(before));
    // A list that flattens another is left as it is, and then the text itself is the only guide.
    if (warnings.includes('NOT_SORTED')) return parseNode(document.toString());
    return sort(parseNode(before), options);
  }));

test('a comment is read back as it was set, and is never code', () =>
  expectInPowerShell((document, { random }) => {
    const root = parseNode(document.toString());
    const { path } = pick(random, [...walk(root)]);
    const comment = pick(random, [...STRINGS.slice(1), '#> 1', 'requires -Version 99']).trim();
    document.setComment(path, comment);
    // The last item of `a, b # note` shares that note with its entry once it starts a line.
    const lines = comment.split(/\r?\n/);
    expect(document.getComment(path).split('\n').slice(0, lines.length)).toEqual(lines);
    return root;
  }));
