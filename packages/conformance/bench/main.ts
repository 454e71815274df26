// Measures the built packages and prints a Markdown table. CONTRIBUTING.md explains the arguments.
import { notice, type Figure, type Section } from './harness/figures.js';
import { powerShellFor } from './harness/powershell.js';
import { report } from './harness/report.js';
import { writePage } from './page/write.js';
import { bundles } from './sections/bundles.js';
import { clixml, dataFile } from './sections/cmdlets.js';
import { collections } from './sections/collections.js';
import { commands } from './sections/commands.js';
import { corpus, manifest } from './sections/files.js';
import { keystrokes } from './sections/keystrokes.js';
import { againstJson, peers, scale } from './sections/records.js';
import { calls } from './sections/run.js';
import { layers, shapes } from './sections/shapes.js';
import { startUp } from './sections/start-up.js';
import { streaming } from './sections/streaming.js';

/** The sections that the manual's page is made from. */
const FOR_PAGE: Record<string, Section> = {
  parse: () => [againstJson('parse', 2)],
  stringify: () => [againstJson('stringify', 2)],
  peers,
  datafile: dataFile,
  clixml,
  startup: startUp,
  commands,
  streaming,
};

const SECTIONS: Record<string, Section> = {
  ...FOR_PAGE,
  nodes: () => [againstJson('everyNode', 12)],
  edit: () => [againstJson('edit')],
  scale,
  manifest,
  corpus,
  run: calls,
  keystrokes,
  shapes,
  layers,
  collections,
  bundles,
};

const args = process.argv.slice(2);
const isWriting = args.includes('--write');
const named = args.filter((name) => name !== '--' && name !== '--write');
const choices = [...Object.keys(SECTIONS), 'all'];
const unknown = named.find((name) => !choices.includes(name));
if (unknown !== undefined) {
  notice(`There is no section '${unknown}'. Choose from: ${choices.join(', ')}.`);
  process.exit(2);
}
if (isWriting && !powerShellFor('writing the page')) process.exit(2);
const asked = isWriting ? [...Object.keys(FOR_PAGE), ...named] : named;
const isAll = asked.length === 0 || asked.includes('all');

const figures: Figure[] = [];
for (const [name, section] of Object.entries(SECTIONS)) {
  if (!isAll && !asked.includes(name)) continue;
  const start = performance.now();
  for await (const figure of section()) {
    figures.push(figure);
    notice(`  ${figure.name}: ${figure.measured} (${figure.detail})`);
  }
  notice(`${name} took ${Math.round((performance.now() - start) / 1000)} s`);
}
console.log(`\n${report(figures)}`);
if (isWriting) writePage(figures);
