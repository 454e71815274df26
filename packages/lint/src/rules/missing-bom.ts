import { nodeAt } from '@psdata/syntax';
import { indexAt } from '@psdata/syntax/internal';
import { defineRule, FILE_START } from '../rule.js';

const ADD_BOM = { title: 'Add a BOM', edit: { ...FILE_START, text: '\ufeff' }, isSafe: true };

export const missingBom = defineRule({
  code: 'MISSING_BOM',
  severity: 'warning',
  description: 'Text beyond ASCII in a file with no BOM',
  check({ text, tokens, root, isDamaged, unmarkedEncoding, targetsWindowsPowerShell }, report) {
    const isUtf8 = unmarkedEncoding === 'utf-8';
    if (unmarkedEncoding === undefined || (isUtf8 && !targetsWindowsPowerShell)) return;
    const misreader = isUtf8
      ? 'Windows PowerShell 5.1 misreads it in the ANSI code page'
      : 'PowerShell 7 misreads it as UTF-8';
    for (const { 0: found, index: start } of text.matchAll(/[^\0-\x7f]+/g)) {
      // A misread comment does no harm, and damaged text may have been meant as one.
      if (tokens.at(indexAt(tokens, start))?.kind === 'comment') continue;
      if (isDamaged && nodeAt(root, start)?.kind !== 'literal') return;
      const reason = `This character is not ASCII and the file has no BOM, so ${misreader}. Save the file as UTF-8 with a BOM.`;
      // The code page of any other file is a guess, and saving it as UTF-8 would fix that guess.
      report({ start, end: start + found.length }, reason, { fix: isUtf8 ? ADD_BOM : undefined });
      return;
    }
  },
});
