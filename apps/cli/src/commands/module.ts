import { stringify } from '@psdata/writer';
import { Option } from 'commander';
import { join } from 'node:path';
import { serve } from '../module/serve.js';
import { addExamples, type Define } from './context.js';

interface ModuleFlags {
  readonly import?: boolean;
  readonly serve?: boolean;
}

export const define: Define = (command, { io }) => {
  command
    .description('print the path of the PowerShell module PSData')
    .option('--import', 'print the PowerShell statement that imports the module')
    // How the module calls the command. The two ship together, so this is no public interface.
    .addOption(new Option('--serve').hideHelp())
    .action(async (flags: ModuleFlags) => {
      // The build puts the module beside the bundle.
      const path = join(__dirname, 'PSData', 'PSData.psd1');
      if (flags.serve) await serve(io);
      else if (flags.import) io.stdout.write(`Import-Module ${stringify(path, { ascii: true })}\n`);
      else io.stdout.write(`${path}\n`);
    });
  addExamples(command, ['psdata module --import | Invoke-Expression']);
};
