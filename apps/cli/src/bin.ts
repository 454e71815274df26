#!/usr/bin/env node
import { main } from './main.js';
import { processIo } from './terminal/io.js';

void main(process.argv.slice(2), processIo()).then((exitCode) => {
  process.exitCode = exitCode;
});
