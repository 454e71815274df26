import { createRequire } from 'node:module';
import { addExamples, type Define } from './context.js';

export const define: Define = (command) => {
  command
    .description('run the language server for editors, on standard input and output')
    .option('--stdio', 'accepted, since some editors add it')
    .option('--clientProcessId <id>', 'end when this process has ended')
    .action(() => void createRequire(__filename)('./language-server.js'));
  addExamples(command, ['psdata lsp']);
};
