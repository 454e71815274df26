// tsc leaves the PowerShell files behind.
import { cpSync } from 'node:fs';

cpSync(new URL('../src/host', import.meta.url), new URL('../dist/host', import.meta.url), {
  recursive: true,
});
