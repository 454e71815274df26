// A bar chart of records per second. It has a background of its own, so it is legible on any page.
import type { Results, Task, Tool } from '../harness/figures.js';
import { RECORDS } from '../workloads/records.js';
import { roughly } from './table.js';

const GROUPS: [Task, title: string, labels: Partial<Record<Tool, string>>][] = [
  [
    'read',
    'Reading',
    {
      json: 'JSON.parse',
      psdata: 'psdata',
      'smol-toml': 'smol-toml',
      yaml: 'yaml',
      powerShell: 'Import-PowerShellDataFile',
    },
  ],
  [
    'write',
    'Writing',
    {
      json: 'JSON.stringify',
      psdata: 'psdata',
      'smol-toml': 'smol-toml',
      yaml: 'yaml',
      powerShell: 'ConvertTo-Json',
    },
  ],
  ['clixmlObjects', 'Reading CLIXML', { psdata: 'psdata', powerShell: 'Import-Clixml' }],
];

const WIDTH = 680;
const MARGIN = 20;
const ROW = 24;
const BAR_START = 215;
const LONGEST_BAR = 380;

const STYLE = `
    svg { font: 14px system-ui, sans-serif; }
    text { fill: #1f2328; }
    .card { fill: #f6f8fa; }
    .bar { fill: #8c959f; }
    .bar.ours { fill: #1f62c4; }
    .title, text.ours { font-weight: 600; }
    @media (prefers-color-scheme: dark) {
      text { fill: #e6edf3; }
      .card { fill: #22262c; }
      .bar { fill: #768390; }
      .bar.ours { fill: #6cb0ff; }
    }`;

export function chart(results: Results): string {
  const groups = GROUPS.map(([task, title, labels]) => {
    const bars = Object.entries(labels).map(([tool, label]) => {
      const rate = (RECORDS * 1000) / (results[task]?.[tool as Tool]?.ms ?? NaN);
      return { label, rate, kind: tool === 'psdata' ? 'ours' : 'peer' };
    });
    return { title, bars: bars.sort((a, b) => b.rate - a.rate) };
  });
  const fastest = Math.max(...groups.flatMap(({ bars }) => bars.map(({ rate }) => rate)));

  let y = MARGIN + 12;
  const shapes = [
    `<text x="${MARGIN}" y="${y}">Records per second. A longer bar is faster.</text>`,
  ];
  for (const { title, bars } of groups) {
    y += ROW * 1.5;
    shapes.push(`<text class="title" x="${MARGIN}" y="${y}">${title}</text>`);
    for (const { label, rate, kind } of bars) {
      y += ROW;
      const length = Math.ceil((rate / fastest) * LONGEST_BAR);
      shapes.push(
        `<text class="${kind}" x="${BAR_START - 8}" y="${y}" text-anchor="end">${label}</text>`,
        `<rect class="bar ${kind}" x="${BAR_START}" y="${y - 13}" width="${length}" height="16"/>`,
        `<text class="${kind}" x="${BAR_START + length + 6}" y="${y}">${roughly(rate)}</text>`,
      );
    }
  }
  const height = y + MARGIN;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}">
  <style>${STYLE}
  </style>
  <rect class="card" width="${WIDTH}" height="${height}" rx="8"/>
  ${shapes.join('\n  ')}
</svg>
`;
}
