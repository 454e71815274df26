import { parseDocument } from '@psdata/editor';
import { parseNode } from '@psdata/reader';
import { expect, test } from 'vitest';
import { judge } from '../../src/judge.js';
import {
  applyEdit,
  intended,
  pick,
  randomEdit,
  seeded,
  STRINGS,
  type RandomEdit,
} from './random-edits.js';
import { stringDataText, untidyText } from './untidy-text.js';

const SEED = Number(process.env.PSDATA_SEED ?? 5);
const FILES = Number(process.env.PSDATA_RUNS ?? 400);
const EDITS_PER_FILE = 6;

test('random edits of untidy text give the intended values in PowerShell', async () => {
  const random = seeded(SEED);
  const files = Array.from({ length: FILES }, (_, index) => {
    const isStringData = index % 5 === 0;
    const text = isStringData ? stringDataText(random) : untidyText(random);
    const texts = [text.replaceAll('\n', pick(random, ['\n', '\r\n']))];
    const document = parseDocument(texts[0] ?? '');
    const edits: RandomEdit[] = [];
    while (edits.length < EDITS_PER_FILE) {
      const edit = randomEdit(
        random,
        parseNode(document.toString()),
        [...STRINGS, '‘é”'],
        isStringData,
      );
      const context = `${edit.action} ${edit.node.path} ${JSON.stringify(edit.value)} in\n${document.toString()}`;
      expect(() => {
        applyEdit(document, edit);
        document.toBytes();
      }, context).not.toThrow();
      edits.push(edit);
      texts.push(document.toString());
    }
    return { texts, edits };
  });

  const answers = await judge(
    files.flatMap(({ texts }) => texts.map((text) => ({ ask: 'evaluate' as const, text }))),
  );
  for (const { texts, edits } of files) {
    const [first, ...results] = answers.splice(0, texts.length);
    expect(first?.error, texts[0]).toBeUndefined();
    let value = first?.value ?? null;
    edits.forEach((edit, index) => {
      value = intended(value, edit);
      expect(results[index], `${texts[index]}\nbecame\n${texts[index + 1]}`).toEqual({ value });
    });
  }
});
