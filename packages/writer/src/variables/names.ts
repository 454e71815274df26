import { showKey, stringLeaf } from '@psdata/model/internal';
import { hasUnprintable } from '@psdata/rules/internal';
import { isReservedVariable } from '@psdata/syntax/internal';
import { PSDataError } from '@psdata/text';
import { requireAscii } from '../stringify/ascii.js';

function objectionTo(name: string): string | undefined {
  if (name === '') return 'it is empty';
  if (hasUnprintable(name)) return 'it holds a control character';
  // Assigning to ${C:\a.txt} writes that file, and assigning to $function:a defines a command.
  if (name.includes(':'))
    return 'PowerShell takes what stands before a colon for a drive or a scope';
  return isReservedVariable(name) ? "it is one of PowerShell's own" : undefined;
}

/** The variable of this name, with its `$`. */
export function formatVariable(name: string, ascii: boolean): string {
  const objection = objectionTo(name);
  if (objection) {
    const reason = `${showKey(stringLeaf(name))} cannot be the name of a variable: ${objection}. Rename it, or write psd1.`;
    throw new PSDataError('INVALID_KEY', reason);
  }
  if (ascii) requireAscii(name, 'the name of a variable');
  return /^\w+$/.test(name) ? `$${name}` : `\${${name.replace(/[`{}]/g, '`$&')}}`;
}
