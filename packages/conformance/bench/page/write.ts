import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../../src/powershell.js';
import { PACKAGE } from '../harness/children.js';
import { notice, type Figure, type Results, type Task } from '../harness/figures.js';
import { hardware } from '../harness/report.js';
import { chart } from './chart.js';
import { table } from './table.js';

const PAGE = join(REPOSITORY, 'apps/docs/reference/performance.md');
const CHART = PAGE.replace(/md$/, 'svg');
const GENERATED = /(?<=<!-- pnpm bench --write starts here\. -->\n).*(?=<!-- It ends here\. -->)/s;

function versionOf(name: string): string {
  const manifest = readFileSync(join(PACKAGE, 'node_modules', name, 'package.json'), 'utf8');
  return `${name} ${(JSON.parse(manifest) as { version: string }).version}`;
}

/** Rewrites the table and the chart of the manual's page. */
export function writePage(figures: readonly Figure[]): void {
  const results: Results = {};
  for (const figure of figures)
    for (const [task, byTool] of Object.entries(figure.results ?? {}))
      results[task as Task] = { ...results[task as Task], ...byTool };

  const page = readFileSync(PAGE, 'utf8');
  assert.match(page, GENERATED);
  const setting = `Measured on ${hardware()}, ${versionOf('smol-toml')}, ${versionOf('yaml')}.`;
  writeFileSync(PAGE, page.replace(GENERATED, `\n${table(results)}\n\n${setting}\n\n`));
  writeFileSync(CHART, chart(results));
  notice(`Wrote ${PAGE} and its chart.`);
}
