// The bundle that `psdata lsp` loads. In the command's own, it would slow the start of every command.
import { startServer } from '@psdata/language-server/node';
import { join } from 'node:path';

// The build puts the page beside the bundle.
startServer({ checksPage: join(__dirname, 'checks.md') });
