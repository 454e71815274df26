import { bashScript } from '../completion/bash.js';
import { outlineOf } from '../completion/outline.js';
import { powerShellScript } from '../completion/powershell.js';
import { zshScript } from '../completion/zsh.js';
import { choiceArgument } from '../flags/parsers.js';
import { addExamples, type Define } from './context.js';

const SCRIPTS = { powershell: powerShellScript, bash: bashScript, zsh: zshScript };

export const define: Define = (command, { io }) => {
  command
    .description('print the script that makes Tab complete psdata in a shell')
    .addArgument(choiceArgument('<shell>', 'the shell to load it in', Object.keys(SCRIPTS)))
    .action((shell: keyof typeof SCRIPTS) => {
      io.stdout.write(SCRIPTS[shell](outlineOf(command.parent ?? command)));
    });
  addExamples(command, [
    'psdata completion powershell | Out-String | Invoke-Expression',
    'eval "$(psdata completion bash)"',
    'source <(psdata completion zsh)',
  ]);
};
