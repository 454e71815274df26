import { join } from 'node:path';
import { addExamples, type Define } from './context.js';

export const define: Define = (command) => {
  command
    .description('run the language server for editors, on standard input and output')
    .option('--stdio', 'accepted, since some editors add it')
    .option('--clientProcessId <id>', 'end when this process has ended')
    .action(async () => {
      // Loading it would slow the start of every other command.
      const { startServer } = await import('@psdata/language-server/node');
      // The build puts the page beside the bundle.
      startServer({ checksPage: join(__dirname, 'checks.md') });
    });
  addExamples(command, ['psdata lsp']);
};
