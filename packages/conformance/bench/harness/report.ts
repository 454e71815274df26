import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import type { Figure } from './figures.js';
import { usedPowerShell } from './powershell.js';

export function hardware(): string {
  const processor = `${cpus()[0]?.model.trim() ?? 'Unknown processor'}, ${availableParallelism()} cores`;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const version = usedPowerShell()?.version;
  const software = `Node ${process.versions.node}${version ? `, PowerShell ${version}` : ''}`;
  return `${processor}, ${memory}, ${type()} ${arch()}, ${software}`;
}

function cells({ name, measured, detail, target, value }: Figure): string[] {
  const result = target && (target.isMet(value) ? 'met' : '**missed**');
  return [name, measured, target?.text ?? 'none', result ?? '', detail];
}

/** Padded as Prettier pads it. */
export function markdownTable(head: readonly string[], rows: readonly string[][]): string {
  const widths = head.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n');
}

export function report(figures: readonly Figure[]): string {
  const head = ['Figure', 'Measured', 'Target', 'Result', 'From'];
  return `${hardware()}.\n\n${markdownTable(head, figures.map(cells))}`;
}
