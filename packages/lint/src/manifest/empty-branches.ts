// An `if` that writes nothing gives a special null, which the loader takes only for some keys.
import { keyText } from '@psdata/model/internal';
import { isNoOutput } from '@psdata/reader/internal';
import type { SyntaxTree } from '@psdata/syntax';
import { findFirstTable } from '../rules/data-file.js';
import type { Manifest } from './fields.js';
import { isAmong, LIST_PATHS, VERSION_KEYS } from './keys.js';

const REFUSING_KEYS = [
  ...LIST_PATHS,
  // A missing ModuleVersion has its own rule.
  ...VERSION_KEYS.filter((key) => key !== 'ModuleVersion'),
  'RootModule',
  'ModuleToProcess',
  'PowerShellHostName',
  'ProcessorArchitecture',
];

export function checkEmptyBranches({ table, report }: Manifest, script: SyntaxTree): void {
  const written = findFirstTable(script);
  if (written?.start !== table.start) return;
  written.entries.forEach(({ value: statement }, index) => {
    const [key, value] = [table.keys[index], table.values[index]];
    if (statement.kind !== 'if' || !key || !value || !isNoOutput(value)) return;
    const name = keyText(key);
    if (!isAmong(name, REFUSING_KEYS)) return;
    const advice = isAmong(name, LIST_PATHS) ? 'Put @( ) around it.' : 'Add else { $null }.';
    const message = `This if gives nothing, which the loader refuses for ${name}. ${advice}`;
    report('MANIFEST_INVALID_VALUE', statement.start, message);
  });
}
