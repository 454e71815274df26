import { classifyKey, quoteKey, type KeyClass } from '@psdata/rules';
import { addExamples, type Define } from './context.js';
import { allowDashedOperands } from './dashed-operands.js';

function describe(meaning: KeyClass): string {
  if (meaning.kind === 'string') return 'the same string';
  if (meaning.kind === 'invalid') return `an error: ${meaning.reason}`;
  return `the number ${Object.is(meaning.value, -0) ? '-0' : String(meaning.value)} (${meaning.type})`;
}

function explain(key: string): string {
  const [old, current] = (['5.1', '7'] as const).map((version) =>
    classifyKey(key, { version }),
  ) as [KeyClass, KeyClass];
  const spelling = quoteKey(key);
  return [
    `${spelling} needs ${spelling === key ? 'no quotes' : 'its quotes'}`,
    `  bare in 5.1: ${describe(old)}`,
    `  bare in 7:   ${describe(current)}`,
  ].join('\n');
}

export const define: Define = (command, { io }) => {
  allowDashedOperands(command);
  command
    .description('say whether a hashtable key needs quotes, and why')
    .argument('<key...>', 'the keys, without quotes')
    .action((keys: string[]) => {
      for (const key of keys) io.stdout.write(`${explain(key)}\n`);
    });
  addExamples(command, ['psdata key Margin Font-Size 2U']);
};
