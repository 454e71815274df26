import { startServer } from '@psdata/language-server/node';
import { join } from 'node:path';

// The bundle is CommonJS, and the build puts the page beside it.
startServer({ checksPage: join(__dirname, 'checks.md') });
