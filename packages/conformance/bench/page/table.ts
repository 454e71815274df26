import type { Result, Results, Task, Tool } from '../harness/figures.js';
import { rounded } from '../harness/figures.js';
import { markdownTable } from '../harness/report.js';
import { EXPORT_MEGABYTES } from '../workloads/export.js';
import { COMMAND_RECORDS, RECORDS } from '../workloads/records.js';

const some = `${rounded(RECORDS)} records`;
const many = `${rounded(COMMAND_RECORDS)} records`;
const large = `${rounded(EXPORT_MEGABYTES / 1000)} GB of CLIXML`;

export const TITLES: Readonly<Record<Task, string>> = {
  read: `Read ${some}`,
  write: `Write ${some}`,
  clixmlObjects: `Read ${some} from CLIXML`,
  clixmlList: 'The same, exported as one list',
  get: '`psdata get` on a manifest',
  toJson: `\`convert\` ${many} to JSON`,
  toPsd1: `\`convert\` ${many} to psd1`,
  check: `\`check\` ${many}`,
  format: `\`format\` ${many}`,
  exportToJsonl: `\`convert\` ${large} to JSON Lines`,
  exportToCsv: `\`convert\` ${large} to CSV`,
};

const COLUMNS: Readonly<Record<Tool, string>> = {
  psdata: 'psdata',
  json: 'Native JSON',
  'smol-toml': 'smol-toml',
  yaml: 'yaml',
  powerShell: 'PowerShell',
};

/** Two digits, as the third differs from run to run. */
export const roughly = (value: number): string => rounded(Number(value.toPrecision(2)));

/** A no-break space keeps a number with its unit in a narrow column. */
function cell(result: Result | undefined): string {
  if (!result) return '';
  const { ms, mb } = result;
  const time = ms < 995 ? `${roughly(ms)}\u00a0ms` : `${roughly(ms / 1000)}\u00a0s`;
  return mb === undefined ? time : `${time}, ${roughly(mb)}\u00a0MB`;
}

export function table(results: Results): string {
  const tools = Object.keys(COLUMNS) as Tool[];
  const rows = Object.entries(TITLES).map(([task, title]) => [
    title,
    ...tools.map((tool) => cell(results[task as Task]?.[tool])),
  ]);
  return markdownTable(['Task', ...Object.values(COLUMNS)], rows);
}
