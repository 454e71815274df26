#!/usr/bin/env node
import { createRequire } from 'node:module';
import type * as Program from './main.js';
import type { ReadingCommand } from './reading.js';
import { processIo } from './terminal/io.js';

const READING: readonly ReadingCommand[] = ['convert', 'get', 'diff', 'inspect'];

const args = process.argv.slice(2);
// The build puts both bundles beside this file.
const bundle = READING.some((name) => name === args[0]) ? './reading.js' : './main.js';
const { main } = createRequire(__filename)(bundle) as typeof Program;

void main(args, processIo()).then((exitCode) => {
  process.exitCode = exitCode;
});
