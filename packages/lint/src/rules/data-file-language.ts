import { quoteString } from '@psdata/rules';
import { cultureCollisionReason, findCultureCollision, foldCase } from '@psdata/rules/internal';
import type { Table } from '@psdata/syntax';
import { excerpt } from '@psdata/text/internal';
import { defineRule, isInside, openingOf } from '../rule.js';

/** The cmdlet compares keys by culture, so it finds duplicates that the parser does not. */
function collidingKeys({ entries }: Table): string[] | undefined {
  const names: string[] = [];
  for (const { key } of entries)
    if (key.kind === 'literal' && typeof key.value === 'string') names.push(key.value);
  if (!findCultureCollision(names)) return undefined;
  // Keys that differ only in case have a rule of their own.
  return findCultureCollision([...new Map(names.map((name) => [foldCase(name), name])).values()]);
}

export const dataFileLanguage = defineRule({
  code: 'DATA_FILE_LANGUAGE',
  severity: 'warning',
  description: 'What only Import-PowerShellDataFile refuses',
  check({ nodesOf, dataTable, restrictedFaults, refusedByBoth, refusedByDataFile }, report) {
    for (const table of nodesOf('table').filter((node) => isInside(node, dataTable))) {
      const shown = collidingKeys(table)?.map((name) => excerpt(quoteString(name)));
      if (shown) report(openingOf(table), cultureCollisionReason(shown));
    }
    // If these constructs are why no reader loads the file, they are NOT_DATA.
    if (restrictedFaults.size && !refusedByBoth.length) return;
    for (const { range, what } of refusedByDataFile) {
      const reason = `Import-PowerShellDataFile refuses ${what}. Write a plain value if the file must load that way.`;
      report(range, reason);
    }
  },
});
