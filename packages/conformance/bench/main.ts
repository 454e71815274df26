// Measures the built packages and prints a Markdown table. Arguments: the sections to run, or none for all.
import { notice, type Figure, type Section } from './harness/figures.js';
import { report } from './harness/report.js';
import { bundles } from './sections/bundles.js';
import { clixml, dataFile } from './sections/cmdlets.js';
import { collections } from './sections/collections.js';
import { corpus, manifest } from './sections/files.js';
import { keystrokes } from './sections/keystrokes.js';
import { againstJson, memory, scale } from './sections/records.js';
import { calls } from './sections/run.js';
import { layers, shapes } from './sections/shapes.js';
import { startUp } from './sections/start-up.js';

const SECTIONS = new Map<string, Section>([
  ['parse', () => [againstJson('parse', 3)]],
  ['stringify', () => [againstJson('stringify', 2.5)]],
  ['nodes', () => [againstJson('parseNode'), againstJson('everyNode')]],
  ['edit', () => [againstJson('edit')]],
  ['manifest', manifest],
  ['corpus', corpus],
  ['datafile', dataFile],
  ['clixml', clixml],
  ['startup', startUp],
  ['run', calls],
  ['keystrokes', keystrokes],
  ['scale', scale],
  ['memory', memory],
  ['shapes', shapes],
  ['layers', layers],
  ['collections', collections],
  ['bundles', bundles],
]);

const asked = process.argv.slice(2).filter((name) => name !== '--');
const unknown = asked.find((name) => !SECTIONS.has(name));
if (unknown !== undefined) {
  notice(`There is no section '${unknown}'. Choose from: ${[...SECTIONS.keys()].join(', ')}.`);
  process.exit(2);
}

const figures: Figure[] = [];
for (const [name, section] of SECTIONS) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  const start = performance.now();
  for (const figure of section()) {
    figures.push(figure);
    notice(`  ${figure.name}: ${figure.measured} (${figure.detail})`);
  }
  notice(`${name} took ${Math.round((performance.now() - start) / 1000)} s`);
}
console.log(`\n${report(figures)}`);
