import { defineRule, FILE_START, isInside, openingOf } from '../rule.js';

const NONE =
  'The file has no table, so Import-PowerShellDataFile refuses it. Put the data inside @{ }.';
const SECOND =
  'Import-PowerShellDataFile reads only the first table of a file, and drops this one. Put them all inside one @{ }.';

export const dataFileRoot = defineRule({
  code: 'DATA_FILE_ROOT',
  severity: 'warning',
  description: 'No table, or more than the one that Import-PowerShellDataFile reads',
  check({ root, nodesOf, isDamaged, isDataFile, dataTable }, report) {
    if (!isDataFile || isDamaged) return;
    const second = nodesOf('table').find((table) => !isInside(table, dataTable));
    if (second) report(openingOf(second), SECOND);
    else if (!dataTable) report(root.statements[0] ?? FILE_START, NONE);
  },
});
