import { isCustomConverter, metadataCommandOf } from '@psdata/syntax/internal';
import { excerpt } from '@psdata/text/internal';
import { defineRule } from '../rule.js';

export const metadataCommand = defineRule({
  code: 'METADATA_COMMAND',
  severity: 'warning',
  description: 'A command that only the Metadata module loads',
  check({ loader, nodesOf }, report) {
    if (loader !== 'metadata') return;
    const commands = nodesOf('command');
    const first = commands.find(metadataCommandOf);
    if (first) {
      const reason = `Because of the command ${excerpt(first.name)}, only the Metadata module loads this file, through Import-Metadata or Import-Configuration. Import-PowerShellDataFile cannot.`;
      report(first, reason);
    }
    const seen = new Set<string>();
    for (const command of commands.filter(isCustomConverter)) {
      if (seen.has(command.name.toLowerCase())) continue;
      seen.add(command.name.toLowerCase());
      const reason = `The Metadata module cannot compute ${excerpt(command.name)} by itself. The file loads only where that converter, or the class that it names, has been added.`;
      report(command, reason);
    }
  },
});
