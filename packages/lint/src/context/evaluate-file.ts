import { leaf, list, map, UNRESOLVED, type Value } from '@psdata/model/internal';
import type { ParseNodeOptions } from '@psdata/reader';
import { evaluateScript, evaluateStatement } from '@psdata/reader/internal';
import { HASHTABLE } from '@psdata/rules/internal';
import type { Script, Statement } from '@psdata/syntax';
import { unlessRefused } from '@psdata/text/internal';

/** The variables that make a path such as `"$PSScriptRoot/Kiln.psm1"` relative to the file's folder. */
export const IN_OWN_FOLDER = { PSScriptRoot: '.' };

/** The values that a file gives. If the whole cannot be evaluated, as with a duplicate key, the sound entries are still judged. */
export function evaluateFile(
  text: string,
  root: Script,
  reading: ParseNodeOptions,
): readonly Value[] | undefined {
  const options = { ...reading, unresolved: 'keep' } as const;
  const whole = unlessRefused(() => evaluateScript({ text, root }, options));
  if (whole) return whole.kind === 'list' ? whole.items : [whole];
  const [table] = root.statements;
  if (table?.kind !== 'table') return undefined;
  const part = (node: Statement): Value =>
    unlessRefused(() => evaluateStatement(text, node, options)) ?? leaf(UNRESOLVED, '');
  const keys = table.entries.map(({ key }) => part(key));
  const values = table.entries.map(({ value }) => part(value));
  return [map(keys, values, HASHTABLE, table.start, table.end)];
}

/** The one value that those make. A list of one item stays a list. */
export function dataOf(output: readonly Value[] | undefined, root: Script): Value | undefined {
  const [first] = root.statements;
  if (!output) return undefined;
  if (output.length === 1 && first?.kind !== 'array') return output[0];
  return list(output, undefined, first?.start, first?.end);
}
